import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { ABC, input, jobsOf, noticesOf, questionOf, read, refusalOf, workbook } from "./support.ts";

const headings = ["Job", "Transport time (min)", "Weight"];
const jobs = [headings, ["A", 2.5, 3]];

describe("number formats", () => {
  const withTime = (value, format) =>
    workbook({ Jobs: [headings, ["A", [value, 1], 3]] }, { formats: [format] });

  test.each([
    [20, 0.0625, 90],
    [45, 1.5 / 1440, 1.5],
    [46, 1.5, 2160],
    ["[$-F400]h:mm:ss\\ AM/PM", 1 / 48, 30],
    ["[mm]:ss.0", 1.5 / 86400, 0.025],
    ['0.0" h"', 1.125, 67.5],
    ['#,##0.00;[Red]"minus "0', 1250.125, 1250.125],
    ["0.00E+00", 7.25, 7.25],
    ["General", 1.125, 1.125],
    ['0" часа"', 2, 120],
    ...[34, 35, 55, 56, 75, 76, 78, 79, 80].map((id) => [id, 0.0625, 90]),
  ])("%s, %s", async (format, value, minutes) =>
    expect(await jobsOf(withTime(value, format))).toBe(`A ${minutes} 3`),
  );

  test.each([14, 22, 27, 34, 55, 58, 71, 77, 81, "d-mmm", "dd/mm/yyyy", "h:mm"])(
    "a date in format %s is refused",
    async (format) => {
      const error = await refusalOf(withTime(45414, format));
      expect(error).toMatchObject({ row: 2, column: 2 });
      expect(error.message).toMatch(/2024-05-02.*looks like a date/);
    },
  );

  test("a later workbookPr does not undo the 1904 flag", async () => {
    const flags = {
      before: '<workbookPr date1904="1"/>',
      after: '<x15:workbookPr chartTrackingRefBase="1"/>',
    };
    const book = workbook({ Jobs: [headings, ["A", [43952, 1], 3]] }, { formats: [14], ...flags });
    expect((await refusalOf(book)).message).toContain("2024-05-02");
  });

  test("a time cell without a unit to convert to is asked about", async () => {
    const book = workbook(
      {
        Jobs: [
          ["Job", "Transport"],
          ["A", [0.0625, 1]],
        ],
      },
      { formats: [20] },
    );
    expect((await refusalOf(book)).option).toBe("timeUnit");
    expect(await jobsOf(book, { timeUnit: "h" })).toBe("A 1.5 1");
  });
});

test("text is read in every form that it is stored in", async () => {
  const strings =
    "<si><r><t>Co</t></r><r><t xml:space='preserve'>il &amp; &#x1F600;</t></r><rPh><t>コイル</t></rPh></si><si><t>a_x000D_b_x005F_x0041_</t></si>";
  const ids = [
    '<c t="s"><v>0</v></c>',
    '<c t="s"><v>1</v></c>',
    '<c t="str"><f>"x"</f><v>x</v></c>',
    '<x:c t="inlineStr"><x:is><x:t>007</x:t></x:is></x:c>',
  ];
  const book = workbook(
    { Jobs: [headings, ...ids.map((xml) => [{ xml }, "2,5", 1])] },
    { strings },
  );
  expect((await read(book)).instance.jobs.map(({ id }) => id)).toEqual([
    "Coil & 😀",
    "a\rb_x0041_",
    "x",
    "007",
  ]);
});

test("cells stay in their rows and columns across gaps, and hidden rows are pointed out", async () => {
  const text = (at, value) => `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const sheet = (cell) =>
    `<row r="3">${text("B3", "id")}${text("AA3", "transport")}</row><row r="9" hidden="1">${text("B9", "A")}<c r="C9" s="0"/>${cell}</row>`;
  expect(await noticesOf(workbook({ Jobs: sheet('<c r="AA9"><v>4</v></c>') }))).toContain(
    "Row 9: this row is hidden",
  );
  for (const cell of ['<c r="AA9" t="e"><v>#N/A</v></c>', '<c r="AA9" t="b"><v>1</v></c>']) {
    expect(await refusalOf(workbook({ Jobs: sheet(cell) }))).toMatchObject({ row: 9, column: 27 });
  }
});

test("a table far down its sheet is found", async () => {
  const sheet = '<row r="500"><c t="str"><v>transport</v></c></row><row><c><v>4</v></c></row>';
  expect(await jobsOf(workbook({ Notes: [["Read me"]], Jobs: sheet }))).toBe("J1 4 1");
});

test("a formula that was never calculated is refused, with the mend", async () => {
  expect((await refusalOf(input("openpyxl-uncalculated.xlsx"))).message).toMatch(
    /Row 6, column 4.*save it again/,
  );
});

describe("formulas that hold 0", () => {
  const book = (values, after = "") =>
    workbook(
      {
        Jobs: [
          ["Job", "Transport", "Priority"],
          ...values.map((value, at) => [`J${at}`, 4, { formula: "B2-4", value }]),
        ],
      },
      { after },
    );

  test("are refused where the writer left them to be calculated, or none has any other value", async () => {
    for (const file of [book([0, 2], '<calcPr fullCalcOnLoad="1"/>'), book([0, 0])]) {
      expect((await refusalOf(file)).message).toMatch(/Row 2, column 3.*"=B2-4".*never calculated/);
    }
  });

  test("are 0 in a workbook that was calculated", async () =>
    expect(await jobsOf(book([0, 2]))).toBe("J0 4 0 | J1 4 2"));
});

test("the sheet of jobs is found, and settings are taken from another", async () => {
  const { instance } = await read(input("programs/libreoffice.xlsx"), { defaults: {} });
  expect(instance).toMatchObject({ capacity: 2, batchTime: 10, returnTime: 1.5, timeUnit: "min" });
});

describe("workbooks as XlsxWriter and LibreOffice wrote them", () => {
  const saved = (name) => input(`workbooks/${name}`);

  test.each(["xlsxwriter-planner.xlsx", "libreoffice-planner.xlsx", "libreoffice-planner.ods"])(
    "%s: a hidden column, units in formats, subtotals and a sheet of settings",
    async (name) => {
      const { message, answers } = await questionOf(saved(name));
      expect(message).toMatch(/"Transport time \(old\)", hidden.*"Duration"/);
      expect(answers["transportTime=5"]).toBe("007 2.5 3 | Blöcke & Co 4 1 | C 7.25 6 | D 4 4");
      const { instance, notices } = await read(saved(name), { columns: { transportTime: 5 } });
      expect(instance).toMatchObject({
        capacity: 3,
        batchTime: 90,
        returnTime: 1.5,
        timeUnit: "min",
      });
      expect(notices.map(({ field }) => field)).toContain("due");
    },
  );

  test.each(["xlsxwriter-clock.xlsx", "libreoffice-clock.ods"])("%s: times of day", async (name) =>
    expect(
      (await questionOf(saved(name), { timeUnit: "min" })).answers["transportTime=3,departure=2"],
    ).toBe(ABC),
  );

  // LibreOffice converted the first without calculating it, and so kept its zeros.
  test.each(["xlsxwriter-formulas.xlsx", "libreoffice-formulas.ods"])(
    "%s is refused",
    async (name) =>
      expect((await refusalOf(saved(name))).message).toMatch(/"=B2\*2".*never calculated/),
  );

  test("libreoffice-formulas.html", async () =>
    expect(await jobsOf(saved("libreoffice-formulas.html"))).toBe(ABC));
});

test("a list on another sheet is not a setting", async () => {
  expect(await jobsOf(workbook({ Jobs: jobs, Fleet: [["Vehicles", "Driver"]] }))).toBe("A 2.5 3");
});

test("of several sheets of jobs, one has to be named", async () => {
  const other = [headings, ["B", 4, 1]];
  const book = workbook({ Monday: jobs, Tuesday: other });
  expect((await refusalOf(book)).problems[0].choices.map(({ value }) => value)).toEqual([
    "Monday",
    "Tuesday",
  ]);
  expect(await jobsOf(book, { sheet: "tuesday" })).toBe("B 4 1");
  expect((await refusalOf(book, { sheet: "Friday" })).message).toContain('no sheet "Friday"');
  expect(await jobsOf(workbook({ "~Old": other, New: jobs }))).toBe("A 2.5 3");
});

test("damage is refused, even one changed digit", async () => {
  const book = Buffer.from(workbook({ Jobs: jobs }, { level: 0 }));
  expect(await jobsOf(book)).toBe("A 2.5 3");
  expect((await refusalOf(book.subarray(0, -30))).code).toBe("damaged");
  book.write("3.5", book.indexOf("2.5"));
  expect((await refusalOf(book)).code).toBe("damaged");
});

test.each([
  ["old .xls", Buffer.from("d0cf11e0a1b11ae1", "hex")],
  ["OpenDocument", zipSync({ "content.xml": new Uint8Array(1) })],
  ["PDF", Buffer.from("%PDF-1.7")],
  ["not text", Buffer.from("7f454c4602010100000000", "hex")],
  ["empty", Buffer.from("\ufeff \r\n")],
])("a file that is %s is named as such", async (what, bytes) =>
  expect((await refusalOf(bytes)).message).toContain(what),
);
