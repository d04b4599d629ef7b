import { difference, type Reasons, type Trial } from "#internal";
import type { Numeric } from "#package";
import { formatMoment, formatTime, rich, t } from "../../text/index.ts";
import { jobChip } from "../../ui/index.ts";
import type { TimedBatch, TimedJob, Timeline } from "../model/timeline.ts";

const chip = (run: Timeline, id: string) => jobChip(id, run.job(id)?.index ?? 0);

const wayOf = (change: Numeric) => (Number(change) > 0 ? "up" : change ? "down" : "none");
const sizeOf = (change: Numeric) => String(change).replace("-", "");

/** What held a batch up. */
export function cause(run: Timeline, batch: TimedBatch, { lastJob, idle, queued }: Reasons) {
  return rich(
    `{held, select,
      job {It starts at {start}, when {job} arrives. The machine has stood idle for {time}.}
      machine {It starts at {start}, when the machine comes free. Its last job, {job}, has waited {time}.}
      both {It starts at {start}, just as {job} arrives and the machine comes free.}
      other {It starts at once: nothing holds it up.}}`,
    {
      held: idle ? "job" : queued ? "machine" : batch.start > 0 ? "both" : "nothing",
      start: formatMoment(batch.exact.start, run.instance),
      job: chip(run, lastJob),
      time: formatTime(idle || queued, run.instance.timeUnit),
    },
  );
}

export const waiting = (run: Timeline, trial: NonNullable<Reasons["atOnce"]>) =>
  rich(
    `{way, select, up {<b>Waiting saves {amount, number}.</b>} down {<b>Waiting loses {amount, number}.</b>}
      other {<b>Waiting gains nothing.</b>}}
    {join, select,
      true {The other choice is to start at {start}, and put {count, plural, one {# job} other {# jobs}} off to the next batch.}
      other {The other choice is to start at {start}, and run an extra batch for {count, plural, one {# job} other {# jobs}}.}}`,
    {
      way: wayOf(trial.change),
      amount: sizeOf(trial.change),
      join: String(trial.join),
      start: formatMoment(trial.start, run.instance),
      count: trial.latecomers,
    },
  );

export const verdict = ({ change }: Trial) =>
  rich(
    `{way, select, up {That would <b>cost {amount, number} more</b>.}
      down {That would <b>save {amount, number}</b>.} other {That would <b>cost the same</b>.}}`,
    { way: wayOf(change), amount: sizeOf(change) },
  );

export function room(run: Timeline, batch: TimedBatch, id: string) {
  const arrive = run.job(id)?.trip.arrive ?? 0;
  return rich(
    `{late, select, true {It has room, and could wait for {job} until {time}.}
      other {It has room for {job}, which is already there.}}`,
    {
      late: String(Number(difference(arrive, batch.exact.start)) > 0),
      job: chip(run, id),
      time: formatMoment(arrive, run.instance),
    },
  );
}

/** When a moved job is done, and what else the move takes: a partner, or another vehicle. */
export const means = (run: Timeline, job: TimedJob, move: NonNullable<Reasons["move"]>) => [
  t("It is then done at {time}, against {before} now.", {
    time: formatMoment(move.done, run.instance),
    before: formatMoment(job.batch.exact.end, run.instance),
  }),
  move.partner !== job.id &&
    rich("That batch is full, so it swaps with {job}, which is then done at {time}.", {
      job: chip(run, move.partner),
      time: formatMoment(move.partnerDone, run.instance),
    }),
  move.vehicle !== job.trip.vehicle && t("It takes vehicle {number}.", { number: move.vehicle }),
  !move.exhaustive && t("Only the likeliest ways were tried."),
];

/** Who pays and who gains. With the batch costs, these add up to the change. */
export const payers = (run: Timeline, { paying, gaining, batchingChange }: Trial) => [
  ...[paying, gaining].map(
    ({ count, total, job, most }, side) =>
      count > 0 &&
      rich(
        `{side, select,
        pay {{count, plural, =1 {{job} pays {total, number}.} other {# jobs pay {total, number}, {job} the most ({most, number}).}}}
        other {{count, plural, =1 {{job} gains {total, number}.} other {# jobs gain {total, number}, {job} the most ({most, number}).}}}}`,
        { side: side === 0 ? "pay" : "gain", count, total, most, job: chip(run, job) },
      ),
  ),
  batchingChange !== 0 &&
    t(
      "{way, select, up {Batch costs rise by {amount, number}.} other {Batch costs fall by {amount, number}.}}",
      { way: wayOf(batchingChange), amount: sizeOf(batchingChange) },
    ),
];
