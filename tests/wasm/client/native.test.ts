import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { buildNative, nativeSolver } from "../../../scripts/test/stages.mjs";
import { generate, solve } from "../../../wasm/src/index.ts";
import { solveNatively } from "../../bench/solver/native.mjs";
import { algorithmNames } from "../../../wasm/src/model/algorithms.ts";
import { tinyInstance } from "../support/cases.ts";
import { seeded } from "../support/fuzz.ts";

beforeAll(async () => {
  if (!process.env.BATCHYARD_BUILT) await buildNative("native_solve");
}, 900_000);

function nativeAnswer(instance, options) {
  const { algorithm } = options;
  const { jobs } = instance;
  const answer = solveNatively(nativeSolver, instance, options);
  return {
    exact: { cost: answer.cost, lowerBound: answer.lowerBound },
    work: algorithm === "best" ? answer.work : undefined,
    batches: answer.batchEnds.map((end, batch) =>
      answer.jobs.slice(answer.batchEnds[batch - 1] ?? 0, end).map((job) => jobs[job].id),
    ),
    vehicles: Object.fromEntries(jobs.map(({ id }, job) => [id, answer.vehicleOf[job] + 1])),
  };
}

async function expectAgreement(instance, options) {
  const { exact, search, batches, trips } = await solve(instance, options);
  expect({
    exact,
    work: search?.work,
    batches: batches.map((batch) => batch.jobs),
    vehicles: Object.fromEntries(trips.map(({ job, vehicle }) => [job, vehicle])),
  }).toEqual(nativeAnswer(instance, options));
}

test("the table of algorithms and the core have the same names", () => {
  const inCore = execFileSync(nativeSolver, ["--algorithms"], { encoding: "utf8" });
  expect(inCore.trim().split("\n").sort()).toEqual([...algorithmNames].sort());
});

test.each(algorithmNames)("native and WASM agree on %s, with ties and zeros", async (algorithm) => {
  for (let seed = 1; seed <= 12; seed++) {
    await expectAgreement(tinyInstance(seeded(seed), 30), {
      algorithm,
      seed,
      workLimit: 300_000,
    });
  }
});

test.each([
  { family: "uniform", jobs: 60 },
  { family: "uniform", jobs: 2000 },
  { family: "uniform", jobs: 40, largest: 1e9 },
  { family: "correlated", jobs: 40 },
  { family: "costed", jobs: 50 },
  { family: "fleet", jobs: 12 },
  { family: "fleet", jobs: 50 },
])("native and WASM searches take the same steps on %o", async (recipe) => {
  await expectAgreement(await generate(recipe), { algorithm: "best", seed: 7, workLimit: 8e6 });
});

test.each([
  { family: "skewed", jobs: 20, vehicles: 5, capacity: 8, load: 0.5, price: 5 },
  { family: "alike", jobs: 24, vehicles: 6, capacity: 3, load: 0.5, price: 30 },
  { family: "classes", jobs: 300, vehicles: 60, load: 0.8 },
])(
  "native and WASM find the same prices for %o",
  async (recipe) => {
    await expectAgreement(await generate(recipe), { algorithm: "best", seed: 7, workLimit: 25e6 });
  },
  120_000,
);
