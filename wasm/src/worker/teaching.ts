import type { Bindings } from "../protocol/teaching.ts";
import { loadCore, unwrap } from "./core.ts";

/** The worker's operation: one call of one of these bindings. */
export async function teach(name: keyof Bindings, ...args: unknown[]): Promise<unknown> {
  const core = await loadCore<Record<keyof Bindings, (...args: unknown[]) => unknown>>();
  return unwrap(core[name](...args));
}
