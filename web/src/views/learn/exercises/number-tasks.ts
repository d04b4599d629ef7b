import { html } from "lit";
import type { Result, Theorem } from "#package";
import { Timeline } from "../../../figures/index.ts";
import { formatNumber, math } from "../../../text/index.ts";
import { chips, jobTable, rounded } from "../parts/jobs.ts";
import { chartOf, type Marking, type Posed, type Task } from "./task.ts";

// The exercises whose answer is a number.

/** The timetable of a schedule, and its cost job by job. */
export function costWorking(posed: Posed, result: Result) {
  const timeline = Timeline.of(posed.instance, result);
  const terms = posed.instance.jobs.map(({ id }) => timeline.job(id)?.trip.cost).join(" + ");
  const { batchingCost } = result.summary;
  const batches = Number(batchingCost) > 0 ? ` + ${batchingCost} for the batches` : "";
  return html`${chartOf(posed, result)}
    ${jobTable(
      posed.instance,
      ["Arrives", (id) => timeline.job(id)?.trip.arrive],
      [html`Done ${math("C_j")}`, (id) => timeline.job(id)?.batch.exact.end],
      [math("w_jC_j"), (id) => timeline.job(id)?.trip.cost],
    )}
    <p>The cost is ${terms}${batches} = <b>${formatNumber(result.exact.cost)}</b>.</p>`;
}

function markCost({ cost }: Result, answer: number): Marking {
  if (answer === cost)
    return { correct: true, comment: `The schedule costs ${formatNumber(cost)}.` };
  const slip =
    answer < cost ? "too low. Did you count each way back, and the batch itself?" : "too high.";
  return { correct: false, comment: `That is ${slip}` };
}

export const cost: Task = {
  practice: "cost",
  form: "number",
  question({ instance, listed }) {
    const [first, second, third] = listed.batches.map(
      ({ jobs }) => html`${chips(instance, jobs)}${jobs.length > 1 ? " together" : ""}`,
    );
    return html`The vehicle carries these jobs in alphabetical order. The machine runs ${first},
    then ${second}, then ${third}, each batch as early as it can. What does the schedule cost?`;
  },
  hint: html`First find when each job arrives: the vehicle drives back between trips. A batch starts
  once its last job has arrived and the machine is free, and all its jobs are done ${math("p")}
  later.`,
  mark: ({ listed }, answer) => markCost(listed, answer),
  worked: (posed) => costWorking(posed, posed.listed),
};

export const algorithmCost: Task = {
  practice: "order",
  form: "number",
  question: () =>
    "Now form the batches as Algorithm 1 does, for the same jobs. What does its schedule cost?",
  hint: `The first job always runs alone, because the machine does not wait. A job that arrives just
    as the machine comes free still gets in.`,
  mark: ({ paper }, answer) => markCost(paper, answer),
  worked: (posed) => costWorking(posed, posed.paper),
};

/** The instances of this exercise are all inside the theorem, and have a ratio. */
const theoremOf = ({ explanation }: Posed) => explanation.theorem as Theorem & { ratio: number };

export const guarantee: Task = {
  practice: "ratio",
  form: "number",
  question: () =>
    html`What ratio ${math("3β/(a + β)")} does Theorem 2 guarantee here? Give two decimal places, or
    a fraction.`,
  hint: html`For ${math("a")}, compare the shortest trip with ${math("p/c")}. For ${math("β")}, add
  up the ${math("c")} longest trips and a way back for each, and compare that with ${math("p")}.`,
  mark(posed, answer) {
    const { ratio } = theoremOf(posed);
    // Rounded or cut off, two places are less than a hundredth out.
    const correct = answer <= ratio + 0.005001 && answer > ratio - 0.009999;
    const comment = correct
      ? `It guarantees ${rounded(ratio)}, and the true ratio here is only ${rounded(posed.ratio)}.`
      : `That is too ${answer < ratio ? "low" : "high"}.`;
    return { correct, comment };
  },
  worked(posed) {
    const { instance, explanation } = posed;
    const { a, beta, ratio } = theoremOf(posed);
    const trips = instance.jobs.map((job) => Number(job.transportTime)).sort((x, y) => y - x);
    const longest = `${trips.slice(0, instance.capacity).join(" + ")} + ${instance.capacity} × ${instance.returnTime}`;
    return html`<p>${math(`a = min{${trips.at(-1)}, ${explanation.machineShare}} = ${a}`)}</p>
      <p>${math(`β = max{${instance.batchTime}, ${longest}} = ${beta}`)}</p>
      <p>The ratio is 3 × ${beta} / (${a} + ${beta}), which is about <b>${rounded(ratio)}</b>.</p>`;
  },
};
