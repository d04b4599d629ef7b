import { decimalPlaces, toScaled } from "../model/decimal.ts";
import { plantTimeNames } from "../model/fields.ts";
import { limits } from "../model/limits.ts";
import { magnitudeError } from "../model/magnitude.ts";
import type { CompleteInstance, Numeric } from "../model/types.ts";
import { COST_WORDS, packIntegers, TIME_WORDS } from "./integers.ts";
import type { PackedInstance } from "./packed.ts";

/** The powers of ten by which decimals became the core's integers. */
export interface Scale {
  time: number;
  weight: number;
  /** Always `time + weight`. */
  cost: number;
}

function mostPlaces<Item>(items: Item[], amountOf: (item: Item) => Numeric): number {
  let most = 0;
  for (const item of items) {
    most = Math.max(most, decimalPlaces(amountOf(item)));
    if (most === limits.decimalPlaces) break;
  }
  return most;
}

function chooseScale(instance: CompleteInstance, costs: Numeric[]): Scale {
  const { jobs } = instance;
  const time = Math.max(
    mostPlaces(plantTimeNames, (field) => instance[field] as Numeric),
    mostPlaces(jobs, (job) => job.transportTime),
  );
  const weight = mostPlaces(jobs, (job) => job.weight);
  // A batch cost is added to weight × time, so their scale must hold its decimals too. The weights
  // take up the slack, because finer times would change the ⌊p/c⌋ in Lemma 2 and Theorem 2.
  const cost = Math.max(
    time + weight,
    mostPlaces(costs, (step) => step),
  );
  return { time, weight: cost - time, cost };
}

/** Turns a checked instance into the core's exact integers, or refuses it as too large. */
export function scaleInstance(instance: CompleteInstance): {
  packed: PackedInstance;
  scale: Scale;
} {
  const { jobs, capacity, vehicles } = instance;
  const count = jobs.length;
  // There are never more batches than jobs, so later steps of the table cannot matter.
  const costs = [instance.batchCost].flat().slice(0, Math.max(1, count));
  const scale = chooseScale(instance, costs);

  const times = packIntegers(count, (job) => jobs[job].transportTime, scale.time, TIME_WORDS);
  const weights = packIntegers(count, (job) => jobs[job].weight, scale.weight, TIME_WORDS);
  const returnTime = toScaled(instance.returnTime, scale.time);
  const batchTime = toScaled(instance.batchTime, scale.time);

  const horizon = times.total + BigInt(Math.max(1, count)) * (returnTime + batchTime);
  if (horizon > limits.horizon) throw magnitudeError("horizon", scale.time);
  if (weights.total > limits.totalWeight) throw magnitudeError("totalWeight", scale.weight);
  if (horizon * weights.total > limits.cost) throw magnitudeError("cost", scale.cost);
  // The table never falls, so with its last entry all fit their words. The core checks α(n).
  if (toScaled(costs[costs.length - 1], scale.cost) > limits.batchingCost) {
    throw magnitudeError("batchingCost", scale.cost);
  }

  const packed: PackedInstance = {
    vehicles,
    capacity,
    returnTime: String(returnTime),
    batchTime: String(batchTime),
    costPlaces: scale.cost,
    batchCost: packIntegers(costs.length, (step) => costs[step], scale.cost, COST_WORDS).words,
    transportTimes: times.words,
    weights: weights.words,
  };
  return { packed, scale };
}
