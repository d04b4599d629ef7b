import type { PackedInstance } from "./packed.ts";

/** In the order of `Practice` in core/include/batchyard/teaching/practice.hpp. */
export const PRACTICES = ["cost", "smith", "order", "ratio", "beat", "optimum"] as const;

/** The bindings in wasm/bindings/practice.cpp. */
export interface PracticeBindings {
  drawPractice(practice: number, seed: number): PackedInstance;
}
