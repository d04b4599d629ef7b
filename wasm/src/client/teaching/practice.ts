import { scaledToText } from "../../model/decimal.ts";
import { atOnce } from "../../model/steps.ts";
import type { CompleteInstance, Instance, Numeric, Plan } from "../../model/types.ts";
import { unpackInstance } from "../../protocol/instance.ts";
import { checkPlan } from "../../protocol/plan.ts";
import {
  CHANGES,
  COST_MISTAKES,
  ORDER_MISTAKES,
  PRACTICES,
  RATIO_MISTAKES,
} from "../../protocol/practice.ts";
import { prepare } from "../prepare.ts";
import { ask } from "./ask.ts";

/** What an exercise asks of its instance. */
export type Practice = (typeof PRACTICES)[number];

export type Mistake = (
  typeof COST_MISTAKES | typeof RATIO_MISTAKES | typeof ORDER_MISTAKES
)[number];

/** A mistake that alters the working, and the answer to which it leads. That may be the right one. */
export type Outcome = [mistake: Mistake, answer: Numeric];

/** The four jobs of an exercise. A seed gives the same ones everywhere, and in every release. */
export async function drawPractice(practice: Practice, seed: number): Promise<CompleteInstance> {
  return unpackInstance(
    await ask("drawPractice", PRACTICES.indexOf(practice), seed),
    (job) => "ABCD"[job],
  );
}

/** What the usual mistakes make of the number that an exercise asks for, if it asks for one. */
export async function mistakenAnswers(practice: Practice, instance: Instance): Promise<Outcome[]> {
  const { packed, scale } = atOnce(prepare(instance));
  if (practice === "ratio") {
    const ratios = await ask("mistakenRatios", packed);
    return ratios.flatMap((ratio, at): Outcome[] =>
      ratio === null ? [] : [[RATIO_MISTAKES[at], ratio]],
    );
  }
  if (practice !== "cost" && practice !== "order") return [];
  const costs = await ask(
    "mistakenCosts",
    packed,
    practice === "cost",
    Number(`1e${scale.weight}`),
  );
  return costs.flatMap((cost, at): Outcome[] =>
    cost === null ? [] : [[COST_MISTAKES[at], scaledToText(BigInt(cost), scale.cost)]],
  );
}

/** The decimal places to which Theorem 2 rounds p/c down: the most that any time has. */
export const timePlaces = (instance: Instance): number => atOnce(prepare(instance)).scale.time;

export interface OrderReview {
  /** For each job but the last, −1, 0 or 1 as its ratio is below, equal to or above the next one's. */
  steps: number[];
  /** The mistakes that can give this order. */
  mistakes: Mistake[];
}

function packed(instance: Instance, plan: Plan) {
  const prepared = atOnce(prepare(instance));
  const { ids } = prepared.instance.jobs;
  return { ...prepared, ids, plan: checkPlan(plan, prepared.instance, ids) };
}

/** How an order of all the jobs stands to Algorithm 1's ratios, compared exactly. */
export async function reviewOrder(instance: Instance, order: string[]): Promise<OrderReview> {
  const given = packed(instance, { batches: order.map((id) => ({ jobs: [id] })) });
  const { steps, mistakes } = await ask("reviewOrder", given.packed, given.plan.jobs);
  return {
    steps: Array.from(steps, (step) => step | 0),
    mistakes: Array.from(mistakes, (at) => ORDER_MISTAKES[at]),
  };
}

/** One change to a plan. core/include/batchyard/teaching/advice.hpp describes each kind. */
export interface Advice {
  kind: (typeof CHANGES)[number];
  job: string;
  /** The other job of a swap. Otherwise a batch or a vehicle, counting from 1. */
  target: string | number;
  saving: string;
}

/** The single change that saves most, or with `swapsOnly` the best swap of the closest jobs. */
export async function advise(
  instance: Instance,
  plan: Plan,
  swapsOnly = false,
): Promise<Advice | undefined> {
  const given = packed(instance, plan);
  const { kind, job, target, saving } = await ask("advise", given.packed, given.plan, swapsOnly);
  if (saving === "0") return undefined;
  return {
    kind: CHANGES[kind],
    job: given.ids[job],
    target: CHANGES[kind] === "swap" ? given.ids[target] : target + 1,
    saving: scaledToText(BigInt(saving), given.scale.cost),
  };
}
