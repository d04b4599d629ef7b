import { countWhile } from "../../ui/index.ts";
import { cached } from "./cached.ts";
import type { Timeline } from "./timeline.ts";

/** A short run leaves time to read each sentence; a long one hurries, but the vehicles never blur. */
function secondsFor(events: number, { vehicles }: Timeline): number {
  const noticed = events / Math.sqrt(vehicles.length);
  return Math.min(noticed * 1.1, 30 + noticed * 0.25);
}

/**
 * A run plays at an even pace, with one exception. Where the trips are over long before the
 * batches, they would flash by, so the run is slowed until the last job has arrived.
 */
const pacing = cached((timeline: Timeline) => {
  const { duration, eventTimes, byArrival } = timeline;
  const even = duration / Math.max(6, secondsFor(eventTimes.length, timeline));
  const lastArrival = byArrival.at(-1)?.arrive ?? 0;
  const whileCarrying = countWhile(eventTimes, (time) => time <= lastArrival);
  const slowed = lastArrival / (0.6 * secondsFor(whileCarrying, timeline));
  return { even, lastArrival, carrying: lastArrival > 0 ? Math.min(even, slowed) : even };
});

/** How much of the schedule's time passes in a second at normal speed, at `time`. */
export function paceAt(timelines: readonly Timeline[], time: number): number {
  const paces = timelines.map(pacing);
  const slowed = paces.filter(
    ({ even, carrying, lastArrival }) => carrying < even && time < lastArrival,
  );
  if (slowed.length > 0) return Math.min(...slowed.map(({ carrying }) => carrying));
  return Math.max(0, ...paces.map(({ even }) => even));
}

/** About how many seconds a run takes at normal speed. */
export const playSeconds = (timeline: Timeline): number =>
  secondsFor(timeline.eventTimes.length, timeline);
