import type { CompleteInstance, Plan } from "./types.ts";

/** The decisions in a plan or a result, without its times. */
export function decisionsOf(plan: Plan): Plan {
  return {
    batches: plan.batches.map(({ jobs }) => ({ jobs })),
    trips: plan.trips?.map(({ job, vehicle }) => ({ job, vehicle })),
  };
}

function inPieces(jobs: string[], capacity: number): Plan["batches"] {
  const pieces = [];
  for (let at = 0; at < jobs.length; at += capacity) {
    pieces.push({ jobs: jobs.slice(at, at + capacity) });
  }
  return pieces;
}

/**
 * A hand-made plan, bent to fit an instance that was edited since: removed jobs go, new ones come
 * last, and over-full batches are cut. The plan as made is kept too, so typing a capacity of 12 by
 * way of 1 does not break it up for good.
 */
export function fitPlan(plan: Plan, instance: CompleteInstance): Plan {
  const ids = new Set(instance.jobs.map((job) => job.id));
  const unplaced = new Set(ids);
  const kept = plan.batches.map(({ jobs }) => jobs.filter((id) => unplaced.delete(id)));
  return {
    batches: [...kept, [...unplaced]].flatMap((jobs) => inPieces(jobs, instance.capacity)),
    trips: plan.trips?.filter(({ job, vehicle }) => ids.has(job) && vehicle <= instance.vehicles),
  };
}

/** Keeps each job in its place in the plan when its id is retyped. */
export function followRenames(plan: Plan, before: CompleteInstance, after: CompleteInstance): Plan {
  if (before.jobs.length !== after.jobs.length) return plan;
  const renamed = new Map<string, string>();
  before.jobs.forEach(({ id }, index) => {
    const next = after.jobs[index]?.id ?? id;
    if (next !== id) renamed.set(id, next);
  });
  // An old id that is still there has moved up or down the table, and was not retyped.
  if (renamed.size === 0 || after.jobs.some(({ id }) => renamed.has(id))) return plan;
  // The plan may still name a removed job whose id has just been taken by another.
  const present = new Set(before.jobs.map(({ id }) => id));
  const follow = (id: string) => (present.has(id) ? [renamed.get(id) ?? id] : []);
  return {
    batches: plan.batches.map(({ jobs }) => ({ jobs: jobs.flatMap(follow) })),
    trips: plan.trips?.flatMap(({ job, vehicle }) =>
      follow(job).map((id) => ({ job: id, vehicle })),
    ),
  };
}
