import { describe, expect, test } from "vitest";
import { generate, InputError, solve, whatIf } from "../../../wasm/src/index.ts";
import { bottleneckOf, changeName, narrowedSaving } from "../../../wasm/src/internal.ts";
import { inEnglish } from "../../../wasm/src/model/language.ts";
import { tinyInstance } from "../support/cases.ts";
import { optimumInTenths } from "../support/exhaustive.ts";
import { assertFeasible } from "../support/feasibility.ts";
import { fuzz } from "../support/fuzz.ts";
import { endlessInstance } from "../support/searches.ts";

const plant = {
  vehicles: 2,
  returnTime: 2,
  capacity: 3,
  batchTime: 5,
  batchCost: 0,
  jobs: [9, 12, 8, 15, 10, 11].map((transportTime, at) => ({
    transportTime,
    weight: 1 + (at % 3),
  })),
};

/** The change, made without the package's help. */
function changed(instance, { tripFactor = 1, ...settings }) {
  const scaled = (time) => Math.round(10 * time * tripFactor) / 10;
  const jobs = instance.jobs.map((job) => ({ ...job, transportTime: scaled(job.transportTime) }));
  return { ...instance, returnTime: scaled(instance.returnTime), jobs, ...settings };
}

const trueSaving = (instance, change) =>
  (optimumInTenths(instance) - optimumInTenths(changed(instance, change))) / 10;

const isMore = (instance, change) =>
  !(change.vehicles < instance.vehicles || change.capacity < instance.capacity);

describe("savings", () => {
  fuzz("equal those of exhaustive search", 40, async (random) => {
    const instance = tinyInstance(random, 5);
    const { base, changes } = await whatIf(instance);
    expect(base.status).toBe("optimal");
    for (const { change, result, saving } of changes) {
      assertFeasible(changed(instance, change), result);
      const truth = trueSaving(instance, change);
      expect(saving).toEqual({ estimate: truth, atLeast: truth, atMost: truth });
    }
  });

  fuzz("lie in their ranges when the search is cut off", 40, async (random) => {
    const instance = tinyInstance(random, 5);
    const seen = [];
    const onProgress = (progress) => seen.push(progress);
    const last = await whatIf(instance, { workLimit: random.pick([0, 200, 2000]), onProgress });
    const truths = last.changes.map(({ change }) => trueSaving(instance, change));
    for (const { base, changes } of [...seen, last]) {
      expect(10 * base.lowerBound).toBeLessThanOrEqual(optimumInTenths(instance));
      changes.forEach((row, at) => {
        for (const { atLeast, atMost } of [row.saving, narrowedSaving(instance, row)]) {
          expect(truths[at]).toBeGreaterThanOrEqual(atLeast);
          expect(truths[at]).toBeLessThanOrEqual(atMost);
        }
        expect(row.saving.estimate).toBeCloseTo(base.cost - row.result.cost, 6);
        expect(row.saving.atLeast).toBeCloseTo(base.lowerBound - row.result.cost, 6);
        expect(row.saving.atMost).toBeCloseTo(base.cost - row.result.lowerBound, 6);
      });
    }
  });

  test("are a range until both plants are proved", async () => {
    const [{ change, saving }] = (await whatIf(plant, { workLimit: 0 })).changes;
    expect(saving.atLeast).toBeLessThan(trueSaving(plant, change));
    expect(saving.atMost).toBeGreaterThan(trueSaving(plant, change));
  });

  fuzz("never have the wrong sign, however early the search stops", 6, async (random) => {
    const family = random.pick(["fleet", "classes", "skewed"]);
    const instance = await generate({ family, jobs: 40, vehicles: 3, seed: random.int(1000) });
    const check = ({ changes }) => {
      for (const { change, saving } of changes) {
        expect(isMore(instance, change) ? saving.estimate : -saving.estimate).not.toBeLessThan(0);
      }
    };
    check(await whatIf(instance, { workLimit: random.pick([0, 3e5, 3e6]), onProgress: check }));
  });

  test("never fall as a resource grows", async () => {
    const instance = await generate({ family: "skewed", jobs: 40, vehicles: 4, load: 4 });
    const list = [9, 1, 6, 2, 8, 3, 7, 5].map((vehicles) => ({ vehicles }));
    const { changes } = await whatIf(instance, list, { workLimit: 5e5 });
    const results = changes.toSorted((a, b) => a.change.vehicles - b.change.vehicles);
    for (const figure of ["cost", "lowerBound"]) {
      const figures = results.map(({ result }) => result[figure]);
      expect(figures).toEqual(figures.toSorted((a, b) => b - a));
    }
  });
});

describe("the call", () => {
  test("tries the usual changes that make sense", async () => {
    const tried = async (instance) => (await whatIf(instance)).changes.map(({ change }) => change);
    expect(await tried(plant)).toEqual([
      { vehicles: 3 },
      { vehicles: 1 },
      { capacity: 4 },
      { capacity: 2 },
      { batchTime: 4.5 },
      { tripFactor: 0.9 },
    ]);
    expect(await tried({ capacity: 1, batchTime: 0, jobs: [] })).toEqual([
      { vehicles: 2 },
      { capacity: 2 },
    ]);
    // Another decimal place would pass the limit of exact arithmetic.
    const huge = { capacity: 1, batchTime: 1, jobs: [{ transportTime: "900000000000000001" }] };
    expect(await tried(huge)).toEqual([{ vehicles: 2 }, { capacity: 2 }]);
    expect((await whatIf(plant, [])).changes).toEqual([]);
  });

  test("takes any mix of settings, and gives the changed instance", async () => {
    const change = { capacity: 7, batchTime: "4.25", batchCost: [3, 5], tripFactor: 1.5 };
    const [row] = (await whatIf(plant, [change])).changes;
    expect(row.instance).toMatchObject({ capacity: 7, batchTime: 4.25, returnTime: 3 });
    expect(row.instance.jobs[0].transportTime).toBe(13.5);
    expect(row.result.exact).toEqual((await solve(row.instance)).exact);
    expect(inEnglish(changeName(plant, row.change))).toContain("trips 50% longer");
  });

  test("compares a rule with itself", async () => {
    const { base, changes } = await whatIf(plant, { algorithm: "fifo" });
    for (const { instance, result } of [{ instance: plant, result: base }, ...changes]) {
      expect(result.cost).toBe((await solve(instance, { algorithm: "fifo" })).cost);
    }
  });

  test("keeps a plan that it is given to start from", async () => {
    const instance = await generate({ family: "fleet", jobs: 30 });
    const start = await solve(instance, { workLimit: 3e6 });
    expect((await whatIf(instance, { workLimit: 0 })).base.cost).toBeGreaterThan(start.cost);
    expect((await whatIf(instance, { workLimit: 0, start })).base.cost).toBe(start.cost);
  });

  test("gives the same again under a work limit", async () => {
    const instance = await generate({ family: "fleet", jobs: 25 });
    const run = () => whatIf(instance, { workLimit: 5e5 });
    expect(await run()).toEqual(await run());
  });

  test.each(["abort", "timeLimit"])("ends with every plant when stopped by %s", async (stopped) => {
    const stop = new AbortController();
    let reports = 0;
    const { base, changes } = await whatIf(await generate(endlessInstance), [{ vehicles: 9 }], {
      timeLimit: stopped === "abort" ? Infinity : 0.05,
      signal: stop.signal,
      onProgress: () => stopped === "abort" && ++reports === 3 && stop.abort(),
    });
    expect([base, changes[0].result].map(({ search }) => search.stopped)).toEqual([
      stopped,
      stopped,
    ]);
    expect(reports).toBe(stopped === "abort" ? 3 : 0);
  });

  test("rejects with what its listener throws", async () => {
    let reports = 0;
    const onProgress = () => {
      if (++reports === 2) throw new Error("mine");
    };
    await expect(whatIf(await generate(endlessInstance), { onProgress })).rejects.toThrow("mine");
  });

  test("says once what was rounded", async () => {
    const { base } = await whatIf({ ...plant, batchTime: 1 / 3 });
    expect(base.notices.map(({ code }) => code)).toEqual(["rounded"]);
  });

  test.each([
    [{ vehicles: 3 }, "not-a-list", "Give a list"],
    [[{}, 3], "not-a-change", "Change 2: it is 3."],
    [[{ vehicle: 3 }], "unknown-key", /Change 1: .*vehicles/],
    [[{ jobs: [] }], "unknown-key", "cannot be changed"],
    [[{ capacity: 0 }], "not-a-count", "Change 1: capacity is 0."],
    [[{ tripFactor: -1 }], "negative", "Change 1: tripFactor is -1"],
    [[{ batchTime: "900000000000000000" }], "too-large", "Change 1:"],
    [{ timelimit: 1 }, "unknown-key", "timeLimit"],
  ])("refuses %j", async (changes, code, message) => {
    const error = await whatIf(plant, changes).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.code).toBe(code);
    expect(error.message).toMatch(message);
  });
});

describe("the bottleneck", () => {
  const verdict = async (instance, ...rest) => {
    const found = bottleneckOf(instance, await whatIf(instance, ...rest));
    return found && inEnglish(found);
  };

  test("is the side on which a change saves most", async () => {
    expect(await verdict(plant)).toMatch(/^The vehicles are the bottleneck: “vehicles 2 → 3”/);
    expect(await verdict({ ...plant, capacity: 1, batchTime: 50 })).toMatch(
      /^The machine is the bottleneck: “capacity 1 → 2”/,
    );
    const weightless = { ...plant, jobs: [{ transportTime: 1, weight: 0 }] };
    expect(await verdict(weightless)).toMatch(/^Neither/);
  });

  test("is hedged while the ranges overlap, and not named unless both sides were tried", async () => {
    const instance = await generate({ family: "fleet", jobs: 60 });
    expect(await verdict(instance, { workLimit: 0 })).toMatch(/seems? to be/);
    expect(await verdict(plant, [{ vehicles: 3 }, { capacity: 2 }])).toBeUndefined();
  });
});
