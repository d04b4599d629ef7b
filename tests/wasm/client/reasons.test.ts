import { expect, test } from "vitest";
import { evaluate, generate, solve } from "../../../wasm/src/index.ts";
import { checkInstance, difference, reasonsFor } from "../../../wasm/src/internal.ts";

test("reasons come in the instance's own ids and decimals", async () => {
  const { instance } = checkInstance({
    capacity: 3,
    batchTime: 1.5,
    batchCost: 0.25,
    jobs: [
      { id: "A", transportTime: 0.1, weight: 1 },
      { id: "B", transportTime: 0.2, weight: 2 },
      { id: "C", transportTime: 0.4, weight: 0.5 },
    ],
  });
  const ask = await reasonsFor(instance, { batches: [{ jobs: ["A", "B"] }, { jobs: ["C"] }] });
  expect(await ask(0)).toMatchObject({
    lastJob: "B",
    idle: 0.3,
    queued: 0,
    atOnce: { start: 0.1, latecomers: 1, join: true, change: 2.3 },
    fuller: { job: "C", change: 0.4, batchingChange: -0.25 },
    move: undefined,
  });
  const { queued, move } = await ask(1, 2);
  expect(queued).toBe(1.1);
  expect(move).toMatchObject({
    target: 0,
    partner: "C",
    vehicle: 1,
    paying: { count: 2, total: 1.2, job: "B", most: 0.8 },
    gaining: { count: 1, total: 0.55, job: "C", most: 0.55 },
  });
  expect(move?.plan().batches).toEqual([{ jobs: ["A", "B", "C"] }]);
});

test("among 100,000 jobs a swap tries the likeliest partners, and its cost is exact", async () => {
  const made = await generate({ jobs: 100_000, capacity: 5000, vehicles: 3, load: 3, seed: 1 });
  const { instance } = checkInstance(made);
  const result = await solve(instance, { algorithm: "paper" });
  const id = result.batches[8].jobs[0];
  const ask = await reasonsFor(instance, result);
  const { move } = await ask(
    8,
    instance.jobs.findIndex((job) => job.id === id),
  );
  if (!move) throw new Error("There is no move.");
  expect(move.exhaustive).toBe(false);
  const tried = await evaluate(instance, move.plan());
  expect(tried.batches[move.target].jobs).toContain(id);
  expect(tried.batches[8].jobs).toContain(move.partner);
  expect(difference(tried.exact.cost, result.exact.cost)).toBe(String(move.change));
  expect([move.done, move.partnerDone]).toEqual(
    [move.target, 8].map((at) => tried.batches[at].end),
  );
});
