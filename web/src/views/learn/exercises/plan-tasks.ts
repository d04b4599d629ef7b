import { html } from "lit";
import { compareExact, difference, standingOf, verbatim } from "#internal";
import { evaluate } from "#package";
import { formatNumber, phrase, rich, t } from "../../../text/index.ts";
import { jobChips } from "../parts/jobs.ts";
import type { Drawn, Task } from "./task.ts";
import { costWorking, inTurn } from "./working.ts";

// The exercises whose answer is a plan. Each starts from Algorithm 1's.

function bestWorking({ instance, best, paper }: Drawn) {
  const batches = inTurn(best.batches.map(({ jobs }) => verbatim(jobChips(instance, jobs))));
  return html`<p>
      ${rich("The best plan runs {batches}. Algorithm 1’s costs {cost, number}.", {
        batches,
        cost: paper.exact.cost,
      })}
    </p>
    ${costWorking(instance, best)}`;
}

export const beat: Task = {
  chapter: "waiting",
  title: phrase("Beat the algorithm"),
  practice: "beat",
  form: "plan",
  question: ({ paper }) =>
    t("This is Algorithm 1’s plan, and it costs {cost, number}. Make one that costs less.", {
      cost: paper.exact.cost,
    }),
  hint: phrase(`Keep the order of the trips. Look for a job that just misses a batch, and let the
    machine wait for it.`),
  async mark({ instance, paper, best }, plan) {
    const result = await evaluate(instance, plan);
    const [cost, target] = [result.exact.cost, paper.exact.cost];
    if (compareExact(cost, target) >= 0) {
      const remark = phrase(
        "Your plan costs {cost, number}, which is not below {target, number}.",
        { cost, target },
      );
      return { correct: false, remark };
    }
    const saving = difference(target, cost);
    const remark = standingOf(result, [best]).optimal
      ? phrase("You saved {saving, number}. No plan saves more.", { saving })
      : phrase("You saved {saving, number}. More can be saved, if you like.", { saving });
    return { correct: true, remark };
  },
  answer: ({ paper, best }) =>
    t("any cost below {cost, number}; the least is {least, number}", {
      cost: paper.exact.cost,
      least: best.exact.cost,
    }),
  worked: bestWorking,
};

export const optimum: Task = {
  chapter: "beyond",
  title: phrase("Find the optimum"),
  practice: "optimum",
  form: "plan",
  question: () =>
    t("Choose the batches and a vehicle for each job, so that the cost is as small as it can be."),
  hint: phrase(`Each batch has a price, so try fewer of them. Then share out the trips so that the
    jobs of a batch arrive close together.`),
  async mark({ instance, best }, plan) {
    const result = await evaluate(instance, plan);
    const { cost } = result.exact;
    const { optimal, excess } = standingOf(result, [best]);
    const remark = optimal
      ? phrase("Your plan costs {cost, number}, and the solver has proved that none costs less.", {
          cost,
        })
      : phrase("Your plan costs {cost, number}, which is {excess, number} above the best.", {
          cost,
          excess,
        });
    return { correct: optimal, remark };
  },
  answer: ({ best }) => formatNumber(best.exact.cost),
  worked: bestWorking,
};
