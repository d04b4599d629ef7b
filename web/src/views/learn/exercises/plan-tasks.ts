import { html } from "lit";
import { evaluate } from "#package";
import { formatNumber } from "../../../text/index.ts";
import { chips } from "../parts/jobs.ts";
import { costWorking } from "./number-tasks.ts";
import type { Posed, Task } from "./task.ts";

// The exercises whose answer is a plan. Each starts from Algorithm 1's.

function bestWorking(posed: Posed) {
  const { instance, best, paper } = posed;
  const batches = best.batches.map(
    ({ jobs }, index) => html`${index > 0 ? ", then " : ""}${chips(instance, jobs)}`,
  );
  return html`<p>
      The best plan runs ${batches}. Algorithm 1’s costs ${formatNumber(paper.exact.cost)}.
    </p>
    ${costWorking(posed, best)}`;
}

export const beat: Task = {
  practice: "beat",
  form: "plan",
  question: ({ paper }) =>
    `This is Algorithm 1’s plan, and it costs ${formatNumber(paper.exact.cost)}. Make one that costs less.`,
  hint: "Keep the order of the trips. Look for a job that just misses a batch, and let the machine wait for it.",
  async mark({ instance, paper, best }, plan) {
    const { cost } = await evaluate(instance, plan);
    const comment =
      cost >= paper.cost
        ? `Your plan costs ${cost}, which is not below ${paper.cost}.`
        : `You saved ${paper.cost - cost}. ${cost <= best.lowerBound ? "No plan saves more." : "More can be saved, if you like."}`;
    return { correct: cost < paper.cost, comment };
  },
  worked: bestWorking,
};

export const optimum: Task = {
  practice: "optimum",
  form: "plan",
  question: () =>
    "Choose the batches and a vehicle for each job, so that the cost is as small as it can be.",
  hint: `Each batch has a price, so try fewer of them. Then share out the trips so that the jobs of a
    batch arrive close together.`,
  async mark({ instance, best }, plan) {
    const { cost } = await evaluate(instance, plan);
    const correct = cost <= best.lowerBound;
    const comment = correct
      ? `Your plan costs ${cost}, and the solver has proved that none costs less.`
      : `Your plan costs ${cost}, which is ${cost - best.cost} above the best.`;
    return { correct, comment };
  },
  worked: bestWorking,
};
