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

async function judge(
  question: ThreePartition,
  { instance }: Reduction,
  plan: Plan,
  lowerBound: string,
): Promise<Verdict> {
  const { numbers, capacity } = checkQuestion(question);
  const ids = instance.jobs.map(({ id }) => id);
  const packed = checkPlan(plan, instance, ids);
  const verdict = await ask("judge", wordsOf(numbers), capacity, packed, lowerBound);
  return { ...verdict, answer: ANSWERS[verdict.answer] };
}

/** What a plan for the reduction's instance proves, with a certified lower bound if there is one. */
export async function judgeThreePartition(
  question: ThreePartition,
  plan: Plan,
  lowerBound = "0",
): Promise<Verdict> {
  return judge(question, await reduceThreePartition(question), plan, lowerBound);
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
  const reduction = await reduceThreePartition(question);
  const verdictOn = (result: Result) => judge(question, reduction, result, result.exact.lowerBound);
  const search = new AbortController();
  const stop = () => search.abort();
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  const result = await solve(reduction.instance, {
    ...options,
    signal: search.signal,
    onProgress(progress) {
      options.onProgress?.(progress);
      // The optimum itself may take far longer to prove than which side of Q it is on.
      verdictOn(progress).then(({ answer }) => answer !== "undecided" && stop(), stop);
    },
  }).finally(() => signal?.removeEventListener("abort", stop));
  return { verdict: await verdictOn(result), result };
}
