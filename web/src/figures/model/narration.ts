import type { Numeric } from "#package";
import {
  formatMoment,
  listOf,
  type Phrase,
  phrase,
  say,
  sentences,
  series,
  t,
} from "../../text/index.ts";
import { countWhile } from "../../ui/index.ts";
import { nameInSentence } from "./job-labels.ts";
import type { TimedJob, Timeline } from "./timeline.ts";

const NAMES_LISTED = 4;

/** `A`, `A and B`, `A, B and C`, or `A, B, C and 9 more`. */
function listJobs(jobs: readonly TimedJob[]): Phrase {
  const names = jobs.slice(0, NAMES_LISTED).map(nameInSentence);
  if (jobs.length <= NAMES_LISTED) return listOf(names);
  const named = names.slice(0, -1);
  return phrase("{named} and {others, plural, one {# more} other {# more}}", {
    named: series(named),
    others: jobs.length - named.length,
  });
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

/** What has just reached or left the machine, and what it does about its present or next batch. */
function atMachine(timeline: Timeline, now: number, arrived: TimedJob[], done: TimedJob[]): Phrase {
  const batch = timeline.batchFrom(now);
  if (!batch) {
    return phrase(
      `{count, plural, one {{done} is done.} other {{done} are done.}}
      That completes the schedule, at a cost of {cost, number}.`,
      { count: done.length, done: listJobs(done), cost: timeline.result.exact.cost },
    );
  }
  const waits = batch.start > now;
  const alone = batch.jobs.length === 1 && timeline.instance.capacity > 1;
  return phrase(
    `{arrivals, plural, =0 {} one {{arrived} arrives; } other {{arrived} arrive; }
    }{completions, plural, =0 {} one {{done} is done; } other {{done} are done; }
    }{machine, select,
      busy {the machine is busy until {until}.}
      waits {the machine waits for {jobs}, until {until}.}
      alone {the machine runs {jobs} alone until {until}.}
      other {the machine runs {jobs} until {until}.}}`,
    {
      arrivals: arrived.length,
      arrived: listJobs(arrived),
      completions: done.length,
      done: listJobs(done),
      machine: waits ? "waits" : batch.start < now ? "busy" : alone ? "alone" : "runs",
      jobs: listJobs(waits ? batch.jobs.filter((job) => job.arrive > now) : batch.jobs),
      until: formatMoment(waits ? batch.exact.start : batch.exact.end, timeline.instance),
    },
  );
}

function onRoad(departed: TimedJob[], fleet: number): Phrase {
  const { vehicle } = departed[0].trip;
  const [jobs, count] = [listJobs(departed), departed.length];
  if (departed.some(({ trip }) => trip.vehicle !== vehicle))
    return phrase("Vehicles set off with {jobs}.", { jobs });
  if (fleet === 1) {
    return phrase(
      `{count, plural, =1 {The vehicle sets off with {jobs}.}
      other {The vehicle sets off with {jobs} in turn.}}`,
      { count, jobs },
    );
  }
  return phrase(
    `{count, plural, =1 {Vehicle {vehicle, number} sets off with {jobs}.}
    other {Vehicle {vehicle, number} sets off with {jobs} in turn.}}`,
    { count, vehicle, jobs },
  );
}

/** The last event at or before `time`, in plain words: "C arrives; the machine is busy until 14." */
export function narrate(timeline: Timeline, time: number): string {
  if (timeline.batches.length === 0) return t("There are no jobs to schedule.");
  const now = timeline.lastEvent(time);
  const { departed, arrived, ended } = happenings(timeline, now);
  const done = ended.flatMap((batch) => batch.jobs);
  // A batch starts as soon as it can, so only ever at an arrival or at the end of another.
  const news = arrived.length + done.length > 0 ? [atMachine(timeline, now, arrived, done)] : [];
  if (departed.length > 0 && now < timeline.duration) {
    // A job that takes no time to carry must set off before it arrives.
    const first = departed.every((job) => job.arrive === now);
    news.splice(first ? 0 : news.length, 0, onRoad(departed, timeline.instance.vehicles));
  }
  return say(sentences(...news));
}
