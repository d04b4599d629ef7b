import { html, nothing } from "lit";
import type { CompleteInstance, Dispatch, Explanation, Numeric } from "#package";
import { formatCount, formatNumber, math } from "../../../text/index.ts";
import { chip, chips, jobOf, rounded } from "../parts/jobs.ts";

export const PSEUDOCODE = {
  rate: html`give each job the ratio ${math("(τ_j + τ + p/c)/w_j")}`,
  sort: html`sort the jobs, smallest ratio first`,
  carry: html`carry them in that order, without pause`,
  loop: html`whenever the machine is free:`,
  idle: html`if no job is waiting, idle until one arrives`,
  start: html`start up to ${math("c")} waiting jobs, in that order`,
  stop: html`stop when every job is done`,
};

/** One moment of Algorithm 1, with all that is needed to draw it. */
export interface Step {
  line?: keyof typeof PSEUDOCODE;
  sentence: unknown;
  /** How many jobs have their ratio. */
  rated: number;
  sorted: boolean;
  /** Whether the trips are settled, so that there is a schedule to show. */
  carried: boolean;
  /** How many batches have started. */
  started: number;
  lit: string[];
  time: number;
}

function rating(instance: CompleteInstance, { order, machineShare }: Explanation) {
  const { id, transportTime, weight } = instance.jobs[0];
  const { demand, ratio } = order[order.findIndex((rank) => rank.job === id)];
  return html`${chip(instance, id)} takes up ${formatNumber(transportTime)} +
  ${formatNumber(instance.returnTime)} of the vehicle’s time and ${math("p/c")} =
  ${rounded(machineShare)} of the machine’s: ${rounded(demand)} in all.
  ${
    ratio === null
      ? "It has no weight, so it goes last."
      : `Divided by its weight, ${formatNumber(weight)}, that is ${rounded(ratio)}.`
  }`;
}

function starting(instance: CompleteInstance, dispatch: Dispatch) {
  const { start, jobs, reason, leftWaiting, next } = dispatch;
  const loaded = chips(instance, jobs);
  const room = instance.capacity - jobs.length;
  const passedUp =
    room > 0 && next
      ? html`It has room for ${formatNumber(room)} more, and ${chip(instance, next.job)} is due at
        ${formatNumber(next.arrive)}, but Algorithm 1 never waits.`
      : nothing;
  return html`At time ${formatNumber(start)}
  ${
    reason === "arrival"
      ? html`the machine is free when ${loaded} ${jobs.length > 1 ? "arrive" : "arrives"}, so it
        starts at once.`
      : html`the machine comes free, and takes ${loaded} from the queue.`
  }
  ${leftWaiting > 0 ? `The batch is full, so ${formatCount(leftWaiting, "job")} must go on waiting.` : passedUp}`;
}

/** Algorithm 1 on an instance with at least one job, from the table to the last batch. */
export function stepsOf(instance: CompleteInstance, explanation: Explanation): Step[] {
  const { order, dispatches, cost } = explanation;
  const steps: Step[] = [];
  const add = (line: Step["line"], sentence: unknown, change: Partial<Step> = {}) =>
    steps.push({
      ...(steps.at(-1) ?? { rated: 0, sorted: false, carried: false, started: 0, time: 0 }),
      line,
      sentence,
      lit: [],
      ...change,
    });
  const first = order[0].job;

  add(undefined, "Here are the jobs, in no special order. Press Next to begin.");
  add("rate", rating(instance, explanation), { rated: 1, lit: [instance.jobs[0].id] });
  add("rate", "Every job gets its ratio in the same way. Small means quick, or heavy, or both.", {
    rated: order.length,
  });
  add("sort", html`${chip(instance, first)} goes first. Jobs with equal ratios keep their order.`, {
    sorted: true,
  });
  add(
    "carry",
    html`That settles every trip. ${chip(instance, first)} leaves at time 0 and arrives at
    ${formatNumber(jobOf(instance, first).transportTime)}, and each next job leaves as soon as a
    vehicle is back.`,
    { carried: true },
  );

  let free: Numeric = 0;
  dispatches.forEach((dispatch, index) => {
    if (Number(dispatch.idle) > 0) {
      const sentence = `At time ${formatNumber(free)} the machine is free and no job is waiting. It idles for ${formatNumber(dispatch.idle)}.`;
      add("idle", sentence, { time: Number(free) });
    }
    const change = { time: Number(dispatch.start), started: index + 1, lit: dispatch.jobs };
    add("start", starting(instance, dispatch), change);
    free = dispatch.end;
  });
  add(
    "stop",
    html`The last batch ends at ${formatNumber(free)}. The schedule costs
      <b>${formatNumber(cost)}</b>.`,
    { time: Number(free) },
  );
  return steps;
}
