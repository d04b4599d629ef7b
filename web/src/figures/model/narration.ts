import type { Numeric } from "#package";
import { formatNumber } from "../../text/index.ts";
import { countWhile } from "../../ui/index.ts";
import { shorten } from "./labels.ts";
import type { TimedBatch, TimedJob, Timeline } from "./timeline.ts";

const NAMES_LISTED = 4;

/** A job's id, cut short only if it would swamp a sentence. */
export const jobName = (id: string): string => shorten(id, 14);

/** `A`, `A and B`, `A, B and C`, or `A, B, C and 9 more`. */
function listJobs(jobs: readonly TimedJob[]): string {
  const names = jobs.slice(0, NAMES_LISTED).map((job) => jobName(job.id));
  const last = names.pop() ?? "";
  if (names.length === 0) return last;
  const rest =
    jobs.length > NAMES_LISTED ? `${formatNumber(jobs.length - names.length)} more` : last;
  return `${names.join(", ")} and ${rest}`;
}

/** The items, sorted by `timeOf`, that fall exactly on `time`. */
function at<T>(items: readonly T[], timeOf: (item: T) => number, time: number): T[] {
  return items.slice(
    countWhile(items, (item) => timeOf(item) < time),
    countWhile(items, (item) => timeOf(item) <= time),
  );
}

function happenings(timeline: Timeline, time: number) {
  return {
    departed: at(timeline.byDeparture, (job) => job.depart, time),
    arrived: at(timeline.byArrival, (job) => job.arrive, time),
    started: at(timeline.batches, (batch) => batch.start, time),
    ended: at(timeline.batches, (batch) => batch.end, time),
  };
}

/** `time` with every digit, if it is the time of an event. */
export function exactTime(timeline: Timeline, time: number): Numeric | undefined {
  const { departed, arrived, started, ended } = happenings(timeline, time);
  return (
    departed[0]?.trip.depart ??
    arrived[0]?.trip.arrive ??
    started[0]?.exact.start ??
    ended[0]?.exact.end
  );
}

function describeEnd(batches: TimedBatch[]): string {
  const jobs = batches.flatMap((batch) => batch.jobs);
  return `${listJobs(jobs)} ${jobs.length === 1 ? "is" : "are"} done`;
}

/** What the machine does next, said after an arrival or the end of a batch. */
function describeMachine(timeline: Timeline, time: number): string | undefined {
  const batch = timeline.batchFrom(time);
  if (!batch) return undefined;
  const until = formatNumber(batch.exact.end);
  if (batch.start < time) return `the machine is busy until ${until}`;
  if (batch.start === time) {
    const alone = batch.jobs.length === 1 && timeline.instance.capacity > 1 ? " alone" : "";
    return `the machine runs ${listJobs(batch.jobs)}${alone} until ${until}`;
  }
  const awaited = batch.jobs.filter((job) => job.arrive > time);
  if (awaited.length === 0) return "the machine stands idle";
  return `the machine waits for ${listJobs(awaited)}, until ${formatNumber(batch.exact.start)}`;
}

function describeDeparture(jobs: TimedJob[], fleet: number): string {
  const vehicles = [...new Set(jobs.map((job) => job.trip.vehicle))];
  if (vehicles.length > 1) return `Vehicles set off with ${listJobs(jobs)}.`;
  const vehicle = fleet === 1 ? "The vehicle" : `Vehicle ${formatNumber(vehicles[0] ?? 1)}`;
  return `${vehicle} sets off with ${listJobs(jobs)}${jobs.length > 1 ? " in turn" : ""}.`;
}

/** The last event at or before `time`, in plain words: "C arrives; the machine is busy until 14." */
export function narrate(timeline: Timeline, time: number): string {
  if (timeline.batches.length === 0) return "There are no jobs to schedule.";
  const now = timeline.lastEvent(time);
  const { departed, arrived, started, ended } = happenings(timeline, now);
  if (now === timeline.duration) {
    const cost = formatNumber(timeline.result.exact.cost);
    return `${describeEnd(ended)}. That completes the schedule, at a cost of ${cost}.`;
  }

  const clauses = [
    arrived.length > 0 && `${listJobs(arrived)} ${arrived.length === 1 ? "arrives" : "arrive"}`,
    ended.length > 0 && describeEnd(ended),
    arrived.length + ended.length + started.length > 0 && describeMachine(timeline, now),
  ].filter((clause) => typeof clause === "string");
  const atMachine = clauses.length > 0 ? `${clauses.join("; ")}.` : "";
  const onRoad = departed.length > 0 ? describeDeparture(departed, timeline.instance.vehicles) : "";
  // A job that takes no time to carry must set off before it arrives.
  const setsOffFirst = departed.length > 0 && departed.every((job) => job.arrive === now);
  return (setsOffFirst ? [onRoad, atMachine] : [atMachine, onRoad]).join(" ").trim();
}
