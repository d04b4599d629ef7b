import { describe, expect, test } from "vitest";
import { evaluate, solve } from "../../../wasm/src/index.ts";
import { algorithmNames } from "../../../wasm/src/model/algorithms.ts";
import { gridCases, smallCases } from "../support/cases.ts";
import { assertFeasible } from "../support/feasibility.ts";

for (const [name, cases] of Object.entries({ smallCases, gridCases })) {
  describe(name, () => {
    test("Algorithm 1 has the known cost, within its guarantee", async () => {
      for (const { name, instance, paperCost, bestKnown, proved } of cases) {
        const { cost, guarantee } = await solve(instance, { algorithm: "paper" });
        expect(cost, name).toBe(paperCost);
        if (proved && guarantee) expect(cost, name).toBeLessThanOrEqual(guarantee * bestKnown);
      }
    });

    test.each(algorithmNames)(
      "%s is feasible, and its bound is never above the best known cost",
      async (algorithm) => {
        for (const { name, instance, paperCost, bestKnown, proved } of cases) {
          const result = await solve(instance, { algorithm, workLimit: 500_000 });
          assertFeasible(instance, result);
          expect(result.lowerBound, name).toBeLessThanOrEqual(bestKnown);
          if (proved) expect(result.cost, name).toBeGreaterThanOrEqual(bestKnown);
          if (algorithm === "best") expect(result.cost, name).toBeLessThanOrEqual(paperCost);

          const { trips, batches, exact } = await evaluate(instance, result);
          expect([exact.cost, trips, batches], name).toEqual([
            result.exact.cost,
            result.trips,
            result.batches,
          ]);
        }
      },
    );
  });
}

describe("the feasibility checker", () => {
  const instance = {
    capacity: 2,
    batchTime: 5,
    returnTime: 1,
    jobs: [2, 3, 4].map((transportTime) => ({ transportTime })),
  };

  test.each([
    [/before its vehicle is back/, (result) => (result.trips[1].depart -= 1)],
    [/no vehicle 2/, (result) => (result.trips[0].vehicle = 2)],
    [/never carried/, (result) => result.trips.pop()],
    [/over-full/, (result) => result.batches[1].jobs.push("J1", "J3")],
    [/overlap/, (result) => (result.batches[1].start -= 1)],
    [/before it arrives/, (result) => result.batches[0].jobs.push("J3")],
    [/wrong cost/, (result) => (result.exact.cost = "1")],
  ])("catches %s", async (fault, spoil) => {
    const result = await solve(instance, { algorithm: "fifo" });
    spoil(result);
    expect(() => assertFeasible(instance, result)).toThrow(fault);
  });
});
