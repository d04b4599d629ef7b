import { fromScaled } from "../model/decimal.ts";
import type { PlantNumber } from "../model/fields.ts";
import type { CompleteInstance, Numeric } from "../model/types.ts";
import { COST_WORDS, integerReader, TIME_WORDS } from "./integers.ts";
import type { MadeInstance } from "./packed.ts";

/** An instance that the core made itself, and so with no table of batch costs. */
export function unpackInstance(
  packed: MadeInstance,
  idOf = (job: number) => `J${job + 1}`,
): CompleteInstance {
  const { timePlaces = 0, weightPlaces = 0 } = packed;
  const batchCost = integerReader(packed.batchCost, timePlaces + weightPlaces, COST_WORDS);
  const transportTime = integerReader(packed.transportTimes, timePlaces, TIME_WORDS);
  const weight = integerReader(packed.weights, weightPlaces, TIME_WORDS);
  const plant = {
    vehicles: packed.vehicles,
    returnTime: fromScaled(BigInt(packed.returnTime), timePlaces),
    capacity: packed.capacity,
    batchTime: fromScaled(BigInt(packed.batchTime), timePlaces),
    batchCost: packed.batchCost.length > 0 ? batchCost(0) : 0,
  } satisfies Record<PlantNumber, Numeric>;
  return {
    format: 1,
    ...plant,
    jobs: Array.from({ length: packed.weights.length / TIME_WORDS }, (_, job) => ({
      id: idOf(job),
      transportTime: transportTime(job),
      weight: weight(job),
    })),
  };
}
