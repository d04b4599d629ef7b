import { drawPractice, mistakenAnswers, type Outcome, type Practice, reviewOrder } from "#internal";
import { type CompleteInstance, type Plan, type Result, solve } from "#package";
import type { Phrase } from "../../../text/index.ts";
import { analyse, type Analysis } from "../parts/analysis.ts";

/** The instance of an exercise, and all that the core says about it. */
export interface Drawn extends Analysis {
  seed: number;
  inputOrder: Result;
  /** What the usual mistakes give, if the answer is a number. */
  outcomes: Outcome[];
  /** Algorithm 1's order, in runs of jobs whose ratios are equal. */
  ranks: string[][];
}

export async function study(
  practice: Practice,
  instance: CompleteInstance,
  seed: number,
  signal: AbortSignal,
): Promise<Drawn> {
  const [analysis, inputOrder, outcomes] = await Promise.all([
    analyse(instance, signal),
    solve(instance, { algorithm: "fifo" }),
    mistakenAnswers(practice, instance),
  ]);
  const order = analysis.explanation.order.map(({ job }) => job);
  const { steps } = await reviewOrder(instance, order);
  const ranks: string[][] = [];
  order.forEach((job, at) => (steps[at - 1] === 0 ? ranks.at(-1)?.push(job) : ranks.push([job])));
  return { ...analysis, inputOrder, outcomes, ranks, seed };
}

export const draw = async (practice: Practice, seed: number, signal: AbortSignal): Promise<Drawn> =>
  study(practice, await drawPractice(practice, seed), seed, signal);

export interface Marking {
  correct: boolean;
  remark: Phrase;
}

interface TaskOf<Form, Answer> {
  /** The name of the chapter that it closes. */
  chapter: string;
  title: Phrase;
  practice: Practice;
  form: Form;
  /** Why it cannot be set on these jobs. With `hidden`, the reason must not betray the optimum. */
  unfit(drawn: Drawn, hidden: boolean): Phrase | undefined;
  question(drawn: Drawn): unknown;
  hint: Phrase;
  /** With `hidden`, the remark says nothing of the optimum that being right does not. */
  mark(drawn: Drawn, answer: Answer, hidden: boolean): Marking | Promise<Marking>;
  /** The right answer in a line of plain text, with the steps by which a marker gives part marks. */
  answer(drawn: Drawn): string;
  /** The answer alone, where it is one number, for a spreadsheet to mark against. */
  figure?(drawn: Drawn): string;
  worked(drawn: Drawn): unknown;
}

interface Editing<Answer> {
  /** What the reader is given to change. It is never right already. */
  start(drawn: Drawn): Answer;
}

export type NumberTask = TaskOf<"number", string>;
export type OrderTask = TaskOf<"order", string[]> & Editing<string[]>;
export type PlanTask = TaskOf<"plan", Plan> & Editing<Plan>;
export type Task = NumberTask | OrderTask | PlanTask;
