import { expect, test } from "vitest";
import { parseArguments } from "../../../wasm/src/cli/arguments.ts";
import { report } from "../../../wasm/src/cli/report.ts";
import { sheetsText } from "../../../wasm/src/cli/run-sheets.ts";
import { runSheets } from "../../../wasm/src/formats/write/run-sheets.ts";
import { evaluate, generate, solve, writeSchedule } from "../../../wasm/src/index.ts";
import { checkInstance } from "../../../wasm/src/model/check-instance.ts";

const { instance } = checkInstance({
  name: "Oven 2",
  timeUnit: "min",
  startsAt: "23:30",
  vehicles: 3,
  returnTime: 5,
  capacity: 2,
  batchTime: 20,
  jobs: [
    { id: "=A", transportTime: 10 },
    { id: "B", transportTime: 12 },
    { id: "C", transportTime: 16 },
  ],
});
const result = await evaluate(instance, {
  batches: [{ jobs: ["=A", "B"] }, { jobs: ["C"] }],
  trips: ["=A", "B", "C"].map((job) => ({ job, vehicle: job === "B" ? 3 : 1 })),
});
const csv = async (options) =>
  (await writeSchedule(result, { format: "csv", instance, ...options })).trim().split("\r\n");

test("CSV has a row for each job on each sheet, and runs no formula", async () =>
  expect(await csv({ runSheets: "all" })).toEqual([
    "job,sheet,batch,leave,arrive,be back,start,unload",
    "'=A,Vehicle 1,1,23:30,23:40,23:45,,",
    "C,Vehicle 1,2,23:45,00:01 (day 2),00:06 (day 2),,",
    "B,Vehicle 3,1,23:30,23:42,23:47,,",
    "'=A,Machine,1,,,,23:42,00:02 (day 2)",
    "B,Machine,1,,,,23:42,00:02 (day 2)",
    "C,Machine,2,,,,00:02 (day 2),00:22 (day 2)",
  ]));

test("without a start, one sheet has plain times and their unit", async () => {
  const plain = { ...instance, startsAt: undefined, returnTime: 0.1 };
  expect(await csv({ runSheets: 3, instance: plain, decimalMark: "comma" })).toEqual([
    "job;sheet;batch;leave (min);arrive (min);be back (min)",
    "B;Vehicle 3;1;0;12;12,1",
  ]);
});

test.each([
  [{ runSheets: 4 }, /no vehicle 4. Give a number from 1 to 3/],
  [{ runSheets: 0 }, /Give "all", "machine"/],
  [{ runSheets: "all", format: "json" }, /need the format "csv"/],
  [{ runSheets: "all", instance: undefined }, /and the instance/],
])("%j is refused", (options, message) => expect(csv(options)).rejects.toThrow(message));

test("the command prints sheets to read", async () => {
  expect(sheetsText(instance, result, "machine").split("\n")).toEqual([
    "Machine: Oven 2",
    "",
    "     Load          Start         Unload  Batch",
    "[ ]  =A            23:42  00:02 (day 2)      1",
    "     B",
    "[ ]  C     00:02 (day 2)  00:22 (day 2)      2",
    "",
  ]);
  expect(sheetsText(instance, result, "all")).toMatch(/Vehicle 3[^]*\n1 vehicle has no trips/);
  expect(sheetsText(instance, result, 2)).toMatch(/^Vehicle 2.*\n\nThere is nothing to do/);
  const empty = { ...instance, jobs: [] };
  expect(sheetsText(empty, await solve(empty), "all")).toMatch(/^Machine.*\n\nThere is nothing/);
});

test("the command's report has clock times, and the time that costs", () => {
  const text = report(instance, result, Infinity);
  expect(text).toContain("ending at 00:22 (day 2), after 52 min");
  expect(text).toMatch(/C +1 +23:45 +00:01 \(day 2\) +52 +52\n$/);
});

test("the flags are checked", () => {
  const parse = (flags: string) => parseArguments(["solve", "-", ...flags.split(" ")]);
  expect(parse("--run-sheets 2 --csv --starts-at 6pm")).toMatchObject({
    writing: { runSheets: 2, format: "csv" },
    reading: { startsAt: "18:00" },
  });
  expect(() => parse("--run-sheets oven")).toThrow(/Give all, machine/);
  expect(() => parse("--run-sheets all --json")).toThrow(/Leave out --json/);
  expect(() => parse("--starts-at 25:00")).toThrow(/^--starts-at: "25:00" is not/);
});

test("30 drivers carry every job once, and are back before they next leave", async () => {
  const fleet = await generate({ jobs: 200, vehicles: 30, seed: 1 });
  const schedule = await solve(fleet, { workLimit: 1000 });
  const drivers = runSheets(schedule, fleet, "all").slice(0, -1);
  const carried = drivers.flatMap(({ steps }) => steps.flatMap(({ jobs }) => jobs));
  expect(carried.sort()).toEqual(fleet.jobs.map(({ id }) => id).sort());
  for (const { steps } of drivers) {
    const times = steps.flatMap((step) => step.times.map(Number));
    expect(times).toEqual([...times].sort((a, b) => a - b));
  }
  const cut = runSheets(schedule, fleet, "all", 50).flatMap(({ steps }) => steps);
  expect(cut.flatMap(({ jobs }) => jobs)).toHaveLength(2 * 50);
});
