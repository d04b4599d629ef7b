import { expect, test } from "vitest";
import { evaluate, explain, solve } from "../../../wasm/src/index.ts";
import { plantNumberNames } from "../../../wasm/src/model/fields.ts";
import { assertFeasible } from "../support/feasibility.ts";

async function checked(instance, algorithm = "fifo") {
  const result = await solve(instance, { algorithm });
  assertFeasible(instance, result);
  return result;
}

const oneJob = (transportTime, weight, plant = {}) => ({
  capacity: 1,
  batchTime: 0,
  ...plant,
  jobs: [{ transportTime, weight }],
});

test("0.1 + 0.2 arrives at 0.3", async () => {
  const jobs = [{ transportTime: 0.1 }, { transportTime: 0.2, weight: 2.5 }];
  const { trips, cost, exact, summary } = await checked({ capacity: 1, batchTime: 0, jobs });
  expect(trips[1]).toEqual({ job: "J2", vehicle: 1, depart: 0.1, arrive: 0.3, cost: 0.75 });
  expect([cost, exact.cost, summary.makespan]).toEqual([0.85, "0.85", 0.3]);
});

test("a batch cost keeps decimals that times and weights lack", async () => {
  expect((await checked(oneJob(2, 3, { batchCost: 0.000125 }))).exact.cost).toBe("6.000125");
});

test("a batch cost table repeats its last step", async () => {
  const jobs = Array(4).fill({ transportTime: 0, weight: 0 });
  const { summary } = await checked({ capacity: 1, batchTime: 1, batchCost: [5, 7.5], jobs });
  expect(summary.batchingCost).toBe(12.5);
});

test("twelve decimals of cost are all kept, with no exponent", async () => {
  const { exact, trips, cost } = await checked(oneJob(0.000001, 0.000003));
  expect([exact.cost, trips[0].cost, cost]).toEqual(["0.000000000003", "0.000000000003", 3e-12]);
});

test("a seventh decimal is rounded, with a notice", async () => {
  const { cost, notices } = await solve(oneJob(1.23456789, 1));
  expect(cost).toBe(1.234568);
  expect(notices).toMatchObject([{ code: "rounded", job: "J1", field: "transportTime" }]);
});

test("integers past 2^53 travel as strings, in and out", async () => {
  const { trips, batches, exact } = await checked(oneJob("9007199254740993", 1000003));
  expect([trips[0].arrive, batches[0].end]).toEqual(["9007199254740993", "9007199254740993"]);
  expect(exact.cost).toBe(String(9007199254740993n * 1000003n));
  expect((await checked(oneJob(Number.MAX_SAFE_INTEGER, 1))).trips[0].arrive).toBe(2 ** 53 - 1);
});

test("a schedule that misses the optimum only past a double's digits is not called optimal", async () => {
  const jobs = [
    { id: "big", transportTime: 0, weight: 1e15 },
    { id: "A", transportTime: 0, weight: 1 },
    { id: "B", transportTime: 0, weight: 2 },
  ];
  const instance = { capacity: 1, batchTime: 1, batchCost: "1000000000000000000000", jobs };
  const result = await evaluate(instance, {
    batches: ["big", "A", "B"].map((id) => ({ jobs: [id] })),
  });
  assertFeasible(instance, result);
  expect(result.lowerBound).toBe(result.cost);
  expect(result.status).toBe("feasible");
  expect(result.gap).toBeGreaterThan(0);
});

test.each([
  [
    "horizon",
    oneJob("1000000000000000000", 1),
    oneJob("1000000000000000000", 1, { batchTime: 1 }),
    "transportTime",
  ],
  [
    "scaled horizon",
    oneJob("999999999999.999999", 1),
    oneJob("1000000000000.000001", 1),
    "transportTime",
  ],
  ["scaled weight", oneJob(1, "99999999999999999.9"), oneJob(1, "100000000000000000.1"), "weight"],
  ["cost", oneJob("1e16", "1e16"), oneJob("1e16", "10000000000000001"), "weight"],
  [
    "batching cost",
    oneJob(1, 1, { batchCost: "1e32" }),
    oneJob(0.5, 1, { batchCost: "1e32" }),
    "batchCost",
  ],
])(
  "the limit on the %s is reached exactly, and refused beyond",
  async (_, within, beyond, field) => {
    expect((await solve(within)).status).toBe("optimal");
    await expect(solve(beyond)).rejects.toMatchObject({
      name: "InputError",
      code: "too-large",
      field,
    });
  },
);

test("a huge fleet and capacity cost nothing, and any vehicle can be named", async () => {
  const most = Number.MAX_SAFE_INTEGER;
  const jobs = [{ transportTime: 3 }, { transportTime: 2 }];
  const instance = { vehicles: most, capacity: most, batchTime: 4, jobs };
  expect((await checked(instance, "paper")).cost).toBe(16);
  const plan = { batches: [{ jobs: ["J1", "J2"] }], trips: [{ job: "J1", vehicle: most }] };
  const { trips, cost } = await evaluate(instance, plan);
  expect([trips.map((trip) => trip.vehicle), cost]).toEqual([[most, 1], 14]);
});

test("a batch cost that passes its limit only over many batches is refused by every call", async () => {
  const jobs = Array(2).fill({ transportTime: 0.5 });
  const instance = { capacity: 1, batchTime: 1, batchCost: "6e30", jobs };
  const plan = { batches: [{ jobs: ["J1"] }, { jobs: ["J2"] }] };
  for (const call of [solve, explain, (given) => evaluate(given, plan)]) {
    await expect(call(instance)).rejects.toMatchObject({
      code: "too-large",
      field: "batchCost",
      message: expect.stringMatching(/above 1e31, .* to 1 decimal place\./),
    });
  }
});

test.each(plantNumberNames)("%s reaches the core", async (field) => {
  const plant = Object.fromEntries(plantNumberNames.map((name) => [name, 1]));
  const jobs = [0, 0, 0, 20].map((transportTime) => ({ transportTime }));
  const instance = { ...plant, batchTime: 3, jobs };
  const changed = { ...instance, [field]: instance[field] + 1 };
  expect((await solve(changed)).cost).not.toBe((await solve(instance)).cost);
});

test("no jobs is an empty schedule of cost 0", async () => {
  expect(
    await checked({ capacity: 1, batchTime: 3, batchCost: 2, jobs: [] }, "best"),
  ).toMatchObject({
    status: "optimal",
    cost: 0,
    trips: [],
    batches: [],
    summary: { makespan: 0, machineUse: 0, vehicleUse: 0, meanWait: 0 },
  });
});
