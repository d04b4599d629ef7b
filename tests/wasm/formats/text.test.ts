import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../../../scripts/lib/paths.mjs";
import { parseArguments } from "../../../wasm/src/cli/arguments.ts";
import { readInstance, solve } from "../../../wasm/src/index.ts";
import { ABC, input, jobsOf, noticesOf, read, refusalOf } from "./support.ts";

const clean = "id,transportTime,weight\nA,2.5,3\nB,4,1\nC,7.25,6\n";

test.each(readdirSync(fromRoot("tests/inputs/programs")))(
  "%s, as that program wrote it",
  async (name) => {
    // LibreOffice left the number format out of its CSV, so the file itself says 7.
    const first = name === "libreoffice.csv" ? "7" : "007";
    expect(await jobsOf(input(`programs/${name}`))).toBe(
      `${first} 2.5 3 | Blöcke 2 4 1 | C 7.25 6`,
    );
  },
);

const samples = ["", "misleading/"].flatMap((folder) =>
  JSON.parse(input(`${folder}expected.json`).toString()).map((sample) => ({
    ...sample,
    file: folder + sample.file,
  })),
);

test.each(samples)("$file", async (expected) => {
  const { reading } = parseArguments(["solve", expected.file, ...expected.flags.split(" ")]);
  const outcome = readInstance(input(expected.file), reading);
  if (!expected.cost) return expect(outcome).rejects.toThrow(expected.errorNames);
  const { instance } = await outcome;
  expect(instance.jobs.map(({ id }) => id)).toEqual(expected.ids);
  expect((await solve(instance)).cost).toBe(expected.cost);
});

describe("encodings", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${clean}`)],
    ["UTF-16", utf16(`\ufeff${clean}`)],
    ["UTF-16, big-endian", utf16(`\ufeff${clean}`).swap16()],
    ["UTF-16 without a mark", utf16(clean)],
    ["a Blob", new Blob([clean])],
    ["an ArrayBuffer", new TextEncoder().encode(clean).buffer],
  ])("%s", async (_, source) => expect(await jobsOf(source)).toBe(ABC));

  const withId = (hex) =>
    Buffer.concat([Buffer.from("id;transport\n"), Buffer.from(hex, "hex"), Buffer.from(";2")]);
  test.each([
    ["windows-1252", "Größe", "4772f6df65"],
    ["windows-1252", "Škoda 5€", "8a6b6f6461203580"],
    ["windows-1250", "Łódź", "a3f3649f"],
    ["windows-1251", "Слиток", "d1ebe8f2eeea"],
    ["shift_jis", "コイル", "83528343838b"],
    ["gbk", "钢锭", "b8d6b6a7"],
  ])("%s is guessed for %s, with a notice", async (encoding, id, hex) => {
    expect(await jobsOf(withId(hex))).toBe(`${id} 2 1`);
    expect(await noticesOf(withId(hex))).toContain(encoding);
  });

  test("full-width commas and digits are GBK's own", async () => {
    const hex = "b9a4bcfea3acd4cbcae4cab1bce40abcd7a3aca3b1a3b2";
    expect(await jobsOf(Buffer.from(hex, "hex"))).toBe("甲 12 1");
  });

  test("one stray byte does not turn UTF-8 into a code page", async () => {
    const bytes = Buffer.concat([withId("c3a9"), Buffer.from("\nB\0\xff;3", "latin1")]);
    expect(await jobsOf(bytes)).toBe("é 2 1 | B\0\ufffd 3 1");
    expect(await noticesOf(bytes)).toContain("Row 3: a byte that is not UTF-8");
  });

  test("a code page can be given", async () => {
    expect(await jobsOf(withId("e1e2e3"), { encoding: "windows-1253" })).toBe("αβγ 2 1");
    expect((await refusalOf(withId("e1"), { encoding: "klingon" })).message).toContain("klingon");
  });
});

describe("separators and line ends", () => {
  test.each([
    clean.replaceAll("\n", "\r\n"),
    clean.replaceAll("\n", "\r"),
    clean.replaceAll("\n", "\r\r\n"),
    clean.replace("\n", "\r\n").trimEnd(),
    ...[";", "\t", "|", " ", ", ", ",\t", " ; ", "\t\t"].map((mark) => clean.replaceAll(",", mark)),
    clean.replace(/[^,\n]+/g, '"$&"').replaceAll(",", ", "),
    clean.replaceAll("\n", ",,\n") + ",,,,\n \n\x1a",
    `sep=;\n${clean.replaceAll(",", ";")}`,
    `\`\`\`csv\n${clean}\`\`\`\n`,
    'id,notes,transport,weight\nA,"a;b;c\nd",2.5,3\nB,e;f;g,4,1\nC,5" pipe,7.25,6',
    "| Job | τⱼ | wⱼ |\n|:--|--:|--:|\n| A | 2.5 | 3 |\n| B | 4 | 1 |\n| C | 7.25 | 6 |",
    "Job  Transport time (min)  Weight\n---  -----  ---\nA  2,5  3\nB  4  1\nC  7,25  6",
    "job transport time weight\nA 2.5 3\nB 4 1\nC 7.25 6",
  ])("%j", async (text) => expect(await jobsOf(text)).toBe(ABC));

  test("aligned columns keep spaces in ids and notes", async () => {
    const text = `Week 12 plan

Job      Transport time  Weight  Notes
Coil 1              2.5       3  hot, handle with care
Coil 22               4       1`;
    expect(await jobsOf(text)).toBe("Coil 1 2.5 3 | Coil 22 4 1");
  });

  test.each([
    ["an unquoted decimal comma", "id,transport,weight\nA,2,5,3\nB,4,1"],
    ["the same in every row", "id,transport,weight\nA,2,5,3\nB,4,0,1"],
    ["the same before a blank note", "id,transport,weight,notes\nA,2,5,3,\nB,4,1,"],
    ["the same where notes are left out", "id,transport,weight,notes\nA,2,5,3\nB,4,1"],
    [
      "a blank among aligned cells",
      "Job  Transport  Weight  Due\nA               3       10\nB    4          1       12",
    ],
    ["a missing word", "job transport weight due\nA 3 10\nB 4 1 12"],
    ["a space in an id", "job transport weight notes\nCoil 1 2.5 3\nB 4 1 x"],
    ["an open quote", 'id,transport\n"A,2\nB,4'],
  ])("%s does not shift the columns", async (_, text) =>
    expect((await refusalOf(text)).row).toBe(2),
  );
});

describe("numbers", () => {
  const times = async (cells, separator = "\t", options = {}) => {
    const text = [
      `id${separator}transport`,
      ...cells.map((cell, at) => `x${at}${separator}${cell}`),
    ];
    return (await read(text.join("\n"), options)).instance.jobs.map((job) => job.transportTime);
  };

  test.each([
    [
      ["1,250", "2.5", "1,234,567.5"],
      [1250, 2.5, 1234567.5],
    ],
    [
      ["1.250", "2,5", "1.234.567,5"],
      [1250, 2.5, 1234567.5],
    ],
    [
      ["1,250", "0,125"],
      [1.25, 0.125],
    ],
    [
      ["1 250,5", "1\u202f000", "1’000.5", "1,23,456"],
      [1250.5, 1000, 1000.5, 123456],
    ],
    [
      ["7,25E+00", "1e3", "+4", "４", "4.", "'4", '="4"'],
      [7.25, 1000, 4, 4, 4, 4, 4],
    ],
    [
      ["0.30000000000000004", "-1e-17", "9007199254740993"],
      [0.3, 0, "9007199254740993"],
    ],
  ])("%j", async (cells, expected) => expect(await times(cells)).toEqual(expected));

  test("the separator settles the mark only where that is safe", async () => {
    expect(await times(["1.250"], ",")).toEqual([1.25]);
    expect(await times(["1,250"], ";")).toEqual([1.25]);
    for (const [cell, separator] of [
      ['"1,250"', ","],
      ["1.250", ";"],
      ["1.250", "\t"],
    ]) {
      await expect(times(["4", cell], separator)).rejects.toMatchObject({
        option: "decimalMark",
        row: 3,
        column: 2,
        job: "x1",
      });
    }
    await expect(times(["2.5", "2,5", "1,250"])).rejects.toThrow("both marks");
    expect(await times(["1,250"], "\t", { decimalMark: "point" })).toEqual([1250]);
    expect(await times(["1,250"], "\t", { decimalMark: "comma" })).toEqual([1.25]);
  });

  test.each([
    "NaN",
    "inf",
    "n/a",
    "#DIV/0!",
    "about 4",
    "4 km",
    "4-5",
    "12,34,5",
    "30%",
    "−4",
    "1:75",
    "2. Mai",
  ])("%s is refused, by its cell", async (cell) =>
    expect(times(["1", cell, "2"])).rejects.toMatchObject({ row: 3, column: 2, job: "x1" }),
  );

  test("weights may be shares or money", async () => {
    expect(await jobsOf("id;transport;weight\nA;1;12,5%\nB;1;$5\nC;1;3 €")).toBe(
      "A 1 0.125 | B 1 5 | C 1 3",
    );
  });
});

describe("durations", () => {
  const time = async (heading, cell, options = {}) => {
    const { instance } = await read(`id;${heading}\nA;${cell}`, options);
    return `${instance.jobs[0].transportTime} ${instance.timeUnit}`;
  };

  test.each([
    "1:30:00",
    "1:30 h",
    "1h30",
    "1 h 30 min",
    "1h30m",
    "1,5 h",
    "5400 s",
    "PT1H30M",
    "0 days 01:30:00",
    "1:30:00 AM",
    "90",
  ])("%s under a heading in minutes", async (cell) =>
    expect(await time("Transport time (min)", cell)).toBe("90 min"),
  );

  test.each([
    ["Transport [h]", "1:30", {}, "1.5 h"],
    ["transport_time_s", "1:30", {}, "90 s"],
    ["Transport in minutes", "1:30", { clock: "m:ss" }, "1.5 min"],
    ["Transport (mm:ss)", "1:30", { timeUnit: "s" }, "90 s"],
    ["Transport (h:mm)", "25:30", { timeUnit: "h" }, "25.5 h"],
    ["Transport", "4 min", {}, "4 min"],
    ["Transport (h)", "0:20", {}, "0.333333 h"],
    ["Transport (min)", "1 h 90 min", {}, "150 min"],
    ["Transport (min)", "1h 60min", {}, "120 min"],
    ["Transport (min)", "0 min 75 s", {}, "1.25 min"],
    ["Transport (days)", "0,020833333333", { timeUnit: "min" }, "30 min"],
    [
      "Transport (h)",
      "1,5",
      { defaults: { capacity: 1, batchTime: 1, timeUnit: "min" } },
      "90 min",
    ],
  ])("%s, %s, %j", async (heading, cell, options, expected) =>
    expect(await time(heading, cell, options)).toBe(expected),
  );

  test.each([
    ["Transport", "1:30", "clock"],
    ["Transport (min)", "1:30", "clock"],
    ["Transport", "1:30:00", "timeUnit"],
  ])("%s, %s is asked about", async (heading, cell, option) =>
    expect(time(heading, cell)).rejects.toMatchObject({ option, row: 2, column: 2 }),
  );

  test("a spreadsheet's hours under a heading of m:ss are refused", async () =>
    expect(time("Transport (mm:ss)", "01:30:00", { timeUnit: "s" })).rejects.toThrow(
      "heading says",
    ));

  test("units may have a row, or a column, of their own", async () => {
    const options = { timeUnit: "min" };
    expect(await jobsOf("id,transport,weight\n-,-,-\nA,2,3")).toBe("A 2 3");
    expect((await refusalOf("id,transport,weight\nA,-,-\nB,2,3")).job).toBe("A");
    expect(await jobsOf("id,transport,weight\n,h,-\nA,2,3", options)).toBe("A 120 3");
    expect(await jobsOf("id,transport,unit\nA,2,h\nB,2,min", options)).toBe("A 120 1 | B 2 1");
  });
});
