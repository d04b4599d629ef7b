import { fromScaled } from "../model/decimal.ts";
import type { PlantNumber } from "../model/fields.ts";
import type { CompleteInstance, Numeric } from "../model/types.ts";
import { COST_WORDS, integerReader, TIME_WORDS } from "./integers.ts";
import type { PackedInstance } from "./packed.ts";

/** An instance that the core made itself: in whole numbers, and with no table of batch costs. */
export function unpackInstance(
  packed: PackedInstance,
  idOf = (job: number) => `J${job + 1}`,
): CompleteInstance {
  const transportTime = integerReader(packed.transportTimes, 0, TIME_WORDS);
  const weight = integerReader(packed.weights, 0, TIME_WORDS);
  const plant = {
    vehicles: packed.vehicles,
    returnTime: fromScaled(BigInt(packed.returnTime), 0),
    capacity: packed.capacity,
    batchTime: fromScaled(BigInt(packed.batchTime), 0),
    batchCost: packed.batchCost.length > 0 ? integerReader(packed.batchCost, 0, COST_WORDS)(0) : 0,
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
