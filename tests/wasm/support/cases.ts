import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/lib/paths.mjs";

const read = (path) => JSON.parse(readFileSync(fromRoot(path), "utf8"));

/** Each case has a name, an instance, Algorithm 1's `paperCost`, `bestKnown` and `proved`. */
export const smallCases = read("tests/cases/small.json");
export const gridCases = read("tests/cases/grid.json");

/** A few jobs, with the ties, zeros and extremes that break schedulers. */
export function tinyInstance(random, mostJobs = 7) {
  const largest = random.pick([1, 3, 10, 100]);
  const amount = () => (random.chance(0.15) ? 0 : random.int(largest + 1));
  let total = 0;
  const table = Array.from({ length: 1 + random.int(4) }, () => (total += amount() * amount()));
  return {
    vehicles: random.pick([1, 1, 2, 3, 50]),
    returnTime: amount(),
    capacity: random.pick([1, 2, 3, 4, 50]),
    batchTime: amount() * random.pick([1, 3]),
    batchCost: random.pick([0, 0, amount() * largest, table]),
    jobs: Array.from({ length: random.int(mostJobs + 1) }, (_, job) => ({
      id: `J${job + 1}`,
      transportTime: amount(),
      weight: amount(),
    })),
  };
}
