import type { Plan } from "#package";
import { type Phrase, phrase } from "../../text/index.ts";
import { cached } from "../model/cached.ts";
import { jobName } from "../model/labels.ts";
import type { Move } from "../model/move.ts";
import type { Timeline } from "../model/timeline.ts";

/** A plan as the board holds it: its decisions only, since the core works out its times and its cost. */
export interface Arrangement {
  readonly batches: readonly (readonly string[])[];
  readonly vehicleOf: ReadonlyMap<string, number>;
}

export type MoveOutcome =
  | { status: "changed"; arrangement: Arrangement; description: Phrase }
  | { status: "declined"; reason: Phrase; instead?: Move & { kind: "swap" } }
  | { status: "unchanged" };

export const arrangementOf = cached(({ result }: Timeline): Arrangement => ({
  batches: result.batches.map((batch) => batch.jobs),
  vehicleOf: new Map(result.trips.map((trip) => [trip.job, trip.vehicle])),
}));

export const planOf = ({ batches, vehicleOf }: Arrangement): Plan => ({
  batches: batches.map((jobs) => ({ jobs: [...jobs] })),
  trips: batches.flat().map((job) => ({ job, vehicle: vehicleOf.get(job) ?? 1 })),
});

export function sameArrangement(a: Arrangement, b: Arrangement): boolean {
  const sameBatch = (jobs: readonly string[], batch: number) =>
    jobs.length === b.batches[batch].length &&
    jobs.every(
      (job, slot) =>
        job === b.batches[batch][slot] && a.vehicleOf.get(job) === b.vehicleOf.get(job),
    );
  return a.batches.length === b.batches.length && a.batches.every(sameBatch);
}

export function locate({ batches }: Arrangement, job: string): { batch: number; slot: number } {
  const batch = batches.findIndex((jobs) => jobs.includes(job));
  return { batch, slot: batches[batch]?.indexOf(job) ?? -1 };
}

const without = (jobs: readonly string[], job: string) => jobs.filter((other) => other !== job);

const insert = (jobs: readonly string[], at: number, job: string) => [
  ...without(jobs.slice(0, at), job),
  job,
  ...without(jobs.slice(at), job),
];

/** Cuts an order of all jobs into batches of the arrangement's sizes. */
function inSameSizes(arrangement: Arrangement, order: string[]): string[][] {
  let taken = 0;
  return arrangement.batches.map((jobs) => order.slice(taken, (taken += jobs.length)));
}

function batchesAfter(arrangement: Arrangement, move: Move): Arrangement["batches"] {
  const { batches } = arrangement;
  switch (move.kind) {
    case "join":
      return batches.map((jobs, batch) =>
        batch === move.batch ? insert(jobs, move.slot, move.job) : without(jobs, move.job),
      );
    case "alone": {
      const rest = batches.map((jobs) => without(jobs, move.job));
      return [...rest.slice(0, move.gap), [move.job], ...rest.slice(move.gap)];
    }
    case "carry":
      return move.position === undefined
        ? batches
        : inSameSizes(arrangement, insert(batches.flat(), move.position, move.job));
    case "swap":
      return batches.map((jobs) =>
        jobs.map((job) => (job === move.job ? move.other : job === move.other ? move.job : job)),
      );
    case "split":
      return batches.flatMap((jobs, batch) =>
        batch === move.batch ? [jobs.slice(0, move.slot), jobs.slice(move.slot)] : [jobs],
      );
    case "merge":
      return [
        ...batches.slice(0, move.batch),
        batches.slice(move.batch, move.batch + 2).flat(),
        ...batches.slice(move.batch + 2),
      ];
  }
}

function describe(
  before: Arrangement,
  after: Arrangement,
  move: Move,
  nameOf: typeof jobName,
): Phrase {
  if (move.kind === "split")
    return phrase("Split batch {batch, number} in two.", { batch: move.batch + 1 });
  if (move.kind === "merge")
    return phrase("Merged batch {batch, number} with the next.", { batch: move.batch + 1 });
  const job = nameOf(move.job);
  if (move.kind === "swap")
    return phrase("Swapped {job} and {other}.", { job, other: nameOf(move.other) });
  const found = locate(after, move.job);
  const [batch, place] = [found.batch + 1, found.slot + 1];
  if (move.kind === "alone")
    return phrase("Put {job} alone in batch {batch, number}.", { job, batch });
  if (move.kind === "join" || before.vehicleOf.get(move.job) === move.vehicle)
    return phrase("Moved {job} to place {place, number} of batch {batch, number}.", {
      job,
      place,
      batch,
    });
  const { vehicle } = move;
  if (move.position === undefined)
    return phrase("Put {job} on vehicle {vehicle}.", { job, vehicle });
  return phrase(
    "Put {job} on vehicle {vehicle}, in place {place, number} of batch {batch, number}.",
    { job, vehicle, place, batch },
  );
}

function decline(
  arrangement: Arrangement,
  move: Move,
  size: number,
  capacity: number,
): MoveOutcome {
  if (move.kind !== "join") {
    const reason = phrase(
      `Together these batches have {size, plural, one {# job} other {# jobs}}, and the machine takes
      at most {capacity, plural, one {# job} other {# jobs}} at a time.`,
      { size, capacity },
    );
    return { status: "declined", reason };
  }
  const jobs = arrangement.batches[move.batch];
  return {
    status: "declined",
    reason: phrase(
      `Batch {batch, number} is full: the machine takes at most
      {capacity, plural, one {# job} other {# jobs}} at a time.`,
      { batch: move.batch + 1, capacity },
    ),
    instead: { kind: "swap", job: move.job, other: jobs[Math.min(move.slot, jobs.length - 1)] },
  };
}

/** The arrangement after a move, or the reason why the move cannot be made. */
export function applyMove(
  arrangement: Arrangement,
  move: Move,
  capacity: number,
  nameOf = jobName,
): MoveOutcome {
  const batches = batchesAfter(arrangement, move).filter((jobs) => jobs.length > 0);
  const overFull = batches.find((jobs) => jobs.length > capacity);
  if (overFull) return decline(arrangement, move, overFull.length, capacity);
  const vehicleOf =
    move.kind === "carry"
      ? new Map(arrangement.vehicleOf).set(move.job, move.vehicle)
      : arrangement.vehicleOf;
  const after = { batches, vehicleOf };
  if (sameArrangement(arrangement, after)) return { status: "unchanged" };
  return {
    status: "changed",
    arrangement: after,
    description: describe(arrangement, after, move, nameOf),
  };
}

/**
 * The move that takes a job one step earlier (−1) or later (1): past its neighbour, out of its
 * batch, then into the next. It hops over a full batch, so that every place can be reached.
 */
export function nudge(
  arrangement: Arrangement,
  job: string,
  by: -1 | 1,
  capacity: number,
): Move | undefined {
  const { batch, slot } = locate(arrangement, job);
  const size = arrangement.batches[batch].length;
  const later = by > 0 ? 1 : 0;
  if (slot + by >= 0 && slot + by < size)
    return { kind: "join", job, batch, slot: slot + by + later };
  if (size > 1) return { kind: "alone", job, gap: batch + later };
  const next = batch + by;
  if (next < 0 || next >= arrangement.batches.length) return undefined;
  const taken = arrangement.batches[next].length;
  if (taken >= capacity) return { kind: "alone", job, gap: next + later };
  return { kind: "join", job, batch: next, slot: by > 0 ? 0 : taken };
}
