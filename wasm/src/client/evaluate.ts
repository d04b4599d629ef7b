import { checkInstance } from "../model/check-instance.ts";
import type { Instance, Plan, Result } from "../model/types.ts";
import { checkPlan } from "../protocol/plan.ts";
import { unpackResult } from "../protocol/result.ts";
import { scaleInstance } from "../protocol/scale.ts";
import { call } from "./workers.ts";

/** Times and costs a plan of your own. Every trip and batch starts as early as the plan allows. */
export async function evaluate(instance: Instance, plan: Plan): Promise<Result> {
  const checked = checkInstance(instance);
  const { packed, scale } = scaleInstance(checked.instance);
  const result = await call("evaluatePlan", packed, checkPlan(plan, checked.instance));
  return unpackResult("manual", result, checked, scale);
}
