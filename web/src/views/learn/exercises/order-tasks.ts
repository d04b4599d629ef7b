import { html } from "lit";
import { standingOf } from "#internal";
import { evaluate } from "#package";
import { math, phrase, rich, t } from "../../../text/index.ts";
import { rankOf } from "../parts/analysis.ts";
import { oneJobPerBatch } from "../parts/instances.ts";
import { jobChips, type JobRow, jobTable } from "../parts/jobs.ts";
import { rounded } from "../parts/wording.ts";
import type { Drawn, Task } from "./task.ts";

// The exercises whose answer is an order. Their ratios all differ, so only one order is right.

const orderOf = ({ explanation }: Drawn) => explanation.order.map((rank) => rank.job);

const figuresOf = ({ instance, explanation }: Drawn, key: "demand" | "ratio") =>
  instance.jobs.map(({ id }) => rounded(rankOf(explanation, id)[key] ?? Infinity));

const ratioWorking = (drawn: Drawn, ...rows: JobRow[]) =>
  html`${jobTable(drawn.instance, ...rows)}
    <p>
      ${rich("Smallest ratio first: {jobs}.", { jobs: jobChips(drawn.instance, orderOf(drawn)) })}
    </p>`;

export const smith: Task = {
  chapter: "order",
  title: phrase("Find the best order"),
  practice: "smith",
  form: "order",
  question: () =>
    t("The machine and the way back take no time. Put the jobs in the cheapest order."),
  hint: phrase(`Neither the shortest nor the heaviest job need go first. Divide each job’s transport
    time by its weight.`),
  async mark({ instance, best }, order) {
    const result = await evaluate(instance, oneJobPerBatch(order));
    const { cost } = result.exact;
    const correct = standingOf(result, [best]).optimal;
    const remark = correct
      ? phrase("That order costs {cost, number}, and none costs less.", { cost })
      : phrase("That order costs {cost, number}, and a swap would lower it.", { cost });
    return { correct, remark };
  },
  answer: (drawn) => orderOf(drawn).join(" "),
  worked: (drawn) => ratioWorking(drawn, [rich("Ratio <m>τ_j/w_j</m>"), figuresOf(drawn, "ratio")]),
};

export const algorithmOrder: Task = {
  chapter: "algorithm",
  title: phrase("Give Algorithm 1’s order"),
  practice: "order",
  form: "order",
  question: () => t("Put the jobs in the order in which Algorithm 1 carries them."),
  hint: phrase(`Work out <m>τ + p/c</m> once. Add it to each transport time, and only then divide by
    the weight. Smith’s rule without the machine’s share gives a different order here.`),
  mark(drawn, order) {
    const right = orderOf(drawn);
    const slip = order.findIndex((id, at) => right.indexOf(id) < right.indexOf(order[at - 1]));
    if (slip < 0) return { correct: true, remark: phrase("The ratios rise from left to right.") };
    const [first, second] = order.slice(slip - 1);
    const remark = phrase("Compare the ratios of {first} and {second} again.", { first, second });
    return { correct: false, remark };
  },
  answer: (drawn) => orderOf(drawn).join(" "),
  worked: (drawn) =>
    ratioWorking(
      drawn,
      [math("τ_j + τ + p/c"), figuresOf(drawn, "demand")],
      [t("Ratio"), figuresOf(drawn, "ratio")],
    ),
};
