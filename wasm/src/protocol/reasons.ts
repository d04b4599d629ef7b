import type { PackedInstance, PackedPlan } from "./packed.ts";

// The structures of core/include/batchyard/teaching/reasons.hpp, with their numbers as digits.

export interface PackedTrial extends PackedPlan {
  /** change and batchingChange; then count, total, job and most, for paying and for gaining. */
  figures: string[];
}

export interface PackedReasons extends Partial<Record<"atOnce" | "fuller" | "move", PackedTrial>> {
  /**
   * lastJob, idle, queued, earliest, latecomers, latecomersJoin, nextJob; target, partner, exhaustive;
   * and when the moved job and its partner would be done.
   */
  figures: string[];
}

/** The binding in wasm/bindings/reasons.cpp. */
export interface ReasonBindings {
  /** The question is a batch; then perhaps a job to move; then perhaps the batch to move it to. */
  reasons(instance: PackedInstance, plan: PackedPlan, question: Uint32Array): PackedReasons;
}
