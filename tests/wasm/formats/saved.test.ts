import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { fromRoot } from "../../../scripts/lib/paths.mjs";
import {
  evaluate,
  readInstance,
  solve,
  writeInstance,
  writeSchedule,
} from "../../../wasm/src/index.ts";

const instance = {
  format: 1,
  name: "Annealing line, week 12",
  timeUnit: "min",
  vehicles: 2,
  returnTime: 1.5,
  capacity: 2,
  batchTime: 10,
  batchCost: [5, 8.125],
  jobs: [
    { id: "007", transportTime: 7.125, weight: 1 },
    { id: "=B1+1", transportTime: 4, weight: "9007199254740993" },
    { id: 'Blöcke "2"', transportTime: 2.5, weight: 3 },
    { id: "Total", transportTime: 0, weight: 0 },
  ],
};

const frozen = (name: string) => readFileSync(fromRoot("tests/samples/format-1", name));
const rowsOf = (csv: string) => Papa.parse(csv.trimEnd(), { delimiter: "," }).data;

test.each(["instance.json", "instance.csv", "instance-semicolons.csv"])(
  "the frozen %s opens",
  async (name) => expect(await readInstance(frozen(name))).toEqual({ instance, notices: [] }),
);

test.each(["schedule.json", "schedule.csv"])("the frozen %s opens, with its plan", async (name) => {
  const { plan, ...rest } = await readInstance(frozen(name));
  expect(rest).toEqual({ instance, notices: [] });
  expect(plan.batches).toEqual([
    { jobs: ["=B1+1"] },
    { jobs: ['Blöcke "2"', "007"] },
    { jobs: ["Total"] },
  ]);
  // 14 × 9007199254740993 + 24 × (3 + 1), and 5 + 3.125 + 3.125 for three batches.
  expect((await evaluate(instance, plan)).exact.cost).toBe("126100789566374009.25");
});

test("CSV is marked as UTF-8, and nothing in it is changed or run by a spreadsheet", async () => {
  const changed = [
    "=B1+1",
    "+1",
    "-x",
    "@SUM(A1)",
    "\t=1",
    "007",
    "1E3",
    "1-2",
    "3/4",
    "12:30",
    "MAR1",
    "TRUE",
    "1234567890123456",
    "'a",
  ];
  const safe = ["A", "12", "<b>A</b>", "Coil 7", "a=b"];
  const jobs = [...changed, ...safe].map((id) => ({ id, transportTime: 1 }));
  const csv = await writeInstance({ ...instance, name: "=1+1", jobs }, { format: "csv" });
  expect(csv).toMatch(/^\ufeffformat,1,\r\nname,'=1\+1,\r\n/);
  expect(
    rowsOf(csv)
      .slice(-jobs.length)
      .map(([id]) => id),
  ).toEqual([...changed.map((id) => `'${id}`), ...safe]);
});

test("a saved CSV can be sorted, added to and totalled in a spreadsheet", async () => {
  const small = { ...instance, jobs: instance.jobs.filter(({ id }) => id !== "=B1+1") };
  const csv = await writeInstance(small, { format: "csv" });
  const edited = await readInstance(`${csv}New,1,1\r\nTotal,10.625,5\r\n`);
  expect(edited.instance.jobs).toEqual([...small.jobs, { id: "New", transportTime: 1, weight: 1 }]);

  const result = await solve(instance, { algorithm: "paper" });
  const [headings, ...rows] = rowsOf(await writeSchedule(result, { format: "csv", instance }));
  expect(rows.map(({ length }) => length)).toEqual(rows.map(() => headings.length));
  const sorted = await readInstance(Papa.unparse([headings, ...rows.reverse()]));
  expect(sorted.instance).toEqual(instance);
  expect((await evaluate(instance, sorted.plan)).exact).toMatchObject({ cost: result.exact.cost });
});

test("a schedule of no jobs keeps its plant", async () => {
  const { name: _, ...empty } = { ...instance, jobs: [] };
  const csv = await writeSchedule(await solve(empty), { format: "csv", instance: empty });
  expect(await readInstance(csv)).toEqual({
    instance: empty,
    notices: [],
    plan: { batches: [], trips: [] },
  });
});

test("a schedule saved without its instance says so when it is opened", async () => {
  const result = await solve(instance, { algorithm: "paper" });
  expect(JSON.parse(await writeSchedule(result))).toEqual({ format: 1, ...result });
  for (const format of ["json", "csv"]) {
    await expect(readInstance(await writeSchedule(result, { format }))).rejects.toMatchObject({
      code: "schedule-only",
    });
  }
});

test("a CSV of a newer format, and misuse of the writers, are refused", async () => {
  await expect(readInstance("format,2\nstage,1")).rejects.toMatchObject({ code: "newer-format" });
  await expect(writeInstance(instance, { format: "xlsx" })).rejects.toThrow(
    'Give "json", "csv" or "latex"',
  );
  await expect(writeSchedule(instance)).rejects.toMatchObject({ code: "not-a-result" });
  const result = await solve({ ...instance, jobs: [] });
  await expect(writeSchedule(result, { instance })).rejects.toMatchObject({
    code: "other-instance",
  });
  await expect(readInstance(instance)).rejects.toMatchObject({ code: "not-a-file" });
});
