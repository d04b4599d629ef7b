import { html } from "lit";
import { compareExact } from "#internal";
import type { Result, Theorem } from "#package";
import { formatNumber, math, phrase, rich, t } from "../../../text/index.ts";
import { jobChips } from "../parts/jobs.ts";
import { rounded } from "../parts/wording.ts";
import type { Drawn, Marking, Task } from "./task.ts";
import { costWorking, inTurn, sumOf } from "./working.ts";

// The exercises whose answer is a number.

function markCost({ exact: { cost } }: Result, answer: number): Marking {
  const side = compareExact(answer, cost);
  if (side === 0) {
    return { correct: true, remark: phrase("The schedule costs {cost, number}.", { cost }) };
  }
  const remark =
    side < 0
      ? phrase("That is too low. Did you count each way back, and the batch itself?")
      : phrase("That is too high.");
  return { correct: false, remark };
}

export const cost: Task = {
  chapter: "plant",
  title: phrase("Compute a cost"),
  practice: "cost",
  form: "number",
  question({ instance, inputOrder }) {
    const batches = inputOrder.batches.map(({ jobs }) =>
      phrase("{count, plural, one {{jobs}} other {{jobs} together}}", {
        count: jobs.length,
        jobs: jobChips(instance, jobs),
      }),
    );
    return rich(
      `The vehicle carries these jobs in alphabetical order. The machine runs {batches}, each batch
      as early as it can. What does the schedule cost?`,
      { batches: inTurn(batches) },
    );
  },
  hint: phrase(`First find when each job arrives: the vehicle drives back between trips. A batch
    starts once its last job has arrived and the machine is free, and all its jobs are done <m>p</m>
    later.`),
  mark: ({ inputOrder }, answer) => markCost(inputOrder, answer),
  answer: ({ inputOrder }) => formatNumber(inputOrder.exact.cost),
  worked: ({ instance, inputOrder }) => costWorking(instance, inputOrder),
};

export const algorithmCost: Task = {
  chapter: "algorithm",
  title: phrase("Run Algorithm 1"),
  practice: "order",
  form: "number",
  question: () =>
    t("Now form the batches as Algorithm 1 does, for the same jobs. What does its schedule cost?"),
  hint: phrase(`The first job always runs alone, because the machine does not wait. A job that
    arrives just as the machine comes free still gets in.`),
  mark: ({ paper }, answer) => markCost(paper, answer),
  answer: ({ paper }) => formatNumber(paper.exact.cost),
  worked: ({ instance, paper }) => costWorking(instance, paper),
};

/** The instances of this exercise are all inside the theorem, and have a ratio. */
const theoremOf = ({ explanation }: Drawn) => explanation.theorem as Theorem & { ratio: number };

export const guarantee: Task = {
  chapter: "guarantee",
  title: phrase("Work out the guarantee"),
  practice: "ratio",
  form: "number",
  question: () =>
    rich(`What ratio <m>3β/(a + β)</m> does Theorem 2 guarantee here? Give two decimal places, or a
      fraction.`),
  hint: phrase(`For <m>a</m>, compare the shortest transport time with <m>p/c</m>. For <m>β</m>, add
    up the <m>c</m> longest transport times and a way back for each, and compare that with
    <m>p</m>.`),
  mark(drawn, answer) {
    const { ratio } = theoremOf(drawn);
    // Rounded or cut off, two places are less than a hundredth out.
    if (answer <= ratio - 0.009999) return { correct: false, remark: phrase("That is too low.") };
    if (answer > ratio + 0.005001) return { correct: false, remark: phrase("That is too high.") };
    const remark = phrase("It guarantees {ratio}, and the true ratio here is only {actual}.", {
      ratio: rounded(ratio),
      actual: rounded(drawn.ratio),
    });
    return { correct: true, remark };
  },
  answer: (drawn) => rounded(theoremOf(drawn).ratio),
  worked(drawn) {
    const { jobs, capacity, batchTime, returnTime } = drawn.instance;
    const { a, beta, ratio } = theoremOf(drawn);
    const times = jobs.map((job) => Number(job.transportTime)).sort((x, y) => y - x);
    const longest = `${sumOf(times.slice(0, capacity))} + ${capacity} × ${returnTime}`;
    return html`<p>${math(`a = min{${times.at(-1)}, ${drawn.explanation.machineShare}} = ${a}`)}</p>
      <p>${math(`β = max{${batchTime}, ${longest}} = ${beta}`)}</p>
      <p>
        ${rich(
          `The ratio is 3 × {beta, number} / ({a, number} + {beta, number}), which is about
          <b>{ratio}</b>.`,
          { a, beta, ratio: rounded(ratio) },
        )}
      </p>`;
  },
};
