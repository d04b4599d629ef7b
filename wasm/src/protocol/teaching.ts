import type { DelayBindings } from "./delays.ts";
import type { PackedInstance, PackedPlan, PackedResult } from "./packed.ts";
import type { PracticeBindings } from "./practice.ts";
import type { ReasonBindings } from "./reasons.ts";
import type {
  MatchingReduction,
  MatchingVerdict,
  Reduction,
  Theorem,
  Verdict,
} from "../model/teaching-types.ts";

// The enumerations of core/include/batchyard/teaching/, each in its order there.
export const CONDITIONS = ["count", "positive", "sum", "quarter", "half"] as const;
export const MATCHING_FAULTS = ["count", "positive", "size", "sum"] as const;
export const ANSWERS = ["yes", "no", "undecided"] as const;

interface PackedExplanation {
  machineShare: number;
  /** Three doubles a row: the job, its demand, and its ratio or NaN. */
  ranks: Uint32Array;
  idles: Uint32Array;
  /** Three words a batch: backlog, jobs left waiting, and the next job or n. */
  dispatches: Uint32Array;
  result: PackedResult;
  hasBatchCost: boolean;
  theorem: Theorem | null;
  ownRatio: number | null;
  rebatchedRatio: number | null;
}

type WithPackedInstance<Whole> = Omit<Whole, "instance"> & { instance: PackedInstance };
export type PackedVerdict<Whole> = Omit<Whole, "answer"> & { answer: number };

/** Why three lists cannot be reduced: where, and the limits for lists of their length. */
export interface MatchingFault {
  fault: number;
  list: number;
  index: number;
  mostTriples: number;
  largestTarget: number;
}

type PackedReduction =
  WithPackedInstance<Reduction> | { broken: number; index: number } | { tooLarge: true };

/** The bindings in wasm/bindings/teaching.cpp, and those beside it. */
export interface Bindings extends PracticeBindings, DelayBindings, ReasonBindings {
  explain(instance: PackedInstance): PackedExplanation;
  reduce(numbers: Uint32Array, capacity: number): PackedReduction;
  judge(
    numbers: Uint32Array,
    capacity: number,
    plan: PackedPlan,
    lowerBound: string,
  ): PackedVerdict<Verdict>;
  drawNumbers(triples: number, target: number, solvable: boolean, seed: number): Uint32Array;
  reduceLists(lists: Uint32Array[]): WithPackedInstance<MatchingReduction> | MatchingFault;
  judgeLists(
    lists: Uint32Array[],
    plan: PackedPlan,
    lowerBound: string,
  ): PackedVerdict<MatchingVerdict>;
  drawLists(triples: number, target: number, solvable: boolean, seed: number): Uint32Array[];
}
