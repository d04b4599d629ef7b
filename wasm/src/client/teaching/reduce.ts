import { unpackInstance } from "../../protocol/instance.ts";
import { checkPlan } from "../../protocol/plan.ts";
import { solve } from "../solve.ts";
import type { Plan, Result, SolveOptions } from "../../model/types.ts";
import { ask } from "./ask.ts";
import { ANSWERS, CONDITIONS } from "../../protocol/teaching.ts";
import { brokenCondition, checkQuestion, tooLarge } from "./three-partition.ts";
import type { Reduction, ThreePartition, Verdict } from "../../model/teaching-types.ts";

const wordsOf = (numbers: number[]) => new Uint32Array(BigInt64Array.from(numbers, BigInt).buffer);

/** Theorem 1: the scheduling instance that costs at most `threshold` if the numbers have a partition. */
export async function reduceThreePartition(question: ThreePartition): Promise<Reduction> {
  const { numbers, capacity } = checkQuestion(question);
  const answer = await ask("reduce", wordsOf(numbers), capacity);
  if ("broken" in answer) throw brokenCondition(CONDITIONS[answer.broken], numbers, answer.index);
  if ("tooLarge" in answer) throw tooLarge();
  return { ...answer, instance: unpackInstance(answer.instance, (job) => `J${job}`) };
}

/** What a plan for the reduction's instance proves, with a certified lower bound if there is one. */
export async function judgeThreePartition(
  question: ThreePartition,
  plan: Plan,
  lowerBound = "0",
): Promise<Verdict> {
  const { numbers, capacity } = checkQuestion(question);
  const { instance } = await reduceThreePartition(question);
  const verdict = await ask(
    "judge",
    wordsOf(numbers),
    capacity,
    checkPlan(plan, instance),
    lowerBound,
  );
  return { ...verdict, answer: ANSWERS[verdict.answer] };
}

export interface Decision {
  verdict: Verdict;
  result: Result;
}

/** Schedules the reduction's instance until its cost or its bound settles the question. */
export async function decideThreePartition(
  question: ThreePartition,
  { signal, ...options }: SolveOptions = {},
): Promise<Decision> {
  const { instance, threshold } = await reduceThreePartition(question);
  const search = new AbortController();
  const stop = () => search.abort();
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  const result = await solve(instance, {
    ...options,
    signal: search.signal,
    onProgress(progress) {
      options.onProgress?.(progress);
      // The optimum itself may take far longer to prove than which side of Q it is on.
      const { cost, lowerBound } = progress.exact;
      if (BigInt(cost) <= BigInt(threshold) || BigInt(lowerBound) > BigInt(threshold)) stop();
    },
  }).finally(() => signal?.removeEventListener("abort", stop));
  return { verdict: await judgeThreePartition(question, result, result.exact.lowerBound), result };
}
