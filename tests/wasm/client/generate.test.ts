import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { type Family, generate, solve } from "../../../wasm/src/index.ts";
import { familyNames } from "../../../wasm/src/model/families.ts";
import { plant, shapes } from "../../bench/solver/plants.mjs";

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
const column = (jobs, field: string): number[] => jobs.map((job) => Number(job[field]));

// Links, exercises and saved studies hold a recipe and not its numbers, so these may never change.
test.each<[Family, string]>([
  ["uniform", "44f70f6ddd0273c4"],
  ["correlated", "9a69209915551505"],
  ["costed", "22d9ba0ecb5dbd78"],
  ["fleet", "73e31b8220c7e79b"],
  ["unweighted", "9b029331e9bd0942"],
  ["classes", "1f868e5067daff32"],
  ["proportional", "7de1afb9a76d92d0"],
  ["decimals", "7b114a69de89700a"],
  ["skewed", "60b23fd75bd7939c"],
  ["alike", "0498c995cfdbb7d1"],
])("the recipes of %s give their frozen instances", async (family, digest) => {
  const recipes = [1, 9, 25, 100, 999_999_999].flatMap((largest) =>
    [0.25, 1.3].map((load) => ({ family, largest, load, capacity: 3, seed: 7 })),
  );
  const text = JSON.stringify(await Promise.all(recipes.map((recipe) => generate(recipe))));
  expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toBe(digest);
});

test.each(Object.keys(shapes) as Family[])("%s has the benchmark's shape", async (family) => {
  const drawn = await generate({ family, jobs: 20_000 });
  const model = plant({ shape: shapes[family], n: 20_000, m: 1, c: 4, load: 1, seed: 1 });
  for (const [field, parts] of Object.entries({ transportTime: 1000, weight: 100 })) {
    const [own, wanted] = [column(drawn.jobs, field), column(model.jobs, field)];
    // The benchmark writes decimals as whole numbers, and has too many of them to draw each.
    const scale = family === "decimals" ? parts : 1;
    expect((scale * mean(own)) / mean(wanted)).toBeCloseTo(1, 1);
    if (scale === 1) expect(new Set(own)).toEqual(new Set(wanted));
    else expect(own.every((value) => Math.round(value * scale) / scale === value)).toBe(true);
  }
});

describe.each(familyNames)("%s", (family) => {
  test("has the load, price and return share that are asked for", async () => {
    const recipe = { jobs: 20_000, vehicles: 2, capacity: 6, largest: 1000 };
    const made = await generate({ family, ...recipe, load: 1.3, price: 5, returnShare: 0.5 });
    const time = mean(column(made.jobs, "transportTime"));
    const roundTrip = time + Number(made.returnTime);
    const ratios = [
      Number(made.returnTime) / time / 0.5,
      Number(made.batchTime) / 6 / (roundTrip / 2) / 1.3,
      Number(made.batchCost) / (mean(column(made.jobs, "weight")) * roundTrip) / 5,
    ];
    for (const ratio of ratios) expect(ratio).toBeCloseTo(1, 1);
  });

  test.each([1, 1e9])("can be solved at a scale of %d", async (largest) => {
    const made = await generate({ family, jobs: 5, largest, price: 1000, returnShare: 1000 });
    expect(
      Math.min(...column(made.jobs, "transportTime"), ...column(made.jobs, "weight")),
    ).toBeGreaterThanOrEqual(1);
    expect((await solve(made)).status).toBe("optimal");
  });
});

test("a price replaces the family's own batch cost, and leaves the jobs alone", async () => {
  expect(await generate({ family: "costed", price: 0 })).toEqual(await generate());
});

test("a return time that is whole is not rounded down", async () => {
  expect((await generate({ returnShare: 0.58 })).returnTime).toBe(29);
});
