import type { PackedInstance, PackedPlan } from "./packed.ts";

// The enumerations of practice.hpp, mistakes.hpp and advice.hpp in core/include/batchyard/teaching/,
// each in its order there.
export const PRACTICES = ["cost", "smith", "order", "ratio", "beat", "optimum"] as const;
export const COST_MISTAKES = [
  "noWeights",
  "starts",
  "arrivals",
  "lastEnd",
  "noBatchCost",
  "noReturn",
  "returnFirst",
  "allAtOnce",
  "oneVehicle",
  "overlap",
  "timePerJob",
  "alone",
  "justInTime",
  "fullBatches",
  "noCapacity",
  "listedOrder",
  "noShare",
  "bareRatio",
] as const;
export const RATIO_MISTAKES = [
  "largerA",
  "unroundedA",
  "noReturns",
  "oneReturn",
  "longestTrip",
  "everyTrip",
  "shortestTrips",
  "smallerBeta",
  "noFactor",
  "exchanged",
] as const;
export const ORDER_MISTAKES = [
  "reversed",
  "shortestFirst",
  "urgentFirst",
  "noShare",
  "noReturnInRatio",
  "bareRatio",
  "wholeBatchTime",
] as const;
export const CHANGES = ["join", "alone", "swap", "carry", "merge"] as const;

/** The bindings in wasm/bindings/practice.cpp. */
export interface PracticeBindings {
  drawPractice(practice: number, seed: number): PackedInstance;
  mistakenCosts(
    instance: PackedInstance,
    planGiven: boolean,
    unitWeight: number,
  ): (string | null)[];
  mistakenRatios(instance: PackedInstance): (number | null)[];
  /** The steps are signed. */
  reviewOrder(
    instance: PackedInstance,
    order: Uint32Array,
  ): Record<"steps" | "mistakes", Uint32Array>;
  /** The saving is 0 if no change helps. */
  advise(
    instance: PackedInstance,
    plan: PackedPlan,
    swapsOnly: boolean,
  ): { kind: number; job: number; target: number; saving: string };
}
