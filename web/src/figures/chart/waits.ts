import { countWhile } from "../../ui/index.ts";
import { cached } from "../model/cached.ts";
import type { TimedJob, Timeline } from "../model/timeline.ts";
import type { TimeSpan } from "./time-window.ts";

/** With more jobs than this waiting at once, the lane shows how many wait instead of who. */
const MOST_ROWS = 24;
/** A longer schedule packs only the waits in sight, which is quicker and needs fewer rows. */
const MOST_PACKED = 500;

/** Gives each job that waits the lowest row that is free, or gives up if too many wait at once. */
function packRows(byArrival: readonly TimedJob[]) {
  const freeAt: number[] = [];
  const rowOf = new Map<TimedJob, number>();
  for (const job of byArrival) {
    if (job.batch.start <= job.arrive) continue;
    const free = freeAt.findIndex((time) => time <= job.arrive);
    const row = free < 0 ? freeAt.length : free;
    if (row >= MOST_ROWS) return undefined;
    freeAt[row] = job.batch.start;
    rowOf.set(job, row);
  }
  return { count: Math.max(1, freeAt.length), rowOf };
}

/** The rows of all the waits of a schedule, if it is short enough and they are few enough. */
export const waitingRows = cached(({ byArrival }: Timeline) =>
  byArrival.length <= MOST_PACKED ? packRows(byArrival) : undefined,
);

/** For each arrival, when the last wait among it and all earlier arrivals ends. */
const latestStarts = cached(({ byArrival }: Timeline) => {
  let latest = 0;
  return Float64Array.from(byArrival, (job) => (latest = Math.max(latest, job.batch.start)));
});

/** The jobs whose waits are in sight, and their rows if they can be told apart. */
export function waitsInSight(timeline: Timeline, { from, to }: TimeSpan) {
  const { byArrival } = timeline;
  const jobs = byArrival
    .slice(
      countWhile(latestStarts(timeline), (start) => start <= from),
      countWhile(byArrival, (job) => job.arrive < to),
    )
    .filter(({ arrive, batch }) => batch.start > Math.max(arrive, from));
  const rows = waitingRows(timeline) ?? (jobs.length <= MOST_PACKED ? packRows(jobs) : undefined);
  return { jobs, rows };
}

export type WaitRows = ReturnType<typeof packRows>;
