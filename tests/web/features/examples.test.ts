import { expect, test } from "vitest";
import { solve } from "../../../wasm/src/index.ts";
import { examples } from "../../../web/src/features/examples/examples.ts";

const sizes = (result) => result.batches.map(({ jobs }) => jobs.length);

/** What each example's line tells the reader to notice. */
const claims = {
  annealing({ best, paper }) {
    expect([sizes(paper)[0], sizes(best)[0]]).toEqual([1, 2]);
    expect(best.batches.length).toBe(paper.batches.length - 1);
    expect(paper.cost / best.cost).toBeGreaterThan(1.1);
  },
  hospital({ best, byWeight }) {
    expect(best.batches[0].jobs.toSorted()).toEqual(byWeight.slice(0, 3).toSorted());
    expect(best.batches.at(-1).jobs).toContain(byWeight.at(-1));
  },
  wafer({ best, paper, instance }) {
    expect(sizes(paper)[0]).toBe(1);
    expect(new Set(sizes(best))).toEqual(new Set([instance.capacity]));
    expect(instance.batchTime).toBeGreaterThanOrEqual(320);
    expect(
      instance.jobs.every(({ transportTime }) => transportTime >= 5 && transportTime <= 10),
    ).toBe(true);
  },
  waiting({ best, paper }) {
    expect([sizes(paper), sizes(best)]).toEqual([[1, 3], [4]]);
  },
  async "vehicle-bottleneck"({ best, instance }) {
    expect(best.summary.machineUse).toBeLessThan(0.5);
    expect(best.summary.meanWait).toBe(0);
    expect((await solve(instance, { algorithm: "wspt" })).cost).toBe(best.cost);
  },
  "machine-bottleneck"({ best, byWeight, instance }) {
    best.batches
      .slice(1)
      .forEach(({ start }, before) => expect(start).toBe(best.batches[before].end));
    best.batches.forEach(({ jobs }, at) => {
      const heaviest = byWeight.slice(at * instance.capacity, (at + 1) * instance.capacity);
      expect(jobs.toSorted()).toEqual(heaviest.toSorted());
    });
  },
  "three-vehicles"({ best, paper }) {
    const first = best.trips.filter(({ depart }) => depart === 0).map(({ job }) => job);
    expect(first).toHaveLength(3);
    expect(best.batches[0].jobs).toEqual(expect.arrayContaining(first));
    expect(paper.guarantee).toBeNull();
  },
  "costly-batches"({ best, paper, instance }) {
    expect([instance.batchCost, paper.batches.length, sizes(best)]).toEqual([120, 8, [4, 4]]);
  },
  "thousand-jobs"({ best, instance }) {
    expect(instance.jobs).toHaveLength(1000);
    expect(best.gap).toBeLessThan(0.01);
  },
};

test.each(examples)("the example $key shows what its line says", async ({ key, load }) => {
  const instance = await load();
  const large = instance.jobs.length > 100;
  const best = await solve(instance, { workLimit: 2e9, gap: large ? 0.009 : 0 });
  if (!large) expect(best.status).toBe("optimal");
  const paper = await solve(instance, { algorithm: "paper" });
  const byWeight = instance.jobs.toSorted((a, b) => b.weight - a.weight).map(({ id }) => id);
  await claims[key]({ instance, best, paper, byWeight });
});
