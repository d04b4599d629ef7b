import { fromScaled } from "../model/decimal.ts";
import type { CompleteInstance, Numeric, Plan } from "../model/types.ts";
import { checkPlan } from "../protocol/plan.ts";
import type { PackedReasons, PackedTrial } from "../protocol/reasons.ts";
import { inSlices } from "../protocol/slices.ts";
import { prepare } from "./prepare.ts";
import { call } from "./workers.ts";

// core/include/batchyard/teaching/reasons.hpp says what each figure is. Batches count from 0.

/** The jobs whose costs a change moves one way. `job` and `most` are of the one that moves most. */
export interface Affected {
  count: number;
  total: Numeric;
  job: string;
  most: Numeric;
}

/** A plan with one change, and what that adds to the cost. */
export interface Trial {
  change: Numeric;
  batchingChange: Numeric;
  paying: Affected;
  gaining: Affected;
  plan(): Plan;
}

export interface Reasons {
  lastJob: string;
  idle: Numeric;
  queued: Numeric;
  atOnce?: Trial & { start: Numeric; latecomers: number; join: boolean };
  fuller?: Trial & { job: string };
  /** `partner` is the moved job itself, unless the two swap. */
  move?: Trial & {
    target: number;
    partner: string;
    exhaustive: boolean;
    vehicle: number;
    done: Numeric;
    partnerDone: Numeric;
  };
}

/** A batch; then perhaps the index of a job to move; then perhaps the batch to move it to. */
export type Question = [batch: number, job?: number, target?: number];

/** Packs a plan once, for any number of questions about it. Neither argument may change after. */
export async function reasonsFor(instance: CompleteInstance, plan: Plan) {
  const { instance: checked, packed, scale } = await inSlices(prepare(instance));
  const { ids } = checked.jobs;
  const packedPlan = checkPlan(plan, checked, ids);
  const time = (digits: string) => fromScaled(BigInt(digits), scale.time);
  const cost = (digits: string) => fromScaled(BigInt(digits), scale.cost);
  const vehicleOf = ({ vehicles }: PackedTrial, job: number) =>
    vehicles[2 * job] + vehicles[2 * job + 1] * 2 ** 32 + 1;
  const affected = ([count, total, job, most]: string[]): Affected => ({
    count: +count,
    total: cost(total),
    job: ids[+job],
    most: cost(most),
  });
  const trial = (tried: PackedTrial): Trial => ({
    change: cost(tried.figures[0]),
    batchingChange: cost(tried.figures[1]),
    paying: affected(tried.figures.slice(2)),
    gaining: affected(tried.figures.slice(6)),
    plan: () => ({
      batches: Array.from(tried.batchEnds, (end, batch) => ({
        jobs: Array.from(tried.jobs.subarray(tried.batchEnds[batch - 1], end), (job) => ids[job]),
      })),
      trips: ids.map((job, index) => ({ job, vehicle: vehicleOf(tried, index) })),
    }),
  });

  return async (...question: Question): Promise<Reasons> => {
    const asked = Uint32Array.from(question.filter((part) => part !== undefined));
    const answer = await call("teach", "reasons", packed, packedPlan, asked);
    const { figures, atOnce, fuller, move } = answer as PackedReasons;
    const [last, idle, queued, start, latecomers, join, next, target, partner, all] = figures;
    const [done, partnerDone] = figures.slice(-2).map(time);
    return {
      lastJob: ids[+last],
      idle: time(idle),
      queued: time(queued),
      atOnce: atOnce && {
        ...trial(atOnce),
        start: time(start),
        latecomers: +latecomers,
        join: join === "1",
      },
      fuller: fuller && { ...trial(fuller), job: ids[+next] },
      move: move && {
        ...trial(move),
        target: +target,
        partner: ids[+partner],
        exhaustive: all === "1",
        done,
        partnerDone,
        vehicle: vehicleOf(move, asked[1]),
      },
    };
  };
}
