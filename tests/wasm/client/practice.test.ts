import { describe, expect, test } from "vitest";
import { type CompleteInstance, evaluate, type Plan, solve } from "../../../wasm/src/index.ts";
import { advise, drawPractice, mistakenAnswers, reviewOrder } from "../../../wasm/src/internal.ts";
import {
  COST_MISTAKES,
  ORDER_MISTAKES,
  RATIO_MISTAKES,
} from "../../../wasm/src/protocol/practice.ts";

// The core's account of each mistake, against a reckoning that shares no code or method with it.

interface Job {
  id: string;
  transportTime: number;
  weight: number;
}
type Small = CompleteInstance & {
  returnTime: number;
  batchTime: number;
  batchCost: number;
  jobs: Job[];
};

/** Small numbers, so that ties, zeros and jobs that arrive just in time are common. */
function instances(count: number): Small[] {
  let state = 14;
  const upTo = (most: number) => (state = (state * 48271) % 2147483647) % (most + 1);
  return Array.from({ length: count }, () => ({
    format: 1,
    vehicles: upTo(2) === 0 ? 2 + upTo(1) : 1,
    capacity: 1 + upTo(3),
    returnTime: upTo(2),
    batchTime: upTo(9),
    batchCost: upTo(2) === 0 ? 1 + upTo(20) : 0,
    jobs: [..."ABCDEF".slice(0, 1 + upTo(5))].map((id) => ({
      id,
      transportTime: upTo(6),
      weight: upTo(4),
    })),
  }));
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const compare = (a: number, b: number) => Number(a > b) - Number(a < b);

/** A job's key in the order that a mistake gives. Equal fractions of small integers divide alike. */
function keyOf({ returnTime, batchTime, capacity }: Small, mistake: string) {
  return ({ transportTime, weight }: Job): number => {
    const ratio = (back: number, batch: number) =>
      weight === 0 ? Infinity : ((transportTime + back) * capacity + batch) / weight;
    const keys: Record<string, number> = {
      listedOrder: 0,
      reversed: -ratio(returnTime, batchTime),
      shortestFirst: transportTime,
      urgentFirst: -weight,
      noShare: ratio(returnTime, 0),
      noReturnInRatio: ratio(0, batchTime),
      bareRatio: ratio(0, 0),
      wholeBatchTime: ratio(returnTime, batchTime * capacity),
    };
    return keys[mistake] ?? ratio(returnTime, batchTime);
  };
}

/** Runs the plant one tick of the clock at a time. */
function simulate(instance: Small, mistake: string, listed: boolean, given?: Job[][]) {
  const { returnTime, batchTime, batchCost } = instance;
  const key = keyOf(instance, listed ? "listedOrder" : mistake);
  const order = (instance.jobs as Job[]).toSorted((a, b) => compare(key(a), key(b)));
  const fleet = { oneVehicle: 1, allAtOnce: order.length }[mistake] ?? instance.vehicles;
  const room = { alone: 1, noCapacity: order.length }[mistake] ?? instance.capacity;

  const arrival = new Map<Job, number>();
  const back = Array<number>(fleet).fill(0);
  for (let now = 0; arrival.size < order.length; now++) {
    while (back.includes(now) && arrival.size < order.length) {
      const job = order[arrival.size];
      arrival.set(job, now + job.transportTime + (mistake === "returnFirst" ? returnTime : 0));
      back[back.indexOf(now)] += job.transportTime + (mistake === "noReturn" ? 0 : returnTime);
    }
  }

  const batches: Job[][] = [];
  let [cost, free] = [0, 0];
  for (let now = 0; batches.flat().length < order.length;) {
    const left = order.filter((job) => !batches.flat().includes(job));
    const by = (time: number) => left.filter((job) => Number(arrival.get(job)) <= time);
    const there = mistake === "justInTime" && by(now - 1).length > 0 ? by(now - 1) : by(now);
    const fixed =
      mistake === "fullBatches" || mistake === "alone"
        ? left.slice(0, room)
        : given?.[batches.length];
    const batch = fixed ?? there.slice(0, room);
    const busy = now < free && mistake !== "overlap";
    if (busy || batch.length === 0 || !batch.every((job) => there.includes(job))) {
      now++;
      continue;
    }
    batches.push(batch);
    free = now + batchTime * (mistake === "timePerJob" ? batch.length : 1);
    for (const job of batch) {
      const done = { starts: now, arrivals: arrival.get(job) }[mistake] ?? free;
      cost += done * (mistake === "noWeights" ? 1 : job.weight);
    }
    if (mistake === "overlap") now = 0;
  }
  if (mistake !== "noBatchCost") cost += batchCost * batches.length;
  return { batches, cost: mistake === "lastEnd" ? free : cost };
}

describe("the number that a mistake gives", () => {
  test.each(["cost", "order"] as const)("is the simulation's for %s", async (practice) => {
    const listed = practice === "cost";
    const mistakes = listed
      ? COST_MISTAKES.slice(0, COST_MISTAKES.indexOf("justInTime"))
      : COST_MISTAKES;
    const telling = new Set<string>();
    for (const instance of instances(300)) {
      const right = simulate(instance, "none", listed);
      expect((await solve(instance, { algorithm: listed ? "fifo" : "paper" })).cost).toBe(
        right.cost,
      );
      const outcomes = new Map(await mistakenAnswers(practice, instance));
      for (const mistake of mistakes) {
        const given = listed || mistake === "overlap" ? right.batches : undefined;
        const { cost } = simulate(instance, mistake, listed, given);
        expect(
          Number(outcomes.get(mistake) ?? right.cost),
          `${mistake} on ${JSON.stringify(instance)}`,
        ).toBe(cost);
      }
      for (const [mistake, cost] of outcomes) if (Number(cost) !== right.cost) telling.add(mistake);
    }
    expect(telling).toEqual(new Set(mistakes));
  });

  test("is given even if it is right, unless the mistake changes no step", async () => {
    // The machine is so slow that B is there in time with or without the way back.
    const jobs = [1, 1].map((transportTime) => ({ transportTime, weight: 1 }));
    const outcomes = new Map(
      await mistakenAnswers("cost", { capacity: 1, batchTime: 9, returnTime: 1, jobs }),
    );
    expect(outcomes.get("noReturn")).toBe("29");
    for (const idle of ["noWeights", "oneVehicle", "noBatchCost", "alone"] as const) {
      expect(outcomes.has(idle)).toBe(false);
    }
  });

  test("keeps decimals exact, and a forgotten weight is 1 at any scale", async () => {
    const jobs = [{ transportTime: 0.1, weight: 0.25 }];
    const outcomes = await mistakenAnswers("cost", {
      capacity: 1,
      batchTime: 0.2,
      batchCost: 0.0001,
      jobs,
    });
    expect(Object.fromEntries(outcomes)).toEqual({
      noWeights: "0.3001",
      starts: "0.0251",
      arrivals: "0.0251",
      lastEnd: "0.3",
      noBatchCost: "0.075",
    });
  });

  test("is the formula's for Theorem 2", async () => {
    const seen = new Set<string>();
    for (const instance of instances(300)) {
      const { capacity: c, batchTime: p, returnTime } = instance;
      const outcomes = new Map(await mistakenAnswers("ratio", instance));
      const times = instance.jobs.map((job) => Number(job.transportTime)).sort(compare);
      const trips = (some: number[], returns = some.length) => sum(some) + returns * returnTime;
      const longest = times.slice(-c);
      const [a, beta] = [Math.min(times[0], Math.floor(p / c)), Math.max(p, trips(longest))];
      if (instance.vehicles > 1 || instance.batchCost > 0 || c < 2 || beta === 0) {
        expect(outcomes.size).toBe(0);
        continue;
      }
      const ratio = (b: number, least = a) => (3 * b) / (least + b);
      const expected = {
        largerA: ratio(beta, Math.max(times[0], Math.floor(p / c))),
        unroundedA: ratio(beta, Math.min(times[0], p / c)),
        noReturns: ratio(Math.max(p, trips(longest, 0))),
        oneReturn: ratio(Math.max(p, trips(longest, 1))),
        longestTrip: ratio(Math.max(p, trips(times.slice(-1)))),
        everyTrip: ratio(Math.max(p, trips(times))),
        shortestTrips: ratio(Math.max(p, trips(times.slice(0, c)))),
        smallerBeta: ratio(Math.min(p, trips(longest))),
        noFactor: beta / (a + beta),
        exchanged: ratio(a, beta),
      };
      for (const mistake of RATIO_MISTAKES) {
        if (Number.isNaN(expected[mistake])) expect(outcomes.has(mistake)).toBe(false);
        else
          expect(outcomes.get(mistake) ?? ratio(beta), mistake).toBeCloseTo(expected[mistake], 12);
        if (outcomes.has(mistake)) seen.add(mistake);
      }
    }
    expect(seen).toEqual(new Set(RATIO_MISTAKES));
  });
});

test("an order is put down to the mistakes that sort it, and its ties are exact", async () => {
  const seen = new Set<string>();
  for (const instance of instances(100)) {
    const { returnTime, batchTime, capacity } = instance;
    const possible: Record<string, boolean> = {
      noShare: batchTime > 0,
      noReturnInRatio: returnTime > 0,
      bareRatio: batchTime * returnTime > 0,
      wholeBatchTime: batchTime > 0 && capacity > 1,
    };
    for (const made of ["listedOrder", ...ORDER_MISTAKES]) {
      const key = keyOf(instance, made);
      const order = (instance.jobs as Job[]).toSorted((a, b) => compare(key(a), key(b)));
      const stepsBy = (mistake: string) => {
        const keys = order.map(keyOf(instance, mistake));
        return keys.slice(1).map((next, at) => compare(keys[at], next));
      };
      const mistakes = ORDER_MISTAKES.filter(
        (mistake) =>
          possible[mistake] !== false &&
          !stepsBy(mistake).includes(1) &&
          stepsBy(mistake).includes(-1),
      );
      expect(
        await reviewOrder(
          instance,
          order.map(({ id }) => id),
        ),
      ).toEqual({ steps: stepsBy("none"), mistakes });
      for (const mistake of mistakes) seen.add(mistake);
    }
  }
  expect(seen).toEqual(new Set(ORDER_MISTAKES));
});

/** Every plan that is one change away, by the change's name. */
function neighbours({ vehicles, capacity }: CompleteInstance, plan: Required<Plan>) {
  const batches = plan.batches.map(({ jobs }) => jobs);
  const found = new Map<string, Plan>();
  const add = (name: unknown[], changed: string[][], trips = plan.trips) => {
    if (changed.some((jobs) => jobs.length > capacity)) return;
    found.set(name.join(), {
      batches: changed.filter((jobs) => jobs.length > 0).map((jobs) => ({ jobs })),
      trips,
    });
  };
  for (const job of batches.flat()) {
    const rest = batches.map((jobs) => jobs.filter((other) => other !== job));
    rest.forEach((jobs, at) => add(["join", job, at + 1], rest.with(at, [...jobs, job])));
    for (let at = 0; at <= rest.length; at++)
      add(["alone", job, at + 1], rest.toSpliced(at, 0, [job]));
    for (const other of batches.flat()) {
      const swap = (id: string) => ({ [job]: other, [other]: job })[id] ?? id;
      add(
        ["swap", job, other],
        batches.map((jobs) => jobs.map(swap)),
      );
    }
    for (let vehicle = 1; vehicle <= vehicles; vehicle++) {
      add(
        ["carry", job, vehicle],
        batches,
        plan.trips.map((trip) => (trip.job === job ? { job, vehicle } : trip)),
      );
    }
  }
  batches
    .slice(1)
    .forEach((next, at) =>
      add(["merge", batches[at][0], at + 1], batches.toSpliced(at, 2, [...batches[at], ...next])),
    );
  return found;
}

describe("advice", () => {
  test("names the change that saves most, and saves what it says", async () => {
    const kinds = new Set<string | undefined>();
    const pairs = [[..."AB"], [..."CD"]].map((jobs) => ({ jobs }));
    const merging = { ...(await drawPractice("optimum", 1)), capacity: 4, batchCost: 900 };
    const cases: [CompleteInstance, Plan?][] = [
      [merging, { batches: pairs }],
      [
        { ...merging, capacity: 2, batchTime: 0 },
        { batches: pairs, trips: [..."ABCD"].map((job) => ({ job, vehicle: 1 })) },
      ],
      ...instances(60).map((one): [Small] => [one]),
    ];
    for (const [instance, given] of cases) {
      const plan = await (given
        ? evaluate(instance, given)
        : solve(instance, { algorithm: "fifo" }));
      const savings = new Map<string, number>();
      for (const [name, changed] of neighbours(instance, plan)) {
        savings.set(name, plan.cost - (await evaluate(instance, changed)).cost);
      }
      const advice = await advise(instance, plan);
      expect(Number(advice?.saving ?? 0)).toBe(Math.max(...savings.values()));
      if (advice)
        expect(savings.get([advice.kind, advice.job, advice.target].join())).toBe(
          Number(advice.saving),
        );
      kinds.add(advice?.kind);
    }
    expect(kinds).toEqual(new Set(["join", "alone", "swap", "carry", "merge", undefined]));
  });

  test("swaps neighbours if that helps, and looks past a job with no time and no weight", async () => {
    const swapFor = (...jobs: number[][]) =>
      advise(
        {
          capacity: 1,
          batchTime: 0,
          jobs: jobs.map(([transportTime, weight]) => ({ transportTime, weight })),
        },
        { batches: jobs.map((_, at) => ({ jobs: [`J${at + 1}`] })) },
        true,
      );
    expect(await swapFor([9, 1], [5, 1], [0.5, 1])).toEqual({
      kind: "swap",
      job: "J2",
      target: "J3",
      saving: "4.5",
    });
    expect(await swapFor([9, 1], [0, 0], [1, 1])).toMatchObject({
      job: "J1",
      target: "J3",
      saving: "8",
    });
    expect(await swapFor([2, 2], [0, 0], [1, 1])).toBeUndefined();
  });
});
