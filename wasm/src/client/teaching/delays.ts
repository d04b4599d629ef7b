import { fromScaled } from "../../model/decimal.ts";
import { atOnce } from "../../model/steps.ts";
import type { Instance, Numeric, Plan } from "../../model/types.ts";
import type { DelayTotal } from "../../protocol/delays.ts";
import { integerReader, TIME_WORDS } from "../../protocol/integers.ts";
import { checkPlan } from "../../protocol/plan.ts";
import { prepare } from "../prepare.ts";
import { ask } from "./ask.ts";

/** The two things that hold a job up, as in core/include/batchyard/teaching/delays.hpp. */
export interface Delay {
  job: string;
  vehicle: Numeric;
  machine: Numeric;
  complete: Numeric;
}

export type Delays = { jobs: Delay[] } & Record<DelayTotal, Numeric>;

/** Each job's delays under a plan, and their totals by weight. */
export async function delaysOf(instance: Instance, plan: Plan): Promise<Delays> {
  const { instance: checked, packed, scale } = atOnce(prepare(instance));
  const { ids } = checked.jobs;
  const answer = await ask("delays", packed, checkPlan(plan, checked, ids));
  const time = integerReader(answer.rows, scale.time, TIME_WORDS);
  const total = (name: DelayTotal) => fromScaled(BigInt(answer[name]), scale.cost);
  return {
    jobs: ids.map((_, row) => ({
      job: ids[answer.rows[4 * row * TIME_WORDS]],
      vehicle: time(4 * row + 1),
      machine: time(4 * row + 2),
      complete: time(4 * row + 3),
    })),
    ofSums: total("ofSums"),
    ofLarger: total("ofLarger"),
    ofCompletions: total("ofCompletions"),
  };
}
