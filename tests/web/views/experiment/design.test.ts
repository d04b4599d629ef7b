import { expect, test } from "vitest";
import { readDesign, trialsOf } from "../../../../web/src/views/experiment/design.ts";

const seedsOf = (seed) => trialsOf(readDesign(undefined, seed)).map((trial) => trial.seed);

test("a study keeps its instances' seeds, and a large one has its own", () => {
  expect(seedsOf(999_999).slice(0, 2)).toEqual([999_999_000, 999_999_001]);
  expect(seedsOf(20_261_234)[1]).toBe(20_261_234_001);
  const largest = seedsOf(Number.MAX_SAFE_INTEGER);
  expect(new Set(largest.filter(Number.isSafeInteger)).size).toBe(largest.length);
});
