import { drawPractice, type Practice } from "#internal";
import { type Plan, type Result, solve } from "#package";
import type { Phrase } from "../../../text/index.ts";
import { analyse, type Analysis } from "../parts/analysis.ts";

/** The instance that a seed gives an exercise, and all that the core says about it. */
export interface Drawn extends Analysis {
  seed: number;
  inputOrder: Result;
}

export async function draw(practice: Practice, seed: number, signal: AbortSignal): Promise<Drawn> {
  const instance = await drawPractice(practice, seed);
  const [analysis, inputOrder] = await Promise.all([
    analyse(instance, signal),
    solve(instance, { algorithm: "fifo" }),
  ]);
  return { ...analysis, inputOrder, seed };
}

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
  question(drawn: Drawn): unknown;
  hint: Phrase;
  mark(drawn: Drawn, answer: Answer): Marking | Promise<Marking>;
  /** The right answer in a few words of plain text, for an answer key. */
  answer(drawn: Drawn): string;
  worked(drawn: Drawn): unknown;
}

export type Task = TaskOf<"number", number> | TaskOf<"order", string[]> | TaskOf<"plan", Plan>;
