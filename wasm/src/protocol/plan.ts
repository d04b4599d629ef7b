import { Findings, refusal } from "../model/findings.ts";
import { IdIndex } from "../model/id-index.ts";
import { isRecord } from "../model/keys.ts";
import { phrase, sentences } from "../model/phrase.ts";
import { didYouMean } from "../model/suggest.ts";
import type { CompleteInstance } from "../model/types.ts";
import { quote, show } from "../model/wording.ts";
import type { PackedPlan } from "./packed.ts";

const planKeys = ["batches", "trips"];

/** Every Result is also a Plan, so its other keys are no slips. */
const resultKeys = new Set(
  "format algorithm status cost lowerBound gap guarantee exact summary search notices".split(" "),
);

type Room = Pick<CompleteInstance, "capacity" | "vehicles">;

class PlanReader {
  readonly findings = new Findings();
  readonly #plant: Room;
  readonly #ids: string[];
  readonly #index: IdIndex;

  constructor(plant: Room, ids: string[]) {
    this.#plant = plant;
    this.#ids = ids;
    this.#index = IdIndex.of(ids);
  }

  checkKeys(plan: Record<string, unknown>): void {
    for (const key of Object.keys(plan)) {
      if (planKeys.includes(key) || resultKeys.has(key) || key === "instance") continue;
      const fault = phrase("{key} is not a key of a plan.", { key: quote(key) });
      const mend = didYouMean(key, planKeys) ?? phrase("A plan has batches and trips.");
      this.findings.fault("unknown-key", { field: key }, sentences(fault, mend));
    }
  }

  readBatches(batches: unknown[]): Pick<PackedPlan, "jobs" | "batchEnds"> {
    const { capacity } = this.#plant;
    const field = "batches";
    const batchOf = new Uint32Array(this.#ids.length);
    const order: number[] = [];
    const ends: number[] = [];
    for (const batch of batches) {
      const number = ends.length + 1;
      const ids =
        isRecord(batch) && Array.isArray(batch.jobs) ? (batch.jobs as unknown[]) : undefined;
      if (!ids) {
        const sentence = phrase("Batch {number} has no list of jobs. Give one such as {example}.", {
          number,
          example: '{"jobs": ["A", "B"]}',
        });
        this.findings.fault("not-a-batch", { field }, sentence);
      } else if (ids.length === 0) {
        const sentence = phrase("Batch {number} is empty. Remove it.", { number });
        this.findings.fault("empty-batch", { field }, sentence);
      } else if (ids.length > capacity) {
        const sentence = phrase(
          `Batch {number} has {count, plural, one {# job} other {# jobs}}, but the capacity is {capacity}.
          Move {excess, plural, one {# job} other {# jobs}} to another batch.`,
          { number, count: ids.length, capacity, excess: ids.length - capacity },
        );
        this.findings.fault("over-full-batch", { field }, sentence);
      }
      for (const id of ids ?? []) {
        const index = this.#find(id, field, number);
        if (index === undefined) continue;
        if (batchOf[index] > 0) {
          const sentence = phrase(
            "it is in batch {first}, and again in batch {second}. List it once.",
            { first: batchOf[index], second: number },
          );
          this.findings.fault("repeated-job", this.#place(index, field), sentence);
        }
        batchOf[index] = number;
        order.push(index);
      }
      ends.push(order.length);
    }
    batchOf.forEach((number, index) => {
      if (number > 0) return;
      const sentence = phrase("it is in no batch of the plan. Add it to one.");
      this.findings.fault("missing-job", this.#place(index, field), sentence);
    });
    return { jobs: Uint32Array.from(order), batchEnds: Uint32Array.from(ends) };
  }

  /** Each job's vehicle, counting from 0, or −1 where the plan names none. */
  readTrips(trips: unknown[]): BigInt64Array {
    const { vehicles } = this.#plant;
    const chosen = new BigInt64Array(this.#ids.length).fill(-1n);
    let number = 0;
    for (const trip of trips) {
      number++;
      if (!isRecord(trip)) {
        const sentence = phrase("Trip {number} is {value}. Give one such as {example}.", {
          number,
          value: show(trip),
          example: '{"job": "A", "vehicle": 1}',
        });
        this.findings.fault("not-a-trip", { field: "trips" }, sentence);
        continue;
      }
      const index = this.#find(trip.job, "trips", number);
      if (index === undefined) continue;
      const { vehicle } = trip;
      if (chosen[index] >= 0n) {
        const sentence = phrase("it has two trips. Keep one of them.");
        this.findings.fault("repeated-job", this.#place(index, "trips"), sentence);
      } else if (Number.isInteger(vehicle) && Number(vehicle) >= 1 && Number(vehicle) <= vehicles) {
        chosen[index] = BigInt(Number(vehicle) - 1);
      } else {
        const fault =
          vehicle === undefined
            ? phrase("vehicle is missing.")
            : phrase("vehicle is {value}.", { value: show(vehicle) });
        const mend =
          vehicles === 1
            ? phrase("Give 1, the only vehicle.")
            : phrase("Give a whole number from {least} to {most}.", { least: 1, most: vehicles });
        this.findings.fault("bad-vehicle", this.#place(index, "vehicle"), sentences(fault, mend));
      }
    }
    return chosen;
  }

  #place(index: number, field: string) {
    return { job: this.#ids[index], position: index + 1, field };
  }

  #find(id: unknown, field: "batches" | "trips", number: number): number | undefined {
    // An instance may give an id as a number, so a plan may too.
    const job = typeof id === "string" || typeof id === "number" ? String(id) : undefined;
    const index = job === undefined ? -1 : this.#index.indexOf(job);
    if (index >= 0) return index;
    const sentence = phrase(
      `{field, select, batches {Batch {number} names {id}, which is not the id of any job.}
      other {Trip {number} names {id}, which is not the id of any job.}} Correct it, or remove it.`,
      { field, number, id: show(id) },
    );
    this.findings.fault("unknown-job", { field }, sentence);
    return undefined;
  }
}

/** Checks any value as a plan for this plant and these jobs, or throws an InputError. */
export function checkPlan(plan: unknown, plant: Room, ids: string[]): PackedPlan {
  const example = '{"batches": [{"jobs": ["A", "B"]}, {"jobs": ["C"]}]}';
  if (!isRecord(plan)) {
    const sentence = phrase("The plan is {value}. Give an object such as {example}.", {
      value: show(plan),
      example,
    });
    throw refusal("not-a-plan", sentence);
  }
  const reader = new PlanReader(plant, ids);
  reader.checkKeys(plan);
  const { batches, trips = [] } = plan;
  for (const [field, list] of Object.entries({ batches, trips })) {
    if (Array.isArray(list)) continue;
    const sentence = phrase(
      `{field, select, batches {The plan has no list of batches.} other {The plan has no list of trips.}}
      Give a plan such as {example}.`,
      { field, example },
    );
    reader.findings.fault("not-a-list", { field }, sentence);
    reader.findings.throwFaults();
  }
  const order = reader.readBatches(batches as unknown[]);
  const chosen = reader.readTrips(trips as unknown[]);
  reader.findings.throwFaults();
  return { ...order, vehicles: new Uint32Array(chosen.buffer) };
}
