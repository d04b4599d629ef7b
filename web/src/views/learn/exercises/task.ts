import { html } from "lit";
import { drawPractice, type Practice } from "#internal";
import { type Plan, type Result, solve } from "#package";
import { Timeline } from "../../../figures/index.ts";
import { analyse } from "../parts/analysis.ts";

/** An exercise's instance, and all that the core says about it. */
export async function pose(practice: Practice, seed: number, signal: AbortSignal) {
  const instance = await drawPractice(practice, seed);
  const [analysis, listed] = await Promise.all([
    analyse(instance, signal),
    solve(instance, { algorithm: "fifo" }),
  ]);
  return { ...analysis, listed, seed };
}

export type Posed = Awaited<ReturnType<typeof pose>>;

export interface Marking {
  correct: boolean;
  comment: string;
}

/** The forms that an answer takes. */
export interface Answers {
  number: number;
  order: string[];
  plan: Plan;
}

interface TaskOf<Form extends keyof Answers> {
  practice: Practice;
  form: Form;
  question(posed: Posed): unknown;
  hint: unknown;
  mark(posed: Posed, answer: Answers[Form]): Marking | Promise<Marking>;
  worked(posed: Posed): unknown;
}

export type Task = TaskOf<"number"> | TaskOf<"order"> | TaskOf<"plan">;

export const chartOf = ({ instance }: Posed, result: Result) =>
  html`<batchyard-gantt .timeline=${Timeline.of(instance, result)}></batchyard-gantt>`;
