import type { PackedInstance, PackedPlan } from "./packed.ts";

export type DelayTotal = "ofSums" | "ofLarger" | "ofCompletions";

/** The binding in wasm/bindings/delays.cpp. */
export interface DelayBindings {
  /** A row is four times: the job's index, its two delays, and its completion. */
  delays(
    instance: PackedInstance,
    plan: PackedPlan,
  ): { rows: Uint32Array } & Record<DelayTotal, string>;
}
