import { describe, expect, test } from "vitest";
import { evaluate, reduceMatching, solve } from "../../../wasm/src/index.ts";
import { decideMatching, drawMatching, judgeMatching } from "../../../wasm/src/internal.ts";

/** Backtracks over the partners of the first x. */
function matches([x, ...xs]: number[], ys: number[], zs: number[], target: number): boolean {
  if (ys.length === 0) return true;
  return ys.some((y, at) => {
    const z = zs.indexOf(target - x - y);
    return z >= 0 && matches(xs, ys.toSpliced(at, 1), zs.toSpliced(z, 1), target);
  });
}

const ones = (length: number) => Array<number>(length).fill(1);

describe("reduceMatching", () => {
  test("builds the instance of the proof", async () => {
    const { instance, ...rest } = await reduceMatching({ x: [5, 9], y: [8, 12], z: [13, 13] });
    const [N, K, s] = [6n, 720n, 7200n];
    const L = N * (N + 1n) * s;
    const p = L + s;
    const H = N * (N + 2n) * s * p;
    const V = 8n * K + 2n * 14n + 20n;
    const pacers = H * ((N + 1n) * L + (p * (N + 1n) * (N + 2n)) / 2n);
    const Q = pacers + N * s * (L + p) + p * ((s * N * (N + 1n)) / 2n + V);
    expect(rest).toEqual({
      threshold: String(Q),
      triples: 2,
      target: 30,
      unit: 720,
      spare: 7200,
      leastArea: Number(V),
    });
    expect(instance).toMatchObject({
      vehicles: 1,
      capacity: 2,
      returnTime: 0,
      batchTime: Number(p),
    });
    const trips = { X1: 6475, X2: 6471, Y1: 5752, Y2: 5748, Z1: 9377, Z2: 9377 };
    expect(instance.jobs).toEqual([
      ...Object.entries(trips).map(([id, time]) => ({ id, transportTime: time, weight: time })),
      ...ones(7).map((_, at) => ({ id: `P${at}`, transportTime: Number(L), weight: Number(H) })),
    ]);
  });

  test("keeps every digit at the largest size that a refusal offers", async () => {
    const refusal = await reduceMatching({ x: [1], y: [1], z: [1e9] }).catch(String);
    const most = Number(/at most ([\d,]*\d)/.exec(refusal as string)![1].replaceAll(",", ""));
    await expect(reduceMatching({ x: [1], y: [1], z: [most - 1] })).rejects.toThrow("too large");
    const { instance, threshold } = await reduceMatching({ x: [1], y: [1], z: [most - 2] });
    expect(instance.jobs.at(-1)!.weight).toMatch(/^\d{18}$/);
    const batches = ["P0", "P1 X1", "P2 Y1", "P3 Z1"].map((ids) => ({ jobs: ids.split(" ") }));
    expect((await evaluate(instance, { batches })).exact.cost).toBe(threshold);
  });

  test("makes a no-instance of a number that passes B", async () => {
    const { instance, threshold, target } = await reduceMatching({
      x: [1, 1],
      y: [1, 1],
      z: [1, 15],
    });
    expect(target).toBe(10);
    const { status, exact } = await solve(instance, { workLimit: 2e9 });
    expect(status).toBe("optimal");
    expect(BigInt(exact.cost)).toBeGreaterThan(BigInt(threshold));
  });

  test.each([
    [{ x: [], y: [], z: [] }, "matching-count", "x", "have 0, 0 and 0 numbers"],
    [{ x: [1, 2], y: [3], z: [4, 5] }, "matching-count", "y", "have 2, 1 and 2 numbers"],
    [{ x: [1], y: [3], z: [4, 5] }, "matching-count", "z", "the same count"],
    [{ x: [1, 2], y: [3, 0], z: [4, 6] }, "matching-positive", "y", "Number 2 of y is 0"],
    [{ x: [1], y: [3], z: [-1e30] }, "matching-positive", "z", "Number 1 of z"],
    [{ x: [1.5], y: [3], z: [4] }, "matching-positive", "x", "Number 1 of x is 1.5"],
    [{ x: [1], y: ["3"], z: [4] }, "matching-positive", "y", 'Number 1 of y is "3"'],
    [{ x: Array(1), y: [3], z: [4] }, "matching-positive", "x", "a whole number"],
    [{ x: [1, 2], y: [3, 4], z: [5, 6] }, "matching-sum", undefined, "add up to 21"],
    [{ x: [1, 1e30], y: [1, 1], z: [1, 1] }, "too-large", undefined, "With t = 2"],
    [{ x: ones(12), y: ones(12), z: ones(12) }, "too-large", undefined, "Use at most 11"],
    [{ x: [1], y: [1] }, "not-a-list", "z", "Give a list"],
    [{ x: [1], y: [1], z: [1], B: 3 }, "unknown-key", "B", "not an option"],
    [undefined, "not-options", undefined, "x: [5, 9]"],
  ])("refuses %j", async (question, code, field, words) => {
    const error = await reduceMatching(question as never).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "InputError", code });
    expect(error.message).toContain(words);
    expect(error.problems[0].field).toBe(field);
  });
});

describe("the verdict on a matching", () => {
  test.each([1, 2, 3, 4, 5, 6])("agrees with brute force for seed %i", async (seed) => {
    const solvable = seed % 2 === 0;
    const { x, y, z } = await drawMatching({ triples: 3, target: 30, solvable, seed });
    expect(matches(x, y, z, 30)).toBe(solvable);
    const { verdict } = await decideMatching({ x, y, z }, { workLimit: 2e9 });
    expect(verdict.answer).toBe(solvable ? "yes" : "no");
    if (!solvable) return;
    const found = verdict.entries.map(({ job }) => [...x, ...y, ...z][job]);
    expect([0, 3, 6].map((at) => found[at] + found[at + 1] + found[at + 2])).toEqual([30, 30, 30]);
  });

  test("shows an overdraft as a late pacer", async () => {
    const batches = ["P0", "X1 P1", "Z1 P2", "Y1 P3"].map((ids) => ({ jobs: ids.split(" ") }));
    expect(await judgeMatching({ x: [5], y: [8], z: [17] }, { batches })).toMatchObject({
      answer: "undecided",
      area: 185 - 368,
      entries: [
        { job: 0, balance: 185, units: 1, change: 5, lateness: 0 },
        { job: 2, balance: -368, units: -2, change: -8, lateness: 368 },
        { job: 1, balance: 0, units: 0, change: 0, lateness: 368 },
      ],
    });
  });
});
