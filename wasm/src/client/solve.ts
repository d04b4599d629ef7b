import { atOnce } from "../model/steps.ts";
import type { Instance, Result, SolveOptions } from "../model/types.ts";
import type { PackedOptions } from "../protocol/packed.ts";
import { checkPlan } from "../protocol/plan.ts";
import { inSlices } from "../protocol/slices.ts";
import { checkSolveOptions } from "./options.ts";
import { prepare } from "./prepare.ts";
import { follow } from "./follow.ts";
import { Results } from "./results.ts";

/** The WASM heap ends at 2 GB, and the instance and its schedules need their share. */
const MOST_MEGABYTES = 1536;

/** Schedules the instance. By default it searches for the best schedule, for up to 5 seconds. */
export async function solve(instance: Instance, options?: SolveOptions): Promise<Result> {
  const began = Date.now();
  const { memoryLimit, timeLimit, threads, start, signal, onProgress, ...forTheCore } =
    checkSolveOptions(options);
  // A plan must be read before the caller can change it, and that needs the ids.
  const prepared = start ? atOnce(prepare(instance)) : await inSlices(prepare(instance));
  const { ids } = prepared.instance.jobs;
  const packedOptions: PackedOptions = {
    ...forTheCore,
    memoryBytes: Math.min(memoryLimit, MOST_MEGABYTES) * 2 ** 20,
    start: start && checkPlan(start, prepared.instance, ids),
  };

  return follow(
    {
      instance: prepared.packed,
      options: packedOptions,
      size: ids.length,
      began,
      timeLimit: timeLimit * 1000,
      threads,
    },
    { results: new Results(forTheCore.algorithm, prepared), signal, onProgress },
  );
}
