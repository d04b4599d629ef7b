import { html } from "lit";
import { type Advice, advise, compareExact, difference, standingOf } from "#internal";
import { evaluate, type Plan } from "#package";
import { type Phrase, phrase, rich, sentences, t } from "../../../text/index.ts";
import { wrong } from "./mistakes.ts";
import type { Drawn, PlanTask } from "./task.ts";
import { batchChips, costWorking, outline } from "./working.ts";

// The exercises whose answer is a plan.

const inFull = ({ kind, job, target, saving }: Advice, batches: number): Phrase =>
  phrase(
    `{kind, select, join {Moving {job} into batch {target} would save {saving, number}.}
    alone {Running {job} alone, just before batch {target}, would save {saving, number}.}
    last {Running {job} alone, last of all, would save {saving, number}.}
    swap {Swapping {job} and {target} would save {saving, number}.}
    carry {Putting {job} on vehicle {target} would save {saving, number}.}
    other {Merging batch {target} with the next would save {saving, number}.}}`,
    { kind: kind === "alone" && Number(target) > batches ? "last" : kind, job, target, saving },
  );

const inPart = ({ kind, job }: Advice): Phrase =>
  phrase(
    `{kind, select, join {Try {job} in another batch.} alone {Try {job} alone, in a new batch.}
    swap {Try swapping {job} with another job.} carry {Try {job} on another vehicle.}
    other {Try merging two batches.}}`,
    { kind, job },
  );

/** The change that saves most. One that would `finish` the exercise is only half named. */
async function advice(
  { instance }: Drawn,
  plan: Plan,
  cost: string,
  hidden: boolean,
  finish: (cost: string) => boolean,
): Promise<Phrase> {
  const change = await advise(instance, plan);
  if (!change) {
    return phrase("No single move, swap or merger lowers that, so try several changes together.");
  }
  const { saving } = change;
  const after = difference(cost, saving);
  if (!finish(after)) return inFull(change, plan.batches.length);
  // The cost less the saving could be the optimum.
  if (hidden) return inPart(change);
  return sentences(inPart(change), phrase("That can save {saving, number}.", { saving }));
}

function bestWorking({ instance, best, paper }: Drawn) {
  return html`<p>
      ${rich(
        `Algorithm 1’s plan costs {cost, number}. {status, select,
        optimal {The solver has proved that no plan is cheaper than one that runs {batches}.}
        other {The best plan that the solver found, with no proof that it is optimal, runs {batches}.}}`,
        { status: best.status, batches: batchChips(instance, best), cost: paper.exact.cost },
      )}
    </p>
    ${costWorking(instance, best)}`;
}

const UNSUITED = phrase("The instance does not suit this exercise.");

export const beat: PlanTask = {
  chapter: "waiting",
  title: phrase("Beat the algorithm"),
  practice: "beat",
  form: "plan",
  unfit({ paper, best }, hidden) {
    if (compareExact(best.exact.cost, paper.exact.cost) < 0) return undefined;
    if (hidden) return UNSUITED;
    return best.status === "optimal"
      ? phrase("Algorithm 1 is already optimal on the instance.")
      : phrase("The solver found no plan for the instance that beats Algorithm 1.");
  },
  question: ({ paper }) =>
    t("Algorithm 1’s plan for these jobs costs {cost, number}. Make one that costs less.", {
      cost: paper.exact.cost,
    }),
  hint: phrase(`Algorithm 1 never waits. Look for a job that just misses a batch, and let the machine
    wait for it. If there is none, try another order of the trips.`),
  start: ({ paper }) => paper,
  async mark(drawn, plan, hidden) {
    const { instance, paper, best } = drawn;
    const result = await evaluate(instance, plan);
    const [cost, target] = [result.exact.cost, paper.exact.cost];
    const beats = (reached: string) => compareExact(reached, target) < 0;
    if (!beats(cost)) {
      return wrong(
        phrase("Your plan costs {cost, number}, which is not below {target, number}.", {
          cost,
          target,
        }),
        await advice(drawn, plan, cost, hidden, beats),
      );
    }
    const { optimal, excess } = standingOf(result, [best]);
    const remarks = [phrase("You saved {saving, number}.", { saving: difference(target, cost) })];
    if (!hidden && optimal) remarks.push(phrase("No plan saves more."));
    if (!hidden && excess !== "0") remarks.push(phrase("More can be saved, if you like."));
    return { correct: true, remark: sentences(...remarks) };
  },
  answer: ({ instance, paper, best }) =>
    t(
      `any cost below {cost, number}; {status, select, optimal {the least is {least, number}}
      other {the least found is {least, number}}} ({schedule})`,
      {
        cost: paper.exact.cost,
        status: best.status,
        least: best.exact.cost,
        schedule: outline(instance, best),
      },
    ),
  worked: bestWorking,
};

/** Algorithm 1's plan, or that of the listed order if Algorithm 1 leaves nothing to find. */
const dearer = ({ paper, inputOrder, best }: Drawn) =>
  [paper, inputOrder].find(({ exact }) => compareExact(exact.cost, best.exact.cost) > 0);

export const optimum: PlanTask = {
  chapter: "beyond",
  title: phrase("Find the optimum"),
  practice: "optimum",
  form: "plan",
  unfit(drawn, hidden) {
    if (drawn.best.status !== "optimal") {
      return phrase(
        "The solver could not prove the instance’s optimum in the time that an exercise allows.",
      );
    }
    if (dearer(drawn)) return undefined;
    return hidden ? UNSUITED : phrase("Algorithm 1 is already optimal on the instance.");
  },
  question: ({ instance: { vehicles } }) =>
    t(
      `{vehicles, plural, one {Choose the order of the trips and the batches, so that the cost is as small as it can be.}
      other {Choose the batches and a vehicle for each job, so that the cost is as small as it can be.}}`,
      { vehicles },
    ),
  hint: phrase(`Send short, urgent jobs early, and let the jobs of a batch arrive close together. If
    batches have a price, try fewer of them.`),
  start: (drawn) => dearer(drawn) ?? drawn.paper,
  async mark(drawn, plan, hidden) {
    const { cost } = (await evaluate(drawn.instance, plan)).exact;
    const least = (reached: string) => compareExact(reached, drawn.best.exact.cost) === 0;
    if (least(cost)) {
      const remark = phrase(
        "Your plan costs {cost, number}, and the solver has proved that none costs less.",
        { cost },
      );
      return { correct: true, remark };
    }
    return wrong(
      phrase("Your plan costs {cost, number}, and there is a cheaper one.", { cost }),
      await advice(drawn, plan, cost, hidden, least),
    );
  },
  answer: ({ instance, best }) =>
    t("{cost, number} ({schedule})", { cost: best.exact.cost, schedule: outline(instance, best) }),
  figure: ({ best }) => best.exact.cost,
  worked: bestWorking,
};
