import { describe, expect, test } from "vitest";
import { jobLabel } from "../../../web/src/figures/model/labels.ts";
import { narrate } from "../../../web/src/figures/model/narration.ts";
import { paceAt } from "../../../web/src/figures/model/pace.ts";
import { placeAt, Timeline } from "../../../web/src/figures/model/timeline.ts";
import { layoutPlant, plantHeights } from "../../../web/src/figures/plant/layout.ts";
import { sceneAt, settledScene } from "../../../web/src/figures/plant/scene.ts";
import { formatCompact, formatNumber, formatPercent } from "../../../web/src/text/numbers.ts";
import { compareExact, difference } from "../../../wasm/src/internal.ts";
import { line, pairs } from "./support/instances.ts";
import { evaluate, generate, solve } from "../../../wasm/src/index.ts";

const byPaper = async (instance) =>
  Timeline.of(instance, await solve(instance, { algorithm: "paper" }));

describe("numbers", () => {
  test.each([
    ["16881964707943921260", "16,881,964,707,943,921,260"],
    ["1234567.000001", "1,234,567.000001"],
    [1e21, "1,000,000,000,000,000,000,000"],
    [1e-7, "0.0000001"],
    ["2.50", "2.5"],
    [-1500, "−1,500"],
    [0, "0"],
  ])("%s keeps every digit", (value, text) => {
    expect(formatNumber(value)).toBe(text);
  });

  test("differences and comparisons are exact", () => {
    expect(difference(0.3, 0.1)).toBe("0.2");
    expect(difference("354700281099564567", "354700281099564569")).toBe("-2");
    expect(compareExact("16881964707943921261", "16881964707943921260")).toBe(1);
  });

  test("rounding never hides a gap, and carries into the next suffix", () => {
    expect([0, 1e-9, 0.0042, 0.114].map(formatPercent)).toEqual(["0%", "<0.01%", "0.42%", "11.4%"]);
    expect([999, 999_999, 12_345, 1e18].map(formatCompact)).toEqual(["999", "1M", "12.3k", "1e18"]);
  });
});

describe("narration", () => {
  test("gives each event a sentence", async () => {
    const timeline = await byPaper(line);
    expect(Array.from(timeline.eventTimes, (time) => `${time} ${narrate(timeline, time)}`)).toEqual(
      [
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
      ],
    );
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
});

describe("the plant", () => {
  const sizes = [
    { jobs: 7, vehicles: 1, capacity: 3 },
    { jobs: 60, vehicles: 3, capacity: 40, load: 2 },
    { jobs: 90, vehicles: 20, capacity: 1, load: 3 },
  ];

  test.each(sizes)(
    "draws or piles every job once, in its place, at every event: %o",
    async (size) => {
      const timeline = await byPaper(await generate({ ...size, largest: 9, seed: 3 }));
      for (const width of [330, 600, 940]) {
        const { natural } = plantHeights(width, size.vehicles, false);
        const layout = layoutPlant(width, natural, { ...size, queue: 9, crateWidth: 36 });
        expect(layout.road.width).toBeGreaterThan(130);
        for (const time of timeline.eventTimes) {
          const scene = sceneAt(timeline, time, layout);
          expect(scene).toEqual(settledScene(timeline, time, layout));
          expect(scene.crates.filter(({ job, place }) => place !== placeAt(job, time))).toEqual([]);
          const racked = [...scene.crates, ...scene.piles].filter(
            ({ place }) => place !== "vehicle",
          );
          expect(new Set(racked.map(({ x, y }) => `${x} ${y}`)).size).toBe(racked.length);
          const piled = scene.piles.reduce((total, { count }) => total + count, 0);
          expect(new Set(scene.crates.map(({ job }) => job)).size + piled).toBe(size.jobs);
        }
      }
    },
  );

  test("long ids that differ at the end keep different labels", () => {
    expect(["Wafer lot 2024-117", "Wafer lot 2024-118"].map(jobLabel)).toEqual([
      "Waf…117",
      "Waf…118",
    ]);
  });

  test("trips that would flash by beside long batches are slowed", async () => {
    const [even, furnace] = [await byPaper(line), await byPaper({ ...line, batchTime: 400 })];
    expect(paceAt([even], 0)).toBe(paceAt([even], 30));
    expect(20 / paceAt([furnace], 0)).toBeGreaterThan(4);
    expect(800 / paceAt([furnace], 21)).toBeLessThan(15);
  });
});
