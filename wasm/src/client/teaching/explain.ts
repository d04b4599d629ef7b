import { fromScaled } from "../../model/decimal.ts";
import type { Dispatch, Explanation, Rank } from "../../model/teaching-types.ts";
import type { Instance } from "../../model/types.ts";
import { integerReader, TIME_WORDS } from "../../protocol/integers.ts";
import { unpackResult } from "../../protocol/result.ts";
import { inSlices } from "../../protocol/slices.ts";
import { prepare } from "../prepare.ts";
import { ask } from "./ask.ts";

/** Algorithm 1 with its working: the table, the order, each dispatch, and the bounds that apply. */
export async function explain(instance: Instance): Promise<Explanation> {
  const prepared = await inSlices(prepare(instance));
  const { jobs, vehicles, capacity } = prepared.instance;
  const { packed, scale } = prepared;
  const answer = await ask("explain", packed);
  const result = await inSlices(unpackResult("paper", answer.result, prepared));
  const { trips, batches, exact, notices } = result;

  const ranks = new Float64Array(answer.ranks.buffer);
  const order = jobs.ids.map((_, place): Rank => {
    const [job, demand, ratio] = ranks.subarray(3 * place);
    return {
      job: jobs.ids[job],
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
      next: arrivals.get(jobs.ids[next]) ?? null,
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
    rebatchedRatio: answer.rebatchedRatio,
    ...(notices && { notices }),
  };
}
