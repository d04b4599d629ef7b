import { checkInstance } from "../../model/check-instance.ts";
import { fromScaled } from "../../model/decimal.ts";
import type { Dispatch, Explanation, Rank } from "../../model/teaching-types.ts";
import type { Instance } from "../../model/types.ts";
import { integerReader, TIME_WORDS } from "../../protocol/integers.ts";
import { unpackResult } from "../../protocol/result.ts";
import { scaleInstance } from "../../protocol/scale.ts";
import { ask } from "./ask.ts";

/** Algorithm 1 with its working: the table, the order, each dispatch, and the bounds that apply. */
export async function explain(instance: Instance): Promise<Explanation> {
  const checked = checkInstance(instance);
  const { jobs, vehicles, capacity } = checked.instance;
  const { packed, scale } = scaleInstance(checked.instance);
  const answer = await ask("explain", packed);
  const { trips, batches, exact, notices } = unpackResult("paper", answer.result, checked, scale);

  const ranks = new Float64Array(answer.ranks.buffer);
  const order = jobs.map((_, place): Rank => {
    const [job, demand, ratio] = ranks.subarray(3 * place);
    return {
      job: jobs[job].id,
      demand: demand / 10 ** scale.time,
      ratio: Number.isNaN(ratio) ? null : (ratio * 10 ** scale.weight) / 10 ** scale.time,
    };
  });

  const arrivals = new Map(trips.map(({ job, arrive }) => [job, { job, arrive }]));
  const idle = integerReader(answer.idles, scale.time, TIME_WORDS);
  const dispatches = batches.map((batch, index): Dispatch => {
    const [backlog, leftWaiting, next] = answer.dispatches.subarray(3 * index);
    return {
      ...batch,
      reason: backlog ? "backlog" : "arrival",
      idle: idle(index),
      leftWaiting,
      next: arrivals.get(jobs[next]?.id) ?? null,
    };
  });

  const broken = { vehicles: vehicles > 1, batchCost: answer.hasBatchCost, capacity: capacity < 2 };
  const { theorem } = answer;
  return {
    machineShare: answer.machineShare / 10 ** scale.time,
    order,
    dispatches,
    cost: exact.cost,
    outside: (["vehicles", "batchCost", "capacity"] as const).filter((field) => broken[field]),
    theorem: theorem && {
      a: fromScaled(BigInt(theorem.a), scale.time),
      beta: fromScaled(BigInt(theorem.beta), scale.time),
      lowerBound: theorem.lowerBound / 10 ** scale.cost,
      upperBound: theorem.upperBound / 10 ** scale.cost,
      ratio: theorem.ratio,
    },
    ownRatio: answer.ownRatio,
    ...(notices && { notices }),
  };
}
