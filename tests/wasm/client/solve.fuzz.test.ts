import { expect } from "vitest";
import { evaluate, generate, InputError, solve } from "../../../wasm/src/index.ts";
import { familyNames } from "../../../wasm/src/model/families.ts";
import { algorithmNames } from "../../../wasm/src/model/algorithms.ts";
import { tinyInstance } from "../support/cases.ts";
import { assertFeasible, exact } from "../support/feasibility.ts";
import { fuzz } from "../support/fuzz.ts";

const workLimit = 100_000;

const junk = [
  ...[
    undefined,
    null,
    true,
    NaN,
    Infinity,
    -1,
    -0,
    0,
    0.5,
    1e-7,
    2 ** 31,
    2 ** 32,
    2 ** 53,
    1e300,
    7n,
  ],
  ...[
    "",
    "x",
    "J1",
    "__proto__",
    "1e18",
    "1e-6",
    "999999999999999999",
    [],
    [[]],
    [1, 0],
    {},
    () => 1,
  ],
];

/** A copy in which one value, at any depth, is replaced, removed or repeated. */
function spoil(value, random) {
  const keys = Object.keys(Object(value) === value ? value : {});
  if (keys.length === 0 || random.chance(0.05)) return random.pick(junk);
  const copy = Array.isArray(value) ? [...value] : { ...value };
  const key = random.pick(keys);
  if (random.chance(0.1)) delete copy[key];
  else if (Array.isArray(copy) && random.chance(0.2)) copy.push(copy[key]);
  else copy[key] = spoil(copy[key], random);
  return copy;
}

/** Bad input may be refused, clearly, but must never reach the core or break it. */
async function answerOrRefusal(promise) {
  try {
    return await promise;
  } catch (error) {
    if (!(error instanceof InputError) || error.code === "invalid") throw error;
    expect(error.message).not.toMatch(/\[object/);
  }
}

function randomPlan({ jobs, capacity, vehicles }, random) {
  const left = jobs.map((job) => job.id);
  const trips = left
    .filter(() => random.chance(0.7))
    .map((job) => ({ job, vehicle: 1 + random.int(vehicles) }));
  const batches = [];
  while (left.length > 0) {
    const length = 1 + random.int(Math.min(capacity, left.length));
    batches.push({
      jobs: Array.from({ length }, () => left.splice(random.int(left.length), 1)[0]),
    });
  }
  return { batches, trips };
}

/** Multiplies times by 10^time and weights by 10^weight, through their text, so exactly. */
function rescale(instance, time, weight) {
  const shift = (value, power) => {
    const digits = String(exact(value) * 10n ** BigInt(power + 6)).padStart(19, "0");
    return `${digits.slice(0, -18)}.${digits.slice(-18, -12)}`;
  };
  return {
    ...instance,
    returnTime: shift(instance.returnTime, time),
    batchTime: shift(instance.batchTime, time),
    batchCost: [instance.batchCost].flat().map((step) => shift(step, time + weight)),
    jobs: instance.jobs.map((job) => ({
      id: job.id,
      transportTime: shift(job.transportTime, time),
      weight: shift(job.weight, weight),
    })),
  };
}

fuzz("no plan beats any algorithm's bound", 200, async (random) => {
  const instance = tinyInstance(random);
  const results = await Promise.all([
    evaluate(instance, randomPlan(instance, random)),
    solve(instance, { workLimit: random.int(3000), start: randomPlan(instance, random) }),
    ...algorithmNames.map((algorithm) => solve(instance, { algorithm, workLimit })),
  ]);
  for (const result of results) assertFeasible(instance, result);
  const highestBound = Math.max(...results.map((result) => result.lowerBound));
  expect(highestBound).toBeLessThanOrEqual(Math.min(...results.map((result) => result.cost)));
});

fuzz(
  "a change of units changes no decision, from millionths to 128-bit costs",
  200,
  async (random) => {
    const instance = tinyInstance(random);
    const [time, weight] = random.pick([
      [-6, 0],
      [-3, -3],
      [0, -6],
      [-1, 12],
      [13, -2],
      [13, 11],
    ]);
    const scaled = rescale(instance, time, weight);
    const algorithm = random.pick(["paper", "wspt", "fifo"]);
    const [before, after] = await Promise.all(
      [instance, scaled].map((each) => solve(each, { algorithm })),
    );
    assertFeasible(scaled, after);
    expect(after.batches.map(({ jobs }) => jobs)).toEqual(before.batches.map(({ jobs }) => jobs));

    const best = await solve(scaled, { workLimit });
    assertFeasible(scaled, best);
    expect(exact(after.exact.lowerBound)).toBeLessThanOrEqual(exact(best.exact.cost));
  },
);

fuzz("spoilt instances, options and plans are solved or refused", 600, async (random) => {
  const instance = tinyInstance(random);
  const options = {
    algorithm: random.pick(algorithmNames),
    gap: 0,
    seed: 1,
    memoryLimit: 8,
    timeLimit: 9,
  };
  const results = await Promise.all(
    [
      solve(spoil(instance, random), { ...options, workLimit }),
      solve(instance, spoil(options, random)),
      evaluate(instance, spoil(randomPlan(instance, random), random)),
    ].map(answerOrRefusal),
  );
  if (results[0]) expect(results[0].lowerBound).toBeLessThanOrEqual(results[0].cost);
  for (const result of results.slice(1)) if (result) assertFeasible(instance, result);
});

fuzz("whatever is generated can be solved", 200, async (random) => {
  const family = random.pick([...familyNames]);
  const recipe = {
    family,
    jobs: random.int(30),
    vehicles: 2,
    capacity: 3,
    load: 1,
    largest: 50,
    price: random.pick([undefined, 0, 5]),
    returnShare: 0.5,
    seed: 1,
  };
  const instance = await answerOrRefusal(generate(spoil(recipe, random)));
  if (instance) assertFeasible(instance, await solve(instance, { workLimit }));
});
