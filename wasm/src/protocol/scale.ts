import type { ListedInstance } from "../model/check-instance.ts";
import { toScaled } from "../model/decimal.ts";
import { plantTimeNames } from "../model/fields.ts";
import { limits } from "../model/limits.ts";
import { magnitudeError } from "../model/magnitude.ts";
import type { Steps } from "../model/steps.ts";
import type { Numeric } from "../model/types.ts";
import { COST_WORDS, mostPlaces, packIntegers, TIME_WORDS } from "./integers.ts";
import type { PackedInstance } from "./packed.ts";

/** The powers of ten by which decimals became the core's integers. */
export interface Scale {
  time: number;
  weight: number;
  /** Always `time + weight`. */
  cost: number;
}

function chooseScale(instance: ListedInstance, costs: Numeric[]): Scale {
  const { transportTimes, weights } = instance.jobs;
  const plantTimes = plantTimeNames.map((field) => instance[field] as Numeric);
  const time = Math.max(mostPlaces(plantTimes), mostPlaces(transportTimes));
  // A batch cost is added to weight × time, so their scale must hold its decimals too. The weights
  // take up the slack, because finer times would change the ⌊p/c⌋ in Lemma 2 and Theorem 2.
  const cost = Math.max(time + mostPlaces(weights), mostPlaces(costs));
  return { time, weight: cost - time, cost };
}

/** Turns a checked instance into the core's exact integers, or refuses it as too large. */
export function* scaleInstance(
  instance: ListedInstance,
): Steps<{ packed: PackedInstance; scale: Scale }> {
  const { jobs, capacity, vehicles } = instance;
  const count = jobs.ids.length;
  // There are never more batches than jobs, so later steps of the table cannot matter.
  const costs = [instance.batchCost].flat().slice(0, Math.max(1, count));
  const scale = chooseScale(instance, costs);

  const times = yield* packIntegers(jobs.transportTimes, scale.time, TIME_WORDS);
  const weights = yield* packIntegers(jobs.weights, scale.weight, TIME_WORDS);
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
    batchCost: (yield* packIntegers(costs, scale.cost, COST_WORDS)).words,
    transportTimes: times.words,
    weights: weights.words,
  };
  return { packed, scale };
}
