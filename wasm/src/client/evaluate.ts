import { atOnce } from "../model/steps.ts";
import type { Instance, Plan, Result } from "../model/types.ts";
import { checkPlan } from "../protocol/plan.ts";
import { unpackResult } from "../protocol/result.ts";
import { inSlices } from "../protocol/slices.ts";
import { prepare } from "./prepare.ts";
import { call } from "./workers.ts";

/** Times and costs a plan of your own. Every trip and batch starts as early as the plan allows. */
export async function evaluate(instance: Instance, plan: Plan): Promise<Result> {
  const prepared = atOnce(prepare(instance));
  const packedPlan = checkPlan(plan, prepared.instance, prepared.instance.jobs.ids);
  const result = await call("evaluatePlan", prepared.packed, packedPlan);
  return inSlices(unpackResult("manual", result, prepared));
}
