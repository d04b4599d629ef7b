// What the package adds around the core: starting, calling, aborting and keeping a time limit.
//
//   npm run build -- node && node tests/bench/package.mjs [JOBS…]

import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { generate, solve } from "../../dist/node/index.js";

const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];
const shown = (time) => `${time.toFixed(time < 10 ? 2 : 0)} ms`;

async function timed(action) {
  const began = performance.now();
  await action();
  return performance.now() - began;
}

async function repeated(count, measure) {
  const values = [];
  for (let round = 0; round < count; round++) values.push(await measure(round));
  return values;
}

/** How long the action takes, and this thread's longest task meanwhile. */
async function watched(action) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await sleep(5);
  const time = await timed(action);
  await sleep(5);
  delays.disable();
  return { time, longest: delays.max / 1e6 };
}

/** An ordinary sort by Algorithm 1's ratio, and then Algorithm 1. */
async function race(instance) {
  const shared = instance.returnTime + instance.batchTime / instance.capacity;
  const ratioOf = (job) => (job.transportTime + shared) / job.weight;
  const sort = await timed(() => instance.jobs.toSorted((a, b) => ratioOf(a) - ratioOf(b)));
  return { sort, ...(await watched(() => solve(instance, { algorithm: "paper" }))) };
}

/** From an abort, `delay` ms after the call has returned or reported, to its answer. */
async function abortTime(instance, delay, afterProgress = false) {
  const controller = new AbortController();
  let onProgress;
  const reported = afterProgress && new Promise((resolve) => (onProgress = resolve));
  const search = solve(instance, { timeLimit: Infinity, signal: controller.signal, onProgress });
  await reported;
  await sleep(delay);
  const time = await timed(() => {
    controller.abort();
    return search;
  });
  // The worker may still be in a long step, which the next measurement would wait for.
  await sleep(instance.jobs.length / 1000);
  return time;
}

async function slowest(count, measure) {
  return Math.max(...(await repeated(count, measure)));
}

function printTable(headings, rows) {
  for (const cells of [headings, headings.map(() => "---:"), ...rows]) {
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}

const tiny = {
  capacity: 2,
  batchTime: 10,
  jobs: [1, 2, 3, 4, 5].map((transportTime) => ({ transportTime })),
};
const call = () => timed(() => solve(tiny, { algorithm: "paper" }));
console.log(`First call, starting the worker: ${shown(await call())}`);
console.log(`Later calls, median of 2,000: ${shown(median(await repeated(2000, call)))}\n`);

const races = [];
const searches = [];
const sizes = process.argv.slice(2).map(Number);
for (const jobs of sizes.length > 0 ? sizes : [1000, 10_000, 100_000, 1_000_000]) {
  const instance = await generate({ jobs });
  // The first call also grows the worker's memory.
  const [first, ...rounds] = await repeated(6, () => race(instance));
  const [sort, paper, longest] = ["sort", "time", "longest"].map((key) =>
    median(rounds.map((round) => round[key])),
  );
  const withRatio = (time) => `${shown(time)}, ${(time / sort).toFixed(1)} times`;
  const count = jobs.toLocaleString("en");
  races.push([count, shown(sort), withRatio(paper), withRatio(first.time), shown(longest)]);

  const limited = await repeated(3, () =>
    watched(() => solve(instance, { timeLimit: 2, onProgress() {} })),
  );
  const atOnce = await slowest(3, () => abortTime(instance, 0));
  const times = [
    Math.max(...limited.map(({ time }) => time)),
    Math.max(...limited.map(({ longest }) => longest)),
    await slowest(5, (round) => abortTime(instance, 50 + 97 * round, true)),
    await slowest(5, (round) => abortTime(instance, 2 * atOnce + 50 + 97 * round)),
    atOnce,
  ];
  searches.push([count, ...times.map(shown)]);
}

console.log("Medians of 5, after a first call:");
printTable(["jobs", "`toSorted`", "`paper` (target 3 times)", "first call", "longest task"], races);
console.log("Slowest of 3, or of 5 for the later aborts:");
printTable(
  [
    "jobs",
    "`best`, limit 2 s",
    "longest task",
    "abort",
    "with no listener",
    "before the first schedule",
  ],
  searches,
);
