import { describe, expect, test } from "vitest";
import { evaluate, explain, reduceThreePartition, solve } from "../../../wasm/src/index.ts";
import {
  decideThreePartition,
  drawPractice,
  drawThreePartition,
  judgeThreePartition,
} from "../../../wasm/src/internal.ts";

const plant = {
  capacity: 2,
  batchTime: 6,
  returnTime: 1,
  jobs: [
    { id: "A", transportTime: 4, weight: 2 },
    { id: "B", transportTime: 2, weight: 3 },
    { id: "__proto__", transportTime: 5, weight: 0 },
  ],
};

describe("explain", () => {
  test("gives the table, each dispatch and the bounds", async () => {
    expect(await explain(plant)).toEqual({
      machineShare: 3,
      order: [
        { job: "B", demand: 6, ratio: 2 },
        { job: "A", demand: 8, ratio: 4 },
        { job: "__proto__", demand: 9, ratio: null },
      ],
      dispatches: [
        {
          start: 2,
          end: 8,
          jobs: ["B"],
          reason: "arrival",
          idle: 2,
          leftWaiting: 0,
          next: { job: "A", arrive: 7 },
        },
        {
          start: 8,
          end: 14,
          jobs: ["A"],
          reason: "backlog",
          idle: 0,
          leftWaiting: 0,
          next: { job: "__proto__", arrive: 13 },
        },
        {
          start: 14,
          end: 20,
          jobs: ["__proto__"],
          reason: "backlog",
          idle: 0,
          leftWaiting: 0,
          next: null,
        },
      ],
      cost: "52",
      outside: [],
      theorem: {
        a: 2,
        beta: 11,
        lowerBound: expect.closeTo(131 / 3),
        upperBound: expect.closeTo((131 * 11) / 13),
        ratio: expect.closeTo(33 / 13),
      },
      ownRatio: 2,
      rebatchedRatio: 2,
    });
  });

  test("answers in the units of the instance", async () => {
    const { machineShare, order, dispatches, cost, theorem } = await explain({
      capacity: 2,
      batchTime: 0.6,
      returnTime: 0.1,
      jobs: plant.jobs.map((job) => ({
        transportTime: job.transportTime / 10,
        weight: job.weight / 100,
      })),
    });
    expect([machineShare, order[0].demand, order[0].ratio]).toEqual([0.3, 0.6, 20]);
    expect([dispatches[0].idle, dispatches[0].next?.arrive, cost]).toEqual([0.2, 0.7, "0.052"]);
    expect(theorem).toMatchObject({ a: 0.2, beta: 1.1, lowerBound: expect.closeTo(0.131 / 3, 9) });
  });

  test.each([
    [{ vehicles: 2 }, ["vehicles"], null, null],
    [{ batchCost: 0.5 }, ["batchCost"], null, 3],
    [{ batchCost: [0, 0, 4] }, ["batchCost"], null, null],
    [{ capacity: 1 }, ["capacity"], 2, 2],
    [{ capacity: 1, vehicles: 2, batchCost: 1 }, ["vehicles", "batchCost", "capacity"], null, null],
  ])("says that %j is outside the theorem", async (change, outside, ownRatio, rebatchedRatio) => {
    const instance = { ...plant, ...change };
    expect(await explain(instance)).toMatchObject({
      outside,
      theorem: null,
      ownRatio,
      rebatchedRatio,
    });
    expect((await solve(instance, { algorithm: "paper" })).guarantee).toBe(ownRatio);
    expect((await solve(instance, { algorithm: "rebatched" })).guarantee).toBe(rebatchedRatio);
  });

  test("has no ratio when every time is zero, and no rows with no jobs", async () => {
    const { order, dispatches, theorem } = await explain({ capacity: 2, batchTime: 0, jobs: [] });
    expect([order, dispatches]).toEqual([[], []]);
    expect(theorem).toEqual({ a: 0, beta: 0, lowerBound: 0, upperBound: 0, ratio: null });
  });

  test("refuses a bad instance by job and field", async () => {
    const jobs = [{ id: "A", transportTime: -1 }];
    await expect(explain({ ...plant, jobs })).rejects.toMatchObject({
      job: "A",
      field: "transportTime",
    });
  });
});

describe("reduceThreePartition", () => {
  test("builds the instance of Theorem 1", async () => {
    const { instance, ...rest } = await reduceThreePartition({
      numbers: [6, 7, 7, 6, 6, 8],
      capacity: 4,
    });
    const heavy = 10n * 4823n ** 2n;
    expect(rest).toEqual({
      triples: 2,
      target: 20,
      padding: 1601,
      threshold: String(heavy * 4823n + heavy / 2n),
    });
    expect(instance).toMatchObject({ vehicles: 1, capacity: 4, returnTime: 0, batchTime: 4823 });
    expect(instance.jobs.slice(0, 2)).toEqual([
      { id: "J0", transportTime: 0, weight: Number(heavy) },
      { id: "J1", transportTime: 1607, weight: 1607 },
    ]);
  });

  test("keeps every digit when M passes 2^53 and Q passes 2^64", async () => {
    const { instance, threshold } = await reduceThreePartition({ numbers: [4303, 4303, 4303] });
    const batchTime = 3n * (12909n ** 2n + 1n) + 12909n;
    expect(instance.jobs[0].weight).toBe(String(4n * batchTime ** 2n));
    const plan = { batches: [{ jobs: ["J0"] }, { jobs: ["J1", "J2", "J3"] }] };
    expect((await evaluate(instance, plan)).exact.cost).toBe(threshold);
  });

  test.each([
    [{ numbers: [] }, "three-partition-count", "has 0 numbers"],
    [{ numbers: [6, 7, 7, 6] }, "three-partition-count", "has 4 numbers"],
    [{ numbers: [6, -7, 7] }, "three-partition-positive", "Number 2 is -7"],
    [{ numbers: [6, 7, 6.5] }, "three-partition-positive", "Number 3 is 6.5"],
    [{ numbers: [6, "x", 7] }, "three-partition-positive", 'Number 2 is "x"'],
    [{ numbers: [6, 7, 7, 6, 6, 9] }, "three-partition-sum", "add up to 41"],
    [
      { numbers: [7, 8, 5] },
      "three-partition-quarter",
      "Number 3 is 5. With B = 20, each must be above B/4 = 5",
    ],
    [{ numbers: [10, 6, 6, 6, 6, 6] }, "three-partition-half", "below B/2 = 10"],
    [{ numbers: [4303, 4303, 4304] }, "too-large", "smaller numbers"],
    [{ numbers: [1e30, 1e30, 1e30] }, "too-large", "smaller numbers"],
    [{ numbers: [6, 7, 7], capacity: 2 }, "bad-option", "3 or more"],
    [{ numbers: [6, 7, 7], capacty: 3 }, "unknown-key", "capacty"],
    [{ numbers: "6 7 7" }, "not-a-list", "Give a list"],
    [undefined, "not-options", "numbers"],
  ])("refuses %j", async (question, code, words) => {
    await expect(reduceThreePartition(question as never)).rejects.toMatchObject({
      name: "InputError",
      code,
      message: expect.stringContaining(words),
    });
  });
});

describe("the verdict", () => {
  test.each([true, false])("is right when solvable is %s", async (solvable) => {
    const numbers = await drawThreePartition({ triples: 3, target: 100, solvable, seed: 4 });
    const { verdict } = await decideThreePartition({ numbers }, { workLimit: 2e9 });
    expect(verdict.answer).toBe(solvable ? "yes" : "no");
    if (!solvable) return;
    const sums = verdict.handovers.map(({ members }) =>
      members.reduce((sum, at) => sum + numbers[at], 0),
    );
    expect(sums).toEqual([100, 100, 100]);
  });

  test("is undecided for a search with no work, and for a grouping that misses", async () => {
    const numbers = await drawThreePartition({ triples: 4, target: 100, solvable: true, seed: 1 });
    expect((await decideThreePartition({ numbers }, { workLimit: 0 })).verdict.answer).toBe(
      "undecided",
    );
    const plan = {
      batches: [["J0"], ["J2", "J3", "J6"], ["J1", "J4", "J5"]].map((jobs) => ({ jobs })),
    };
    expect(await judgeThreePartition({ numbers: [6, 7, 7, 6, 6, 8] }, plan)).toMatchObject({
      answer: "undecided",
      excess: String(2 * 4823),
      handovers: [
        { members: [1, 2, 5], sum: 22, arrival: 2, machineFree: 0 },
        { members: [0, 3, 4], sum: 18, arrival: 0, machineFree: 2 },
      ],
    });
  });
});

describe("exercises", () => {
  test("keep the instance of each seed", async () => {
    const kinds = ["cost", "smith", "order", "ratio", "beat", "optimum"] as const;
    const lines = [];
    for (const seed of [1, 7]) {
      for (const kind of kinds)
        lines.push(JSON.stringify({ kind, seed, ...(await drawPractice(kind, seed)) }));
    }
    await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(
      "../../samples/format-1/exercises.jsonl",
    );
  });

  test("that ask for the optimum have it proved", async () => {
    for (let seed = 0; seed < 20; seed++) {
      expect((await solve(await drawPractice("optimum", seed), { workLimit: 2e8 })).status).toBe(
        "optimal",
      );
    }
  });
});
