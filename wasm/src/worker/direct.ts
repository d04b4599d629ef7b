import { loadCore } from "./core.ts";
import { unwrap } from "./failures.ts";
import type { PackedInstance, PackedPlan, Recipe } from "../protocol/packed.ts";

// Operations that are one call of the core.

export async function evaluatePlan(instance: PackedInstance, plan: PackedPlan) {
  return unwrap((await loadCore()).evaluate(instance, plan), instance.costPlaces);
}

export async function generateInstance(recipe: Recipe) {
  return unwrap((await loadCore()).generate(recipe));
}

/** For the tests and benchmarks of memory. */
export async function measureHeap() {
  const core = await loadCore();
  return { size: core.heapBytes(), allocated: core.allocatedBytes() };
}
