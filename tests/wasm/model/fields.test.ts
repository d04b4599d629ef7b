import { describe, expect, test } from "vitest";
import { parseArguments } from "../../../wasm/src/cli/arguments.ts";
import { flagFor } from "../../../wasm/src/cli/flags.ts";
import { report } from "../../../wasm/src/cli/report.ts";
import { readInstance, solve, writeInstance, writeSchedule } from "../../../wasm/src/index.ts";
import type { CompleteInstance, WriteOptions } from "../../../wasm/src/index.ts";
import { checkInstance } from "../../../wasm/src/model/check-instance.ts";
import { fieldText } from "../../../wasm/src/model/field.ts";
import {
  plantFieldNames,
  plantFields,
  plantNumberNames,
  plantTimeNames,
} from "../../../wasm/src/model/fields.ts";

// Made from the table, so that a new field is tested as soon as it has its row. No two values are
// the same, and none is a default.
const samples = {
  count: (at) => 2 + at,
  time: (at) => 20.5 + at,
  cost: (at) => [70 + at, 90 + at],
  text: (at) => `0${at}:00`,
};
const plant = Object.fromEntries(
  plantFieldNames.map((field, at) => [field, samples[plantFields[field].kind](at)]),
);
const jobs = [9, 4, 7, 1, 8, 3].map((transportTime, at) => ({
  id: `job${at}`,
  transportTime,
  weight: 1 + at,
}));
const instance = { format: 1, name: "Line 2", ...plant, jobs } as CompleteInstance;

const opened = async (text, options?) => (await readInstance(await text, options)).instance;
const schedule = (changes = {}) => solve({ ...instance, ...changes }, { algorithm: "paper" });

describe("every plant field", () => {
  test("passes the check", () => expect(checkInstance(instance).instance).toEqual(instance));

  describe.each<WriteOptions>([
    { format: "json" },
    { format: "csv" },
    { format: "csv", decimalMark: "comma" },
  ])("is kept by %j", (options) => {
    test("in an instance", async () =>
      expect(await opened(writeInstance(instance, options))).toEqual(instance));

    test("in a schedule", async () =>
      expect(await opened(writeSchedule(await schedule(), { ...options, instance }))).toEqual(
        instance,
      ));
  });

  test("is read from a typed table, under its label", async () => {
    const settings = plantFieldNames.map(
      (field) => `${plantFields[field].label.text}\t${fieldText(plant[field])}\n`,
    );
    const table = `${settings.join("")}\nJob\tTransport time\nA\t4\n`;
    expect(await opened(table)).toMatchObject(plant);
  });

  describe.each(["job,transport time\nA,4\n", '[{"transportTime": 4}]'])(
    "is given to %j",
    (file) => {
      test("by the options", async () => expect(await opened(file, plant)).toMatchObject(plant));

      test("by the defaults", async () =>
        expect(await opened(file, { defaults: plant })).toMatchObject(plant));
    },
  );

  test("has a flag", () => {
    const flags = plantFieldNames.map(
      (field) => `--${flagFor(field)?.name}=${fieldText(plant[field])}`,
    );
    expect(parseArguments(["solve", "-", ...flags])["reading"]).toEqual(plant);
  });

  test("is in the command's report", async () => {
    const [, line] = report(instance, await schedule(), 0).split("\n");
    for (const value of Object.values(plant)) expect(line).toContain(` ${fieldText(value)}`);
  });
});

test.each(["json", "csv"] as const)(
  "a change of unit converts the times alone, in %s",
  async (format) => {
    const inHours = writeInstance({ ...instance, timeUnit: "h" }, { format });
    expect(await opened(inHours, { timeUnit: "min" })).toEqual({
      ...instance,
      ...Object.fromEntries(plantTimeNames.map((field) => [field, 60 * plant[field]])),
      timeUnit: "min",
      jobs: jobs.map((job) => ({ ...job, transportTime: 60 * job.transportTime })),
    });
  },
);

test.each(plantNumberNames)("%s reaches the solver", async (field) =>
  expect((await schedule({ [field]: 1 })).cost).not.toBe((await schedule()).cost),
);

test("files keep the order of their keys", async () => {
  const order = "format name timeUnit vehicles returnTime capacity batchTime batchCost".split(" ");
  const json = Object.keys(JSON.parse(await writeInstance(instance)));
  const csv = (await writeInstance(instance, { format: "csv" })).match(/\w+(?=,)/g) ?? [];
  for (const keys of [json, csv]) expect(keys.filter((key) => order.includes(key))).toEqual(order);
});
