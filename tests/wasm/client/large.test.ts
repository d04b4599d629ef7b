import { afterEach, expect, test, vi } from "vitest";
import { writeSchedule as writeInOnePart } from "../../../wasm/src/formats/write/write-schedule.ts";
import {
  evaluate,
  generate,
  readInstance,
  solve,
  writeInstance,
  writeSchedule,
} from "../../../wasm/src/index.ts";
import { assertFeasible } from "../support/feasibility.ts";
import { startSearch } from "../support/searches.ts";

// With this many jobs, the caller's share of the work is done in slices.
const large = await generate({ family: "fleet", jobs: 40_000 });

/** By this thread's clock every step then fills a slice, however fast the machine. */
function hurryClock() {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
}

afterEach(() => void vi.restoreAllMocks());

test("a result made in slices is whole and plain, and other tasks run meanwhile", async () => {
  hurryClock();
  const pauses = vi.spyOn(globalThis, "setImmediate");
  const result = await solve(large, { algorithm: "paper" });
  expect(pauses.mock.calls.length).toBeGreaterThan(20);
  assertFeasible(large, result);
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  expect(await evaluate(large, result)).toEqual({
    ...result,
    algorithm: "manual",
    guarantee: null,
  });
});

test("the instance and the start may be changed as soon as the call returns", async () => {
  const start = await solve(large, { algorithm: "rebatched" });
  hurryClock();
  for (const options of [{ algorithm: "paper" }, { workLimit: 0, start }]) {
    const [mine, myOptions] = structuredClone([large, options]);
    const pending = solve(mine, myOptions);
    for (const job of mine.jobs) Object.assign(job, { id: "same", transportTime: -1 });
    mine.capacity = myOptions.algorithm = 0;
    myOptions.start?.batches.splice(0);
    expect(await pending).toEqual(await solve(large, options));
  }
});

test("a repeated id and a lone decimal are noticed at the very end", async () => {
  hurryClock();
  const withLast = (job) => ({ ...large, jobs: [...large.jobs, job] });
  await expect(solve(withLast({ id: "J7", transportTime: 1 }))).rejects.toMatchObject({
    code: "repeated-id",
    position: 40_001,
    message: expect.stringContaining("by job 7"),
  });
  const instance = withLast({ id: "last", transportTime: 0.125, weight: 0.5 });
  const { depart, arrive } = (await solve(instance, { algorithm: "fifo" })).trips.at(-1);
  expect(arrive - depart).toBe(0.125);
});

test("an abort ends with the lists that are already made", async () => {
  const search = startSearch(solve, large);
  await search.reported(1);
  const result = await search.abort();
  expect(result.trips).toBe(search.reports.at(-1).trips);
  expect([result.search.stopped, search.reports.at(-1).search.stopped]).toEqual(["abort", null]);
});

test("an abort before the first schedule waits for it, and reports nothing", async () => {
  const search = startSearch(solve, large);
  const result = await search.abort();
  assertFeasible(large, result);
  expect([result.search.stopped, search.reports]).toEqual(["abort", []]);
});

test("an error in onProgress rejects, even if the search ended before it was called", async () => {
  hurryClock();
  const onProgress = vi.fn(() => {
    throw new Error("mine");
  });
  await expect(solve(large, { timeLimit: 0, onProgress })).rejects.toThrow("mine");
  expect(onProgress).toHaveBeenCalledOnce();
});

test.each(["json", "csv"])("a large schedule comes back whole from %s", async (format) => {
  // Past 2^53 a cost is a string, so a column holds both kinds.
  const last = { id: "a, b", transportTime: 0.25, weight: 10 ** 12 + 1 };
  const instance = { ...large, name: "Large", jobs: [...large.jobs, last] };
  const result = await solve(instance, { algorithm: "fifo" });
  const [mine, options] = structuredClone([result, { format, instance }]);
  const pending = writeSchedule(mine, options);
  for (const item of [...mine.trips, ...options.instance.jobs]) item.vehicle = item.weight = 0;

  const text = await pending;
  expect(text === writeInOnePart(result, { format, instance })).toBe(true);
  const read = await readInstance(text);
  expect(read.instance).toStrictEqual(instance);
  expect((await evaluate(instance, read.plan)).exact).toEqual(result.exact);
});

test("a long list is refused for one job that differs, and is left as it was", async () => {
  const before = structuredClone(large);
  expect((await readInstance(await writeInstance(large))).instance).toStrictEqual(before);
  expect(large).toStrictEqual(before);
  for (const [job, code] of [
    [{ id: "x", transportTime: 1, weihgt: 1 }, "unknown-key"],
    [{ id: "x", transportTime: -1, weight: 1 }, "negative"],
    [null, "not-a-job"],
  ]) {
    const jobs = [...large.jobs, job];
    await expect(writeInstance({ ...large, jobs })).rejects.toMatchObject({
      code,
      position: 40_001,
    });
  }
});
