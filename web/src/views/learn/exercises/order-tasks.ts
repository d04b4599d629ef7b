import { html } from "lit";
import { evaluate } from "#package";
import { math } from "../../../text/index.ts";
import { singly } from "../parts/instances.ts";
import { chips, jobTable, rounded } from "../parts/jobs.ts";
import type { Posed, Task } from "./task.ts";

// The exercises whose answer is an order. Their ratios all differ, so only one order is right.

const orderOf = ({ explanation }: Posed) => explanation.order.map((rank) => rank.job);

function ratioWorking(posed: Posed, withMachine: boolean) {
  const { instance, explanation } = posed;
  const cell = (key: "demand" | "ratio") => (id: string) =>
    rounded(explanation.order.find((rank) => rank.job === id)?.[key] ?? Infinity);
  return html`${
      withMachine
        ? jobTable(instance, [math("τ_j + τ + p/c"), cell("demand")], ["Ratio", cell("ratio")])
        : jobTable(instance, [html`Ratio ${math("τ_j/w_j")}`, cell("ratio")])
    }
    <p>Smallest ratio first: ${chips(instance, orderOf(posed))}.</p>`;
}

export const smith: Task = {
  practice: "smith",
  form: "order",
  question: () => "The machine and the way back take no time. Put the jobs in the cheapest order.",
  hint: "Neither the shortest nor the heaviest job need go first. Divide each trip by its weight.",
  async mark({ instance, paper }, order) {
    // With p = 0, Algorithm 1 is Smith's rule.
    const { cost } = await evaluate(instance, singly(order));
    const correct = cost === paper.cost;
    return {
      correct,
      comment: `That order costs ${cost}, and ${correct ? "none costs less" : "a swap would lower it"}.`,
    };
  },
  worked: (posed) => ratioWorking(posed, false),
};

export const algorithmOrder: Task = {
  practice: "order",
  form: "order",
  question: () => "Put the jobs in the order in which Algorithm 1 carries them.",
  hint: html`Work out ${math("τ + p/c")} once. Add it to each trip, and only then divide by the
  weight. Smith’s rule without the machine’s share gives a different order here.`,
  mark(posed, order) {
    const right = orderOf(posed);
    const slip = order.findIndex((id, at) => right.indexOf(id) < right.indexOf(order[at - 1]));
    return slip < 0
      ? { correct: true, comment: "The ratios rise from left to right." }
      : {
          correct: false,
          comment: `Compare the ratios of ${order[slip - 1]} and ${order[slip]} again.`,
        };
  },
  worked: (posed) => ratioWorking(posed, true),
};
