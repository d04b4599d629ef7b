import { readFileSync } from "node:fs";
import { generate, solve } from "../../../dist/node/index.js";
import { fromRoot } from "../../../scripts/lib/paths.mjs";

export { generate, solve };

export const readCases = (file) => JSON.parse(readFileSync(file, "utf8"));
export const smallCases = readCases(fromRoot("tests/cases/small.json"));
export const gridCases = readCases(fromRoot("tests/cases/grid.json"));

let threads;
/** For every later `timedSolve`, in place of the package's default. */
export function useThreads(count) {
  threads = count;
}

/** The result, and the seconds that its caller waited. A bound or proof that is wrong throws. */
export async function timedSolve({ name, instance, bestKnown, proved }, options) {
  const began = performance.now();
  const result = await solve(instance, { threads, ...options });
  const seconds = (performance.now() - began) / 1000;
  if (result.lowerBound > bestKnown || (proved && result.cost < bestKnown)) {
    throw new Error(`${name}: ${result.lowerBound} to ${result.cost} contradicts ${bestKnown}.`);
  }
  return { ...result, seconds, optimal: result.status === "optimal" };
}

/** Starts the worker, and lets the engine optimise the code that is about to be timed. */
export async function warmUp() {
  for (const family of ["correlated", "fleet"]) {
    await solve(await generate({ family, jobs: 100, load: 0.5 }), { timeLimit: 1 });
  }
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const percent = (share) => `${(100 * share).toFixed(3)}%`;
export const duration = (seconds) =>
  seconds < 1 ? `${Number((1000 * seconds).toPrecision(2))} ms` : `${seconds.toFixed(2)} s`;

export const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

export function printHeadings(headings) {
  console.log();
  printRow(headings);
  printRow(headings.map(() => "---"));
}
