import { describe, expect, test } from "vitest";
import { evaluate, generate, InputError, solve } from "../../../wasm/src/index.ts";

const instance = {
  vehicles: 2,
  returnTime: 1,
  capacity: 2,
  batchTime: 5,
  jobs: [
    { id: "A", transportTime: 4, weight: 3 },
    { id: "B", transportTime: 2, weight: 1 },
    { id: "__proto__", transportTime: 3, weight: 2 },
  ],
};
const planOf = (...batches) => ({ batches: batches.map((jobs) => ({ jobs })) });
const plan = planOf(["A", "B"], ["__proto__"]);

async function expectRefusal(promise, code, message) {
  const error = await promise.catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.code).toBe(code);
  expect(error.message).toMatch(message);
}

describe("evaluate", () => {
  test("times a plan, and gives each open job the vehicle that is free first", async () => {
    expect(await evaluate(instance, plan)).toMatchObject({
      algorithm: "manual",
      cost: 64,
      guarantee: null,
      trips: [
        { job: "A", vehicle: 1, depart: 0, arrive: 4, cost: 27 },
        { job: "B", vehicle: 2, depart: 0, arrive: 2, cost: 9 },
        { job: "__proto__", vehicle: 2, depart: 3, arrive: 6, cost: 28 },
      ],
      batches: [
        { start: 4, end: 9, jobs: ["A", "B"] },
        { start: 9, end: 14, jobs: ["__proto__"] },
      ],
      summary: {
        weightedCompletion: 64,
        makespan: 14,
        machineUse: 10 / 14,
        vehicleUse: 10 / 28,
        meanWait: 5 / 3,
      },
    });
  });

  test("keeps the vehicles that the plan names", async () => {
    const trips = instance.jobs.map(({ id }) => ({ job: id, vehicle: 2 }));
    expect((await evaluate(instance, { ...plan, trips })).cost).toBe(12 * 4 + 17 * 2);
  });

  const withTrips = (...trips) => ({ ...plan, trips });
  test.each([
    ["not-a-plan", null, /plan is null/],
    ["not-a-list", {}, /no list of batches/],
    ["unknown-key", { ...plan, trip: [] }, /Did you mean "trips"/],
    ["not-a-batch", { batches: [["A", "B"]] }, /Batch 1 has no list of jobs/],
    ["empty-batch", planOf(["A", "B"], [], ["__proto__"]), /Batch 2 is empty. Remove it/],
    [
      "over-full-batch",
      planOf(["A", "B", "__proto__"]),
      /Batch 1 has 3 jobs.*capacity is 2. Move 1 job/,
    ],
    ["unknown-job", planOf(["A", "B"], ["C"]), /Batch 2 names "C"/],
    ["repeated-job", planOf(["A", "B"], ["__proto__", "A"]), /Job "A".*batch 1.*batch 2/],
    ["missing-job", planOf(["A"], ["__proto__"]), /Job "B".*no batch.*Add it/],
    ["not-a-trip", withTrips("A"), /Trip 1 is "A"/],
    ["unknown-job", withTrips({ job: "Z", vehicle: 1 }), /Trip 1 names "Z"/],
    [
      "repeated-job",
      withTrips({ job: "A", vehicle: 1 }, { job: "A", vehicle: 2 }),
      /Job "A".*two trips/,
    ],
    ["bad-vehicle", withTrips({ job: "B", vehicle: 0 }), /Job "B": vehicle is 0.*from 1 to 2/],
    ["bad-vehicle", withTrips({ job: "B", vehicle: 3 }), /vehicle is 3/],
    ["bad-vehicle", withTrips({ job: "B", vehicle: 1.5 }), /vehicle is 1.5/],
  ])("refuses a plan: %s", (code, bad, message) =>
    expectRefusal(evaluate(instance, bad), code, message),
  );
});

describe("solve", () => {
  test.each([
    [{ jobs: [{ id: "A", transportTime: -1 }] }, "negative", /Job "A": transportTime is -1/],
    [{ jobs: [{ id: "A", transportTime: 1, weight: "heavy" }] }, "not-a-number", /Job "A": weight/],
    [{ jobs: [instance.jobs[0], instance.jobs[0]] }, "repeated-id", /Job "A"/],
    [{ capacity: 0 }, "not-a-count", /capacity is 0/],
  ])("refuses an instance with %j", (change, code, message) =>
    expectRefusal(solve({ ...instance, ...change }), code, message),
  );

  test.each([
    ["paper", "not-options", /options are "paper"/],
    [{ timelimit: 1 }, "unknown-key", /Did you mean "timeLimit"/],
    [{ colour: 1 }, "unknown-key", /Use algorithm, timeLimit/],
    [{ algorithm: "papre" }, "bad-option", /Did you mean "paper"/],
    [{ timeLimit: -1 }, "bad-option", /timeLimit is -1. Give a number of seconds/],
    [{ timeLimit: NaN }, "bad-option", /timeLimit is NaN/],
    [{ workLimit: 1.5 }, "bad-option", /whole number/],
    [{ gap: 5 }, "bad-option", /0.01 for 1%/],
    [{ memoryLimit: 0 }, "bad-option", /megabytes/],
    [{ threads: 0 }, "bad-option", /threads is 0. Give a whole number from 1/],
    [{ signal: new AbortController() }, "bad-option", /signal of an AbortController/],
    [{ onProgress: true }, "bad-option", /Give a function/],
    [{ start: planOf(["A"]) }, "missing-job", /Job "B"/],
  ])("refuses the options %o", (options, code, message) =>
    expectRefusal(solve(instance, options), code, message),
  );

  test("takes undefined for an option that is not given", async () => {
    const result = await solve(instance, { algorithm: undefined, timeLimit: undefined });
    expect(result.algorithm).toBe("best");
  });

  test("reads its input once, at the call, and through a proxy", async () => {
    const mine = structuredClone(instance);
    const pending = solve(new Proxy(mine, {}), { algorithm: "fifo" });
    mine.jobs.length = 0;
    expect(await pending).toEqual(await solve(instance, { algorithm: "fifo" }));
  });

  test("gives plain data, which JSON keeps whole", async () => {
    const result = await solve(instance);
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  });

  test("reports a rule's one schedule as progress", async () => {
    const seen = [];
    const result = await solve(instance, { algorithm: "paper", onProgress: (r) => seen.push(r) });
    expect(seen).toEqual([result]);
  });
});

describe("generate", () => {
  test("gives the same instance for the same seed, and another for another", async () => {
    expect(await generate({ seed: 5 })).toEqual(await generate({ seed: 5 }));
    expect(await generate({ seed: 5 })).not.toEqual(await generate({ seed: 6 }));
  });

  test("follows its options", async () => {
    const made = await generate({ family: "fleet", jobs: 200, capacity: 6, largest: 10, load: 2 });
    expect(made).toMatchObject({
      format: 1,
      vehicles: 3,
      capacity: 6,
      returnTime: 1,
      batchTime: 24,
    });
    expect(made.jobs.at(-1).id).toBe("J200");
    expect(new Set(made.jobs.map((job) => job.weight))).toEqual(
      new Set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]),
    );
    expect((await generate({ family: "costed" })).batchCost).toBe(20_000);
  });

  test.each([
    [{ job: 5 }, "unknown-key", /Did you mean "jobs"/],
    [{ jobs: 1_000_001 }, "bad-option", /from 0 to 1000000/],
    [{ family: "normal" }, "bad-option", /uniform, correlated, costed, fleet, .* or alike/],
    [{ price: -1 }, "bad-option", /from 0 to 1000/],
    [{ returnShare: NaN }, "bad-option", /from 0 to 1000/],
    [{ capacity: 2 ** 52, load: 1000 }, "invalid", /batch time/],
  ])("refuses %o", (options, code, message) => expectRefusal(generate(options), code, message));
});
