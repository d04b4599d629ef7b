import { describe, expect, test } from "vitest";
import { jobsOf, noticesOf, questionOf, read, refusalOf, workbook } from "./support.ts";

const jobs = "\n\nJob,Transport time (min),Weight\nA,4,3\nB,6,1";
const plantOf = async (source, options = {}) => (await read(source, options)).instance;

describe("a setting is read whole", () => {
  test.each([
    "batch time = 1 h 30 min",
    "Batch time: 1 hour and 30 minutes",
    "Batch time: 1 Std. 30 Min.",
    "Oven 2 (c = 3, p = 1 h 30 min, m = 1)",
    "p = 1.5 h c = 3",
    "batch time = 1,5 h",
    "batch time = 1.5 (hours)",
    "batch time = 90 min (1.5 h)",
    "batch time = 1.5,h",
    "加工时间：１．５小时",
    "Batch time,1,h,30,min",
    "Batch time,1.5,[h]",
    "Batch time,1.5,часа",
    "Batch time,1.5,hours per batch",
    "Batch time,1.5,measured in hours",
    "Batch time,90,about an hour and a half",
    "Batch time,90,fixed",
    "Batch time,90,m",
    "Batch time,,90",
    "Batch time,1.5,,h",
    "batch time 1 h 30 min",
    "Batch time,Vehicles\nh,-\n1.5,1",
    "Batch time,Vehicles\n1.5,1\nh,-",
    "Batch time [godz.],1.5",
    "Batch time,1.5 h (incl. cooling)",
    "Parameter,Unit,Value\nDistance,m,120\nTemperature,°C,900\nBatch time,h,1.5",
    "Parameter,Symbol,Value,Unit\nBatch time,p,1.5,h",
  ])("%j", async (lines) => {
    const { batchTime, vehicles, capacity } = await plantOf(lines + jobs);
    expect({ batchTime, vehicles }).toEqual({ batchTime: 90, vehicles: 1 });
    expect(capacity).toBe(lines.includes("c = 3") ? 3 : 2);
  });

  test.each([
    ["batch cost = 1 200", { batchCost: 1200 }],
    ["batch cost = 1\u202f200,50 €", { batchCost: 1200.5 }],
    ["batch time = 1 200 s", { batchTime: 20 }],
    ["Capacity,4 trays", { capacity: 4 }],
    ["Capacity: 4 (since 2019)", { capacity: 4 }],
    ["Capacity,jobs,4\nForklifts,2", { capacity: 4, vehicles: 2 }],
  ])("%j", async (lines, plant) => expect(await plantOf(lines + jobs)).toMatchObject(plant));

  test("beside the jobs, with its unit between", async () => {
    const text = "Job,Transport (min),,Batch time,h,1.5\nA,4,,Capacity,jobs,5\nB,6,,,,";
    expect(await plantOf(text)).toMatchObject({ batchTime: 90, capacity: 5 });
  });
});

describe("what is not understood beside a setting is asked about", () => {
  test.each([
    ["Capacity: 500 kg", "capacity"],
    ["Capacity (t),2", "capacity"],
    ["Capacity,1200,lbs", "capacity"],
    ["Capacity,kg,500", "capacity"],
    ["Capacity,12 per hour", "capacity"],
    ["capacity = 2 x 3", "capacity"],
    ["Capacity,2,3", "capacity"],
    ["vehicles: 2 of 3", "vehicles"],
    ["batch time = 80-100 min", "batchTime"],
    ["Batch time,2,h,120,min", "batchTime"],
    ["Batch time,2 h,120 min", "batchTime"],
    ["batch time = 2 h and 120 min", "batchTime"],
    ["Return time,120,km", "returnTime"],
  ])("%j", async (line, option) => {
    expect(await questionOf(line + jobs)).toMatchObject({
      option,
      message: expect.stringContaining("Row 1"),
    });
    expect((await plantOf(line + jobs, { [option]: 7 }))[option]).toBe(7);
  });

  test("a capacity that the jobs' masses would fill", async () =>
    expect(
      (await questionOf("Capacity,500\nJob,Transport,Mass (kg)\nA,4,120\nB,6,80")).option,
    ).toBe("capacity"));

  test("a capacity whose format says kilograms", async () => {
    const book = workbook(
      {
        Jobs: [
          ["Capacity", [500, 1]],
          ["Job", "Transport"],
          ["A", 4],
        ],
      },
      { formats: ['0" kg"'] },
    );
    expect((await questionOf(book)).message).toContain("kg");
  });

  test("a unit that is not known offers the value in each that is", async () => {
    const { choices, message } = (await refusalOf(`Batch time,1.5,klst${jobs}`)).problems[0];
    expect(message).toContain('"klst"');
    expect(choices).toContainEqual({ value: "90", label: "1.5 h" });
  });
});

describe("settings with names that are not known", () => {
  const own = { defaults: undefined };

  test("are asked about one by one, offering what each value could be", async () => {
    const text = `Ovencapaciteit,4\nBaktijd,1 uur 20 min\nAantal voertuigen: 2\nKosten per lading,€ 90${jobs}`;
    let options = {};
    for (const [wanted, offered] of [
      ["capacity", 6],
      ["batchTime", 3],
      ["vehicles", 4],
      ["batchCost", 2],
    ]) {
      const { option, choices } = (await refusalOf(text, { ...own, ...options })).problems[0];
      expect([option, choices.length]).toEqual(["settings", offered]);
      options = { settings: choices.find(({ value }) => value.endsWith(wanted)).value };
    }
    expect(await plantOf(text, options)).toMatchObject({
      capacity: 4,
      batchTime: 80,
      vehicles: 2,
      batchCost: 90,
    });
  });

  test.each([
    `Capacity,3\nTrukit,2${jobs}`,
    `${jobs}\n\nTrukit,2\nCapacity,3`,
    "Job,Transport\nA,4\n\nCapacity,3\nTrukit,2",
    "Job,Transport,,Capacity,3\nA,4,,Trukit,2\nB,6,,,",
    workbook({
      Jobs: [["Transport"], [4]],
      Plant: [
        ["Capacity", 3],
        ["Trukit", 2],
      ],
    }),
  ])("wherever they stand: %#", async (file) => {
    expect((await questionOf(file)).message).toContain('"Trukit 2"');
    expect((await plantOf(file, { settings: "Trukit=vehicles" })).vehicles).toBe(2);
    expect((await plantOf(file, { settings: "Trukit=none" })).vehicles).toBe(1);
    expect((await plantOf(file, { vehicles: 5 })).vehicles).toBe(5);
  });

  test("naming one does not hide the next", async () => {
    const text = `Plaatsen,2\nBaktijd,10\nKost,150${jobs}`;
    const { message } = await questionOf(text, { settings: "Plaatsen=capacity,Baktijd=batchTime" });
    expect(message).toContain("Kost 150");
  });

  test("a load under such a name is still no capacity", async () =>
    expect(
      (
        await questionOf(`Portata (kg),1200\nCiclo (min),90${jobs}`, {
          settings: "Portata=capacity,Ciclo=batchTime",
        })
      ).option,
    ).toBe("capacity"));

  test.each(["Week,12\nPage,1", "Capacity,3\nOperators,2\nHeat,900", "Lot size,4"])(
    "%j asks nothing",
    async (lines) => expect(await jobsOf(lines + jobs)).toBe("A 4 3 | B 6 1"),
  );

  test("vehicles that a title counts in passing are asked about", async () =>
    expect(await questionOf(`Kiln 2 with 3 forklifts${jobs}`)).toMatchObject({
      option: "vehicles",
    }));
});

test("the units of settings beside the jobs are not the jobs' units", async () => {
  const text =
    "Job,Transport (min),Weight,,Parameter,Unit,Value\nA,13,2,,Capacity,,4\nB,26,1,,Batch time,h,1.5";
  expect(await jobsOf(text)).toBe("A 13 2 | B 26 1");
  expect(
    await jobsOf(text.replaceAll(",,P", ",P").replaceAll(",,C", ",C").replace(",,B", ",B")),
  ).toBe("A 13 2 | B 26 1");
});

describe("the unit of the jobs' times", () => {
  const minutes = { timeUnit: "min" };
  const table = (heading, title = "") => `${title}\nJob,${heading}\nA,2`;

  test.each([
    table("Время доставки (час)"),
    table("Czas transportu w godzinach"),
    table("运输时间/小时"),
    table("Transport time [Std.]"),
    table("Transport time (hours/trip)"),
    table("Transport time", "Week 12 (hours)"),
    table("Transportzeit", "Alle Zeiten in Stunden"),
    table("运输时间", "单位：小时"),
    table("Transport time", "Plan for oven 2 - durations in h"),
    `${table("Transport time")}\n\nNote: times are given in hours`,
  ])("%j is in hours", async (text) => expect(await jobsOf(text, minutes)).toBe("A 120 1"));

  test.each([
    table("Transport time", "Day shift, second oven"),
    table("Transport time", "Plan for the next 8 hours"),
    table("Transport time", "Due dates in days; weights in euros per hour"),
    table("Transport time (one way)"),
    table("Transport time (m)"),
  ])("%j says nothing of hours", async (text) => expect(await jobsOf(text, minutes)).toBe("A 2 1"));

  test.each([
    [table("Transport time (klst)"), '"klst"'],
    [table("Transport time (0.1 h)"), "0.1 h"],
    [table("Transport time", "Driving hours for week 12"), "Driving hours"],
    [table("Transport time", "Batch time (h),2"), "min or h"],
  ])("%j is asked about", async (text, named) => {
    const { option, message, answers } = await questionOf(text, minutes);
    expect([option, answers.h, answers.min]).toEqual(["timesIn", "A 120 1", "A 2 1"]);
    expect(message).toContain(named);
  });

  test("a unit that is not known does no harm where nothing is converted", async () =>
    expect(await jobsOf(table("Transport time (ticks)"))).toBe("A 2 1"));
});

describe("settings on several sheets", () => {
  const Jobs = [
    ["Job", "Transport"],
    ["A", 4],
  ];
  const Old = [
    ["Capacity", 2],
    ["Batch time", 60],
    ["Vehicles", 3],
  ];
  const Current = [
    ["Capacity", 5],
    ["Batch time", 90],
    ["Temperature", 900],
  ];

  test("two plants are asked about, and never mixed", async () => {
    const book = workbook({ Jobs, Old, Current });
    const { option, message } = await questionOf(book);
    expect([option, message]).toEqual([
      "plantSheet",
      expect.stringMatching(/"Old" and "Current".*"Capacity"/),
    ]);
    expect(await plantOf(book, { plantSheet: "Current" })).toMatchObject({
      capacity: 5,
      batchTime: 90,
      vehicles: 1,
    });
    expect(await noticesOf(book, { plantSheet: "Current" })).toContain("Temperature 900");
  });

  test("the sheet of jobs has no right of way", async () =>
    expect((await questionOf(workbook({ Jobs: [["Capacity", 9], ...Jobs], Current }))).option).toBe(
      "plantSheet",
    ));

  test("sheets that agree are one plant", async () => {
    const book = workbook({
      Jobs,
      Current,
      Fleet: [
        ["Vehicles", 2],
        ["Capacity", 5],
      ],
    });
    expect(await plantOf(book)).toMatchObject({ capacity: 5, vehicles: 2 });
  });
});
