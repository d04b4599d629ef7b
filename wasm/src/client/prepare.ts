import { type CheckedLists, checkIntoLists } from "../model/check-instance.ts";
import type { Steps } from "../model/steps.ts";
import type { PackedInstance } from "../protocol/packed.ts";
import { type Scale, scaleInstance } from "../protocol/scale.ts";

/** An instance as the core takes it, with all that is needed to name and scale the answer. */
export interface Prepared extends CheckedLists {
  packed: PackedInstance;
  scale: Scale;
}

/** The caller may change its instance after the first step. */
export function* prepare(instance: unknown): Steps<Prepared> {
  const checked = yield* checkIntoLists(instance);
  return { ...checked, ...(yield* scaleInstance(checked.instance)) };
}
