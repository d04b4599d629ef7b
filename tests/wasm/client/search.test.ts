import { expect, test } from "vitest";
import { generate, solve } from "../../../wasm/src/index.ts";
import { assertFeasible } from "../support/feasibility.ts";
import { endlessInstance, startSearch } from "../support/searches.ts";

const endless = await generate(endlessInstance);

test.each([
  ["timeLimit", { timeLimit: 0.05 }],
  ["timeLimit", { timeLimit: 0 }],
  ["workLimit", { workLimit: 100_000 }],
  ["gap", { gap: 0.5, timeLimit: Infinity }],
  ["abort", { signal: AbortSignal.abort(), timeLimit: 1e10 }],
])("a search stops on %s, no worse than Algorithm 1", async (stopped, options) => {
  const result = await solve(endless, options);
  assertFeasible(endless, result);
  expect([result.search.stopped, result.status]).toEqual([stopped, "feasible"]);
  expect(result.cost).toBeLessThanOrEqual((await solve(endless, { algorithm: "paper" })).cost);
});

test("progress only gets better, and an abort ends with the best of it", async () => {
  const search = startSearch(solve, endless);
  await search.reported(3);
  const result = await search.abort();
  const all = [...search.reports, result];
  await solve(endless, { timeLimit: 0.1 });

  expect(search.reports).toHaveLength(all.length - 1);
  expect(all.map((each) => each.search.stopped)).toEqual([
    ...search.reports.map(() => null),
    "abort",
  ]);
  for (const each of all) assertFeasible(endless, each);
  const costs = all.map((each) => each.cost);
  const bounds = all.map((each) => each.lowerBound);
  expect(costs).toEqual(costs.toSorted((left, right) => right - left));
  expect(bounds).toEqual(bounds.toSorted((left, right) => left - right));
  expect(result.gap).toBeLessThan(all[0].gap);
});

test("a search starts from the plan that it is given", async () => {
  const start = await solve(endless, { workLimit: 2e7 });
  expect((await solve(endless, { workLimit: 0 })).cost).toBeGreaterThan(start.cost);
  expect((await solve(endless, { workLimit: 0, start })).cost).toBe(start.cost);
});

test("an error in onProgress ends the search", async () => {
  const onProgress = () => {
    throw new Error("mine");
  };
  await expect(solve(endless, { timeLimit: Infinity, onProgress })).rejects.toThrow("mine");
});

test("concurrent calls do not mix, and each gives what it gives alone", async () => {
  const families = ["uniform", "correlated", "costed", "fleet"];
  const recipes = Array.from({ length: 12 }, (_, seed) => ({
    family: families[seed % 4],
    jobs: 60 + seed,
    seed,
  }));
  const run = async (recipe) =>
    solve(await generate(recipe), { workLimit: 2e6, seed: recipe.seed });
  const together = await Promise.all(recipes.map(run));
  for (const [index, recipe] of recipes.entries())
    expect(together[index]).toEqual(await run(recipe));
});

test("a million jobs are generated, solved and counted exactly", async () => {
  const instance = await generate({ jobs: 1_000_000 });
  const { trips, batches, exact } = await solve(instance, { timeLimit: 0 });
  expect(trips).toHaveLength(1_000_000);
  let cost = 0n;
  for (const { jobs, end } of batches) {
    for (const id of jobs) cost += BigInt(instance.jobs[id.slice(1) - 1].weight * end);
  }
  expect(exact.cost).toBe(String(cost));
});
