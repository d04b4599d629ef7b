import type { DelayBindings } from "./delays.ts";
import type { PackedInstance, PackedPlan, PackedResult } from "./packed.ts";
import type { PracticeBindings } from "./practice.ts";
import type { Reduction, Theorem, Verdict } from "../model/teaching-types.ts";

// The enumerations of core/include/batchyard/teaching/, each in its order there.
export const CONDITIONS = ["count", "positive", "sum", "quarter", "half"] as const;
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

type PackedReduction =
  | (Omit<Reduction, "instance"> & { instance: PackedInstance })
  | { broken: number; index: number }
  | { tooLarge: true };

/** The bindings in wasm/bindings/teaching.cpp, and those beside it. */
export interface Bindings extends PracticeBindings, DelayBindings {
  explain(instance: PackedInstance): PackedExplanation;
  reduce(numbers: Uint32Array, capacity: number): PackedReduction;
  judge(
    numbers: Uint32Array,
    capacity: number,
    plan: PackedPlan,
    lowerBound: string,
  ): Omit<Verdict, "answer"> & { answer: number };
  drawNumbers(triples: number, target: number, solvable: boolean, seed: number): Uint32Array;
}
