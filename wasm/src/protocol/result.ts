import type { CheckedInstance } from "../model/check-instance.ts";
import { fromScaled, scaledToText } from "../model/decimal.ts";
import { certified } from "../model/standing.ts";
import type { Batch, Result, Trip } from "../model/types.ts";
import { COST_WORDS, integerReader, TIME_WORDS } from "./integers.ts";
import type { PackedResult } from "./packed.ts";
import type { Scale } from "./scale.ts";

function unpackTrips({ trips }: PackedResult, ids: string[], scale: Scale): Trip[] {
  const vehicle = integerReader(trips.vehicles, 0, TIME_WORDS);
  const depart = integerReader(trips.departs, scale.time, TIME_WORDS);
  const arrive = integerReader(trips.arrives, scale.time, TIME_WORDS);
  const cost = integerReader(trips.costs, scale.cost, COST_WORDS);
  const unpacked: Trip[] = [];
  for (let trip = 0; trip < trips.jobs.length; trip++) {
    unpacked.push({
      job: ids[trips.jobs[trip]],
      vehicle: Number(vehicle(trip)) + 1,
      depart: depart(trip),
      arrive: arrive(trip),
      cost: cost(trip),
    });
  }
  return unpacked;
}

function unpackBatches({ batches }: PackedResult, ids: string[], scale: Scale): Batch[] {
  const start = integerReader(batches.starts, scale.time, TIME_WORDS);
  const end = integerReader(batches.ends, scale.time, TIME_WORDS);
  const inOrder: string[] = [];
  for (const job of batches.jobs) inOrder.push(ids[job]);
  return Array.from(batches.batchEnds, (last, batch) => ({
    start: start(batch),
    end: end(batch),
    jobs: inOrder.slice(batch === 0 ? 0 : batches.batchEnds[batch - 1], last),
  }));
}

/**
 * The core's answer, in the user's own units and ids. A search changes its schedule only for a
 * cheaper one, so at an unchanged cost the trips and batches of its `earlier` result are shared.
 */
export function unpackResult(
  algorithm: Result["algorithm"],
  packed: PackedResult,
  { instance, notices }: CheckedInstance,
  scale: Scale,
  earlier?: Result,
): Result {
  const [cost, lowerBound] = [packed.cost, packed.lowerBound].map((digits) =>
    scaledToText(BigInt(digits), scale.cost),
  );
  const { exact, ...figures } = certified(cost, lowerBound);
  const same = earlier?.exact.cost === exact.cost ? earlier : undefined;
  const ids = same ? [] : instance.jobs.map((job) => job.id);
  return {
    algorithm,
    ...figures,
    guarantee: packed.guarantee,
    exact,
    trips: same?.trips ?? unpackTrips(packed, ids, scale),
    batches: same?.batches ?? unpackBatches(packed, ids, scale),
    summary: {
      weightedCompletion: fromScaled(BigInt(packed.weightedCompletion), scale.cost),
      batchingCost: fromScaled(BigInt(packed.batchingCost), scale.cost),
      makespan: fromScaled(BigInt(packed.makespan), scale.time),
      machineUse: packed.machineUse,
      meanWait: packed.meanWait / 10 ** scale.time,
    },
    ...(notices.length > 0 && { notices: [...notices] }),
  };
}
