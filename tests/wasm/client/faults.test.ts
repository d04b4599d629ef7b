import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { smallCases } from "../support/cases.ts";
import { assertFeasible } from "../support/feasibility.ts";
import { endlessInstance, startSearch } from "../support/searches.ts";

// Real workers, which these tests can see, end, and have run a script of theirs first.
const lab = vi.hoisted(() => ({ workers: [], preludes: [] }));
vi.mock("node:worker_threads", async (original) => {
  const threads = await original();
  class Worker extends threads.Worker {
    constructor(source, options) {
      super(`${lab.preludes.shift() ?? ""};${source}`, options);
      lab.workers.push(this);
    }
  }
  return { ...threads, Worker };
});

// With one core no search has a partner, whose worker would upset the counts.
vi.mock("node:os", async (original) => ({ ...(await original()), availableParallelism: () => 1 }));

/** Runs `script` in the worker once it has sent its first report. */
const afterFirstReport = (script) => `{
  const port = require("node:worker_threads").parentPort, post = port.postMessage;
  port.postMessage = (reply) => {
    post.call(port, reply);
    if (reply.type === "progress") { ${script} }
  };
}`;
const hang = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)";
const noMoreMemory = "WebAssembly.Memory.prototype.grow = () => { throw new RangeError(); }";

const { instance: small, paperCost } = smallCases.find(({ instance }) => instance.jobs.length > 4);
const running = () => lab.workers.filter((worker) => worker.threadId >= 0);
let solve, evaluate, generate, call;

async function expectWorking() {
  expect((await solve(small, { algorithm: "paper" })).cost).toBe(paperCost);
}

beforeEach(async () => {
  vi.resetModules();
  ({ solve, evaluate, generate } = await import("../../../wasm/src/index.ts"));
  ({ call } = await import("../../../wasm/src/client/workers.ts"));
});

afterEach(async () => {
  vi.useRealTimers();
  lab.preludes.length = 0;
  await Promise.all(lab.workers.splice(0).map((worker) => worker.terminate()));
});

test("10,000 calls, good and bad mixed, leave the heap flat and the answers right", async () => {
  const refused = (promise) => expect(promise).rejects.toMatchObject({ name: "InputError" });
  async function fiveCalls(round) {
    const { instance, paperCost, bestKnown } = smallCases[round % smallCases.length];
    const paper = await solve(instance, { algorithm: "paper" });
    const best = await solve(instance, { workLimit: 2000 });
    expect([paper.cost, (await evaluate(instance, paper)).cost]).toEqual([paperCost, paperCost]);
    expect(best.lowerBound <= bestKnown && bestKnown <= best.cost).toBe(true);
    // The first is refused on this thread, the second by an exception in the core.
    await refused(solve({ ...instance, capacity: 0 }));
    await refused(generate({ capacity: 2 ** 52, load: 1000 }));
  }

  for (let round = 0; round < smallCases.length; round++) await fiveCalls(round);
  const before = await call("measureHeap");
  for (let round = 0; round < 2000; round++) await fiveCalls(round);
  expect(before.allocated).toBeGreaterThan(0);
  expect(await call("measureHeap")).toEqual(before);
  expect(lab.workers).toHaveLength(1);
});

test.each([
  { capacity: 2 ** 52, load: 1000 },
  { capacity: 2 ** 52, load: 1 },
  { capacity: 1000, jobs: 1_000_000, largest: 1e9 },
])("the core's own refusal of %o is a message of the catalogue", async (recipe) => {
  const error = await generate(recipe).catch((thrown) => thrown);
  expect([error.code, error.phrase]).toEqual(["invalid", { text: error.message }]);
});

test("an aborted search frees all that it held", async () => {
  const endless = await generate(endlessInstance);
  await solve(endless, { workLimit: 1000 });
  const { allocated } = await call("measureHeap");
  const search = startSearch(solve, endless);
  await search.reported(2);
  await search.abort();
  await expect
    .poll(async () => (await call("measureHeap")).allocated, { timeout: 60_000 })
    .toBe(allocated);
});

test("twenty endless searches share a few workers, and starve neither each other nor a quick call", async () => {
  const endless = await generate(endlessInstance);
  const searches = Array.from({ length: 20 }, () => startSearch(solve, endless));
  await Promise.all(searches.map((search) => search.reported(2)));
  await expectWorking();
  await Promise.all(searches.map((search) => search.abort()));
  expect(lab.workers.length).toBeLessThanOrEqual(4);
});

test("large calls, even if they never let go, leave one worker for the small ones", async () => {
  const large = await generate({ jobs: 20_000 });
  await lab.workers[0].terminate();
  lab.preludes.push(...Array(4).fill(afterFirstReport(hang)));
  const searches = Array.from({ length: 6 }, () => startSearch(solve, large));
  await vi.waitUntil(() => searches.some(({ reports }) => reports.length > 0), 100_000);
  expect(
    (await evaluate(small, { batches: small.jobs.map(({ id }) => ({ jobs: [id] })) })).algorithm,
  ).toBe("manual");

  // Only their workers' deaths can end them.
  lab.preludes.length = 0;
  const endings = Promise.allSettled(searches.map((search) => search.abort()));
  await Promise.all(running().map((worker) => worker.terminate()));
  await endings;
});

test("a worker that is killed is replaced, and its best schedule is kept", async () => {
  const endless = await generate(endlessInstance);
  const search = startSearch(solve, endless);
  await search.reported(2);
  await lab.workers[0].terminate();

  const result = await search.result;
  assertFeasible(endless, result);
  expect(result.exact).toEqual(search.reports.at(-1).exact);
  expect(result).toMatchObject({
    search: { stopped: "failure" },
    notices: [{ code: "worker-failed" }],
  });
  await expectWorking();
  expect(lab.workers).toHaveLength(2);
});

test("a search that runs out of memory keeps its best schedule", async () => {
  lab.preludes.push(afterFirstReport(noMoreMemory));
  const large = await generate({ jobs: 100_000 });
  const search = startSearch(solve, large);
  const result = await search.result;
  expect(result.exact).toEqual(search.reports.at(-1).exact);
  expect(result.notices[0].message).toBe(
    "The search ended early because it ran out of memory. This is its best schedule.",
  );
  expect(result.notices[0].phrase.values).toEqual({ cause: "memory" });
  await expectWorking();
});

test("a call that runs out of memory is tried once more, and then says so", async () => {
  lab.preludes.push(noMoreMemory, noMoreMemory);
  await expect(generate({ jobs: 1_000_000 })).rejects.toMatchObject({
    code: "worker-failed",
    message: "The solver's worker failed: it ran out of memory. Try again, or with fewer jobs.",
    phrase: { values: { cause: "memory" } },
  });
  expect(lab.workers).toHaveLength(2);
  await expectWorking();
});

test("a call whose worker dies under it is answered by the next", async () => {
  await expectWorking();
  void lab.workers[0].terminate();
  await expectWorking();
  expect(lab.workers).toHaveLength(2);
});

test.each([
  ["abort", {}, (search) => search.abort()],
  ["timeLimit", { timeLimit: 2 }, () => vi.advanceTimersByTimeAsync(2300)],
  ["failure", {}, () => vi.advanceTimersByTimeAsync(12_000)],
])("a search on a worker that hangs still ends, by %s", async (stopped, options, act) => {
  lab.preludes.push(afterFirstReport(hang));
  const endless = await generate(endlessInstance);
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"] });
  let search;
  const first = await new Promise((onProgress) => {
    search = startSearch(solve, endless, { ...options, onProgress });
  });
  void act(search);
  // An abort has its answer well within 100 ms, whatever the worker does.
  await vi.advanceTimersByTimeAsync(50);
  expect(await search.result).toMatchObject({ exact: first.exact, search: { stopped } });
});

test("idle workers end, but for one small one", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const endless = await generate(endlessInstance);
  await Promise.all([1, 2].map((seed) => solve(endless, { workLimit: 1000, seed })));
  expect(running()).toHaveLength(2);
  vi.advanceTimersByTime(5000);
  vi.useRealTimers();
  await expect.poll(running, { timeout: 60_000 }).toHaveLength(1);
  await expectWorking();
  expect(lab.workers).toHaveLength(2);
});

test("a swollen worker ends before a large file is written, but not before a small one", async () => {
  const { writeInstance } = await import("../../../wasm/src/index.ts");
  const large = await generate({ jobs: 1_000_000 });
  await solve(large, { algorithm: "paper" });
  await writeInstance(small);
  expect(lab.workers).toHaveLength(1);
  await writeInstance({ ...large, jobs: large.jobs.slice(0, 20_000) });
  await expect.poll(running, { timeout: 60_000 }).toEqual([lab.workers[1]]);
});

test("where no worker starts, it solves on the caller's thread", async () => {
  lab.preludes.push(...Array(9).fill("throw new Error('forbidden')"));
  await expectWorking();
  const search = startSearch(solve, await generate(endlessInstance));
  await search.reported(2);
  await expectWorking();
  expect((await search.abort()).search.stopped).toBe("abort");
  expect(lab.workers).toHaveLength(2);
});

test("a short limit that starting the worker uses up still leaves some search", async () => {
  const { search } = await solve(small, { timeLimit: 0.001 });
  expect(search.work).toBeGreaterThan(0);
});

test("where no worker starts and the program cannot be loaded either, a call says so", async () => {
  lab.preludes.push(...Array(9).fill("throw new Error('forbidden')"));
  vi.doMock("#program", async (original) => ({
    ...(await original()),
    loadProgram: () => Promise.reject(new Error("the chunk is missing")),
  }));
  onTestFinished(() => vi.doUnmock("#program"));
  vi.resetModules();
  const offline = await import("../../../wasm/src/index.ts");
  await expect(offline.generate()).rejects.toMatchObject({
    code: "worker-failed",
    message: expect.stringContaining("the chunk is missing"),
  });
});
