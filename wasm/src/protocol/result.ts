import type { CheckedLists } from "../model/check-instance.ts";
import { fromScaled, scaledToText } from "../model/decimal.ts";
import { certified } from "../model/standing.ts";
import { inRanges, type Steps } from "../model/steps.ts";
import type { Batch, Result, Trip } from "../model/types.ts";
import { integerReader } from "./integers.ts";
import type { PackedResult } from "./packed.ts";
import type { Scale } from "./scale.ts";

/** Looked up apart from other work, many of these scattered ids are fetched from memory at once. */
function idsOf(jobs: Uint32Array, ids: string[]): string[] {
  const named = new Array<string>(jobs.length);
  for (let at = 0; at < jobs.length; at++) named[at] = ids[jobs[at]];
  return named;
}

function* unpackTrips({ trips }: PackedResult, ids: string[], scale: Scale): Steps<Trip[]> {
  const count = trips.jobs.length;
  const vehicle = integerReader(trips.vehicles, 0, trips.vehicles.length / count);
  const depart = integerReader(trips.departs, scale.time, trips.departs.length / count);
  const arrive = integerReader(trips.arrives, scale.time, trips.arrives.length / count);
  const cost = integerReader(trips.costs, scale.cost, trips.costs.length / count);
  const unpacked = new Array<Trip>(count);
  yield* inRanges(count, (begin, end) => {
    const jobs = idsOf(trips.jobs.subarray(begin, end), ids);
    for (let trip = begin; trip < end; trip++) {
      unpacked[trip] = {
        job: jobs[trip - begin],
        vehicle: Number(vehicle(trip)) + 1,
        depart: depart(trip),
        arrive: arrive(trip),
        cost: cost(trip),
      };
    }
  });
  return unpacked;
}

function* unpackBatches({ batches }: PackedResult, ids: string[], scale: Scale): Steps<Batch[]> {
  const { batchEnds, starts, ends } = batches;
  const count = batchEnds.length;
  const start = integerReader(starts, scale.time, starts.length / count);
  const end = integerReader(ends, scale.time, ends.length / count);
  const firstOf = (batch: number) => (batch === 0 ? 0 : batchEnds[batch - 1]);
  const unpacked = new Array<Batch>(count);
  yield* inRanges(count, (from, to) => {
    const skipped = firstOf(from);
    const inOrder = idsOf(batches.jobs.subarray(skipped, firstOf(to)), ids);
    for (let batch = from; batch < to; batch++) {
      const jobs = inOrder.slice(firstOf(batch) - skipped, batchEnds[batch] - skipped);
      unpacked[batch] = { start: start(batch), end: end(batch), jobs };
    }
  });
  return unpacked;
}

/**
 * The core's answer, in the user's own units and ids. A search changes its schedule only for a
 * cheaper one, so at an unchanged cost the trips and batches of its `earlier` result are shared.
 */
export function* unpackResult(
  algorithm: Result["algorithm"],
  packed: PackedResult,
  { instance, notices, scale }: CheckedLists & { scale: Scale },
  earlier?: Result,
): Steps<Result> {
  const [cost, lowerBound] = [packed.cost, packed.lowerBound].map((digits) =>
    scaledToText(BigInt(digits), scale.cost),
  );
  const { exact, ...figures } = certified(cost, lowerBound);
  const same = earlier?.exact.cost === exact.cost ? earlier : undefined;
  const { ids } = instance.jobs;
  return {
    algorithm,
    ...figures,
    guarantee: packed.guarantee,
    exact,
    trips: same?.trips ?? (yield* unpackTrips(packed, ids, scale)),
    batches: same?.batches ?? (yield* unpackBatches(packed, ids, scale)),
    summary: {
      weightedCompletion: fromScaled(BigInt(packed.weightedCompletion), scale.cost),
      batchingCost: fromScaled(BigInt(packed.batchingCost), scale.cost),
      makespan: fromScaled(BigInt(packed.makespan), scale.time),
      machineUse: packed.machineUse,
      vehicleUse: packed.vehicleUse,
      meanWait: packed.meanWait / 10 ** scale.time,
    },
    ...(notices.length > 0 && { notices: [...notices] }),
  };
}
