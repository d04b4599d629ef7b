import { expect, test } from "vitest";
import { evaluate } from "../../../../wasm/src/index.ts";
import { narrate } from "../../../../web/src/figures/model/narration.ts";
import { Timeline } from "../../../../web/src/figures/model/timeline.ts";
import { fleet, line, pairs } from "../support/instances.ts";
import { byPaper } from "../support/timelines.ts";

test("gives each event a sentence", async () => {
  const timeline = await byPaper(line);
  expect(Array.from(timeline.eventTimes, (time) => `${time} ${narrate(timeline, time)}`)).toEqual([
    "0 The vehicle sets off with A.",
    "2 A arrives; the machine runs A alone until 12.",
    "4 The vehicle sets off with B.",
    "7 B arrives; the machine is busy until 12.",
    "9 The vehicle sets off with C.",
    "12 A is done; the machine runs B alone until 22.",
    "13 C arrives; the machine is busy until 22.",
    "15 The vehicle sets off with D.",
    "20 D arrives; the machine is busy until 22.",
    "22 B is done; the machine runs C and D until 32.",
    "32 C and D are done. That completes the schedule, at a cost of 244.",
  ]);
});

test("says what an idle machine waits for", async () => {
  const timeline = Timeline.of(line, await evaluate(line, pairs));
  expect(narrate(timeline, 3)).toBe("A arrives; the machine waits for B, until 7.");
  expect(narrate(timeline, 17)).toBe("A and B are done; the machine waits for D, until 20.");
});

test("keeps decimals exact, and takes any id", async () => {
  const jobs = ["__proto__", "b"].map((id) => ({ id, transportTime: 0.1, weight: 1 }));
  const timeline = await byPaper({ ...line, returnTime: 0.2, batchTime: 0.2, jobs });
  expect(Array.from(timeline.eventTimes)).toEqual([0, 0.1, 0.3, 0.4, 0.6]);
  expect(narrate(timeline, 0.3)).toBe(
    "__proto__ is done; the machine waits for b, until 0.4. The vehicle sets off with b.",
  );
});

test("several jobs take plural verbs, and a crowd is counted", async () => {
  const jobs = [..."ABCDEF"].map((id) => ({ id, transportTime: 3, weight: 1 }));
  const instance = { ...fleet, vehicles: 6, capacity: 6, jobs };
  const plan = { batches: [{ jobs: [..."ABCDEF"] }] };
  const timeline = Timeline.of(instance, await evaluate(instance, plan));
  expect([0, 3].map((time) => narrate(timeline, time))).toEqual([
    "Vehicles set off with A, B, C and 3 more.",
    "A, B, C and 3 more arrive; the machine runs A, B, C and 3 more until 13.",
  ]);
});
