import { describe, expect, test } from "vitest";
import { momentText, wallClockOf } from "../../../wasm/src/formats/common/wall-clock.ts";
import { readInstance, solve, writeInstance, writeSchedule } from "../../../wasm/src/index.ts";
import { checkInstance } from "../../../wasm/src/model/check-instance.ts";
import { inEnglish } from "../../../wasm/src/model/language.ts";
import { workbook } from "./support.ts";

const plant = (more = {}) =>
  checkInstance({
    timeUnit: "min",
    startsAt: "22:00",
    capacity: 2,
    batchTime: 120,
    jobs: [{ id: "A", transportTime: 30, weight: 2 }],
    ...more,
  }).instance;

test.each(
  Object.entries({
    "06:00": ["6:00", "06.00", "6 am", "6", "0600", "6h", " 6:00:00 A.M. ", "６：００", "6 Uhr"],
    "18:30": ["6:30pm", "18h30", "1830", "6.30 p.m."],
    "00:00": ["12 am", "0:00", "00.00"],
    "12:00": ["12 pm"],
    "22:30:15": ["22:30:15"],
  }).flatMap(([time, typed]) => typed.map((text) => [text, time])),
)("%j is %s", (startsAt, time) => expect(plant({ startsAt }).startsAt).toBe(time));

test.each(["24:00", "6:60", "6.5", "0.25", "630", "13 pm", "-6:00", "soon", 6, 0, true])(
  "%j is refused",
  (startsAt) => expect(() => plant({ startsAt })).toThrow(/^startsAt: .* Give one such as "06:00"/),
);

test.each([
  ["min", 119, "23:59"],
  ["min", 120, "00:00 (day 2)"],
  ["min", 1.5, "22:01:30"],
  ["h", 0.25, "22:15"],
  ["h", 0.333333, "22:19:59.9988"],
  ["ms", 0.000001, "22:00:00.000000001"],
  ["Stunden", 27, "01:00 (day 3)"],
  ["d", 0.1, "00:24 (day 2)"],
  ["week", 1.5, "10:00 (day 12)"],
  ["d", "100000000000000001", "22:00 (day 100000000000000002)"],
  ["shifts", 3, "3"],
])("in %s, %s is %s", (timeUnit, time, text) =>
  expect(momentText(time, plant({ timeUnit, batchTime: 0, jobs: [] }))).toBe(text),
);

test("all times show seconds if any needs them", () =>
  expect(momentText(30, plant({ returnTime: 0.5 }))).toBe("22:30:00"));

describe("ticks", () => {
  const ticks = (from, to, more = {}) =>
    wallClockOf(plant({ startsAt: "22:07", ...more }))!.ticks(from, to, 4);
  const labels = (...span: Parameters<typeof ticks>) =>
    ticks(...span).map(([, label]) => (typeof label === "string" ? label : inEnglish(label)));

  test("fall on round times of day, and name each midnight", () => {
    expect(ticks(0, 200).map(([time]) => time)).toEqual([53, 113, 173]);
    expect(labels(0, 200)).toEqual(["23:00", "day 2", "01:00"]);
    expect(labels(1, 2)).toEqual(["22:08:00", "22:08:15", "22:08:30", "22:08:45", "22:09:00"]);
    expect(labels(1, 1.01)).toEqual(["22:08:00", "22:08:00.2", "22:08:00.4", "22:08:00.6"]);
    expect(labels(0, 2, { timeUnit: "wk" })).toEqual(["day 6", "day 11"]);
  });

  test.each(["s", "min", "h", "d", "wk"])(
    "are few, and differ from the next, at any zoom, in %s",
    (timeUnit) => {
      for (let width = 1e-5; width < 1e15; width *= 1.7) {
        const found = labels(width, 2 * width, { timeUnit });
        expect(found.length).toBeGreaterThan(0);
        expect(found.length).toBeLessThan(6);
        expect(found.filter((label, at) => label === found[at + 1])).toEqual([]);
      }
    },
  );
});

describe("a table", () => {
  const jobs = "Job,Transport time (min),Weight\nA,4,1\nB,5,2\n";
  const read = (source, more = {}) => readInstance(source, { capacity: 2, batchTime: 9, ...more });

  test.each([
    `Start,06:00\n\n${jobs}`,
    `Shift start,6\n${jobs}`,
    `Start time:,6:00 AM\n${jobs}`,
    `Start,06.00\n${jobs}`,
    `Start: 06:00\n${jobs}`,
    `Start 06:00\n${jobs}`,
    `Shift start: 6 am\n${jobs}`,
    `Start,2024-05-02 06:00:00\n${jobs}`,
    `Start,06:00,End,14:00\n${jobs}`,
    `Capacity,Batch time,Start\n2,9,06:00\n\n${jobs}`,
    "Start,06:00\n\nA,4,1\nB,5,2\n",
    `${jobs}\nStart,06:00\n`,
    `${jobs}Shift start,06:00\n`,
    "Job,Transport time (min),,Start,06:00\nA,4,,,\nB,5,,,\n",
    "Job,Transport time (min),,,\nA,4,,Start,06:00\nB,5,,,\n",
    "Job,Transport time (min),Shift start\nA,4,06:00\nB,5,06:00\n",
  ])("gives the start in %j", async (text) => {
    const { instance } = await read(text);
    expect([instance.startsAt, instance.jobs.length]).toEqual(["06:00", 2]);
  });

  test.each([
    "Job,Transport time (min),Start\nA,4,06:00\nB,5,06:10\n",
    "Job,Transport time (min),Start\nA,4,06:00\nB,5,06:00\n",
    "Job,Transport time (min),Starts at\nA,4,06:00\nB,5,06:00\n",
    "Job,Transport time (min),Shift start\nA,4,06:00\nB,5,14:00\n",
    "Job,Transport time (min),Event,At\nA,4,Start,06:00\nB,5,Start,06:10\n",
    "Job,A,B\nTransport time (min),4,5\nStart,06:00,06:10\n",
    "Job,Transport time (h:mm)\nA,0:20\nStart,0:30\n",
    `Start,21.12.2026\n${jobs}`,
  ])("gives none in %j", async (text) => {
    const { instance } = await read(text, { timeUnit: "min" });
    expect([instance.startsAt, instance.jobs.length]).toEqual([undefined, 2]);
  });

  test("reads a spreadsheet's time cell, but not a plan on another sheet", async () => {
    const startIn = async (rows) => {
      const sheets = {
        Jobs: [
          ["Job", "Transport time (min)"],
          ["A", 4],
        ],
        Other: rows,
      };
      return (await read(workbook(sheets, { formats: [20] }))).instance.startsAt;
    };
    expect(await startIn([["Start", [0.25, 1]]])).toBe("06:00");
    expect(await startIn([["Shift start", [22.5 / 24, 1]]])).toBe("22:30");
    expect(
      await startIn([
        ["Crew", "Start"],
        ["X", [0.25, 1]],
        ["Y", [0.5, 1]],
      ]),
    ).toBeUndefined();
    expect(await startIn([["Shift start", 0.25]])).toBeUndefined();
  });

  test.each(["25:00", "early", "2026-03-02", "06:00-14:00"])(
    "a table opens without a start of %s, and says so",
    async (text) => {
      const { instance, notices } = await read(`Shift start,${text}\n${jobs}`);
      expect(instance).toEqual((await read(jobs)).instance);
      expect(notices.find(({ code }) => code === "no-start").message).toContain(text);
    },
  );

  test.each(["", "timeUnit,shifts\n"])("says when a start has no unit to go by", async (unit) => {
    const { notices } = await read(`${unit}Start,06:00\nJob,Transport time\nA,4\n`);
    expect(notices.find(({ code }) => code === "no-clock")?.message).toMatch(/Set the time unit/);
  });
});

test("LaTeX keeps the start, and shows clock times beside the time that costs", async () => {
  const instance = plant();
  const table = await writeInstance(instance, { format: "latex" });
  expect((await readInstance(table)).instance).toEqual(instance);
  const result = await solve(instance);
  expect(await writeSchedule(result, { format: "latex", instance })).toContain(
    "A & 2 & 22:00 & 22:30 & 1 & 22:30 & 00:30 (day 2) & 150 & 300",
  );
  expect(await writeSchedule(result, { format: "tikz", instance })).toMatch(/{23:30}[^]*{day 2}/);
});

test("a schedule's CSV keeps its columns and plain numbers", async () => {
  const result = await solve(plant());
  const lines = async (instance) =>
    (await writeSchedule(result, { format: "csv", instance })).trimEnd().split("\r\n");
  const [head, row] = await lines(plant({ startsAt: "" }));
  expect(await lines(plant())).toEqual([`${head},startsAt`, `${row},'22:00`]);
});
