import type { PackedInstance } from "../protocol/packed.ts";
import type { Bindings } from "../protocol/teaching.ts";
import { loadCore } from "./core.ts";
import { unwrap } from "./failures.ts";

/** The worker's operation: one call of one of these bindings. */
export async function teach(name: keyof Bindings, ...args: unknown[]): Promise<unknown> {
  const core = await loadCore<Record<keyof Bindings, (...args: unknown[]) => unknown>>();
  const { costPlaces } = args[0] as Partial<PackedInstance>;
  return unwrap(core[name](...args), costPlaces);
}
