import type {
  Matching,
  MatchingReduction,
  MatchingVerdict,
  Reduction,
  Ruling,
  ThreePartition,
  Verdict,
} from "../../model/teaching-types.ts";
import type { CompleteInstance, Plan, Result, SolveOptions } from "../../model/types.ts";
import { unpackInstance } from "../../protocol/instance.ts";
import type { PackedPlan } from "../../protocol/packed.ts";
import { checkPlan } from "../../protocol/plan.ts";
import { ANSWERS, CONDITIONS, type PackedVerdict } from "../../protocol/teaching.ts";
import { solve } from "../solve.ts";
import { ask } from "./ask.ts";
import { forCore, listsOf, refuseLists } from "./matching.ts";
import { brokenCondition, checkQuestion, tooLarge } from "./three-partition.ts";

export type { Entry, MatchingVerdict, Ruling, Verdict } from "../../model/teaching-types.ts";

const wordsOf = (numbers: number[]) => new Uint32Array(BigInt64Array.from(numbers, BigInt).buffer);

/** Theorem 1: the scheduling instance that costs at most `threshold` if the numbers have a partition. */
export async function reduceThreePartition(question: ThreePartition): Promise<Reduction> {
  const { numbers, capacity } = checkQuestion(question);
  const answer = await ask("reduce", wordsOf(numbers), capacity);
  if ("broken" in answer) throw brokenCondition(CONDITIONS[answer.broken], numbers, answer.index);
  if ("tooLarge" in answer) throw tooLarge();
  return { ...answer, instance: unpackInstance(answer.instance, (job) => `J${job}`) };
}

const packLists = (lists: number[][]) => lists.map((list) => wordsOf(list.map(forCore)));

/** The instance of capacity 2 that costs at most `threshold` exactly if the lists have a matching. */
export async function reduceMatching(question: Matching): Promise<MatchingReduction> {
  const lists = listsOf(question);
  const answer = await ask("reduceLists", packLists(lists));
  if ("fault" in answer) throw refuseLists(lists, answer);
  const { triples } = answer;
  const idOf = (job: number) =>
    job < 3 * triples
      ? `${"XYZ"[Math.floor(job / triples)]}${(job % triples) + 1}`
      : `P${job - 3 * triples}`;
  return { ...answer, instance: unpackInstance(answer.instance, idOf) };
}

export interface Decision<Found extends Ruling = Ruling> {
  verdict: Found;
  result: Result;
}

/** A puzzle's instance, and what a plan for it proves, with a certified lower bound. */
interface Court<Found> {
  instance: CompleteInstance;
  judge(plan: Plan, lowerBound: string): Promise<Found>;
}

function courtOf<Found extends Ruling>(
  { instance }: { instance: CompleteInstance },
  askCore: (plan: PackedPlan, lowerBound: string) => Promise<PackedVerdict<Found>>,
): Court<Found> {
  const ids = instance.jobs.map(({ id }) => id);
  return {
    instance,
    async judge(plan, lowerBound) {
      const verdict = await askCore(checkPlan(plan, instance, ids), lowerBound);
      return { ...verdict, answer: ANSWERS[verdict.answer] } as Found;
    },
  };
}

async function partitionCourt(question: ThreePartition): Promise<Court<Verdict>> {
  const { numbers, capacity } = checkQuestion(question);
  return courtOf<Verdict>(await reduceThreePartition(question), (plan, bound) =>
    ask("judge", wordsOf(numbers), capacity, plan, bound),
  );
}

async function matchingCourt(question: Matching): Promise<Court<MatchingVerdict>> {
  const lists = listsOf(question);
  return courtOf<MatchingVerdict>(await reduceMatching(question), (plan, bound) =>
    ask("judgeLists", packLists(lists), plan, bound),
  );
}

/** Schedules the instance until its cost or its bound settles the question. */
async function decide<Found extends Ruling>(
  court: Court<Found>,
  { signal, ...options }: SolveOptions = {},
): Promise<Decision<Found>> {
  const verdictOn = (result: Result) => court.judge(result, result.exact.lowerBound);
  const search = new AbortController();
  const stop = () => search.abort();
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  const result = await solve(court.instance, {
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

/** What a plan for the reduction's instance proves, with a certified lower bound if there is one. */
export const judgeThreePartition = async (question: ThreePartition, plan: Plan, bound = "0") =>
  (await partitionCourt(question)).judge(plan, bound);

export const judgeMatching = async (question: Matching, plan: Plan, bound = "0") =>
  (await matchingCourt(question)).judge(plan, bound);

export const decideThreePartition = async (question: ThreePartition, options?: SolveOptions) =>
  decide(await partitionCourt(question), options);

export const decideMatching = async (question: Matching, options?: SolveOptions) =>
  decide(await matchingCourt(question), options);
