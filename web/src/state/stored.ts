/** The compact forms that links and autosave share. They are format 1, and must stay readable. */
import { checkInstance, checkJobCount, isRecord, limits } from "#internal";
import type { CompleteInstance, Plan } from "#package";

export function recordIn(value: unknown): Record<string, unknown> {
  if (isRecord(value)) return value;
  throw new TypeError("Expected an object.");
}

export function listIn(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new TypeError("Expected a list.");
}

export function textIn(value: unknown): string {
  if (typeof value === "string") return value;
  throw new TypeError("Expected text.");
}

interface Table {
  jobs: readonly { id: string; transportTime: unknown; weight: unknown }[];
}

/** Jobs as three columns, which is far shorter than as rows. The ids J1, J2… are left out. */
export function toColumns({ jobs, ...plant }: Table): object {
  const numbered = jobs.every(({ id }, index) => id === `J${index + 1}`);
  return {
    ...plant,
    ids: numbered ? undefined : jobs.map((job) => job.id),
    transportTimes: jobs.map((job) => job.transportTime),
    weights: jobs.map((job) => job.weight),
  };
}

/** Checks the shape only. The values are for the caller to check. */
export function fromColumns(stored: unknown): Record<string, unknown> & Table {
  const { ids, transportTimes, weights, ...plant } = recordIn(stored);
  const times = listIn(transportTimes);
  checkJobCount(times.length, limits.jobsOnPage);
  const [idColumn, weightColumn] = [ids === undefined ? undefined : listIn(ids), listIn(weights)];
  if (weightColumn.length !== times.length || (idColumn ?? times).length !== times.length) {
    throw new TypeError("The columns differ in length.");
  }
  const jobs = times.map((transportTime, index) => ({
    id: idColumn ? textIn(idColumn[index]) : `J${index + 1}`,
    transportTime,
    weight: weightColumn[index],
  }));
  return { ...plant, jobs };
}

export function restoreInstance(stored: unknown): CompleteInstance {
  return checkInstance(fromColumns(stored)).instance;
}

/** A plan by the jobs' positions. Vehicle 0 means whichever is free first. */
export function storePlan(plan: Plan, instance: CompleteInstance): object {
  const positions = new Map(instance.jobs.map(({ id }, index) => [id, index]));
  const vehicles = new Map(plan.trips?.map(({ job, vehicle }) => [job, vehicle]));
  return {
    batches: plan.batches.map(({ jobs }) => jobs.flatMap((id) => positions.get(id) ?? [])),
    vehicles: instance.jobs.map(({ id }) => vehicles.get(id) ?? 0),
  };
}

export function restorePlan(stored: unknown, instance: CompleteInstance): Plan {
  const { batches, vehicles } = recordIn(stored);
  const idAt = (position: unknown) =>
    textIn(typeof position === "number" && instance.jobs[position]?.id);
  return {
    batches: listIn(batches).map((batch) => ({ jobs: listIn(batch).map(idAt) })),
    trips: listIn(vehicles).flatMap((vehicle, position) => {
      if (typeof vehicle !== "number" || !Number.isInteger(vehicle) || vehicle < 0) {
        throw new TypeError("Expected a vehicle.");
      }
      return vehicle === 0 ? [] : [{ job: idAt(position), vehicle }];
    }),
  };
}
