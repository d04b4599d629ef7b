import { Findings, refusal } from "../model/findings.ts";
import { isRecord } from "../model/keys.ts";
import { suggest } from "../model/suggest.ts";
import type { CompleteInstance } from "../model/types.ts";
import { counted, quote, show } from "../model/wording.ts";
import type { PackedPlan } from "./packed.ts";

/** Every Result is also a Plan, so its other keys are no slips. */
const resultKeys = new Set(
  "format algorithm status cost lowerBound gap guarantee exact summary search notices".split(" "),
);

class PlanReader {
  readonly findings = new Findings();
  readonly #instance: CompleteInstance;
  readonly #indexOf = new Map<string, number>();

  constructor(instance: CompleteInstance) {
    this.#instance = instance;
    instance.jobs.forEach(({ id }, index) => this.#indexOf.set(id, index));
  }

  checkKeys(plan: Record<string, unknown>): void {
    for (const key of Object.keys(plan)) {
      const meant = resultKeys.has(key) ? key : suggest(key, ["batches", "trips"]);
      if (meant === key || key === "instance") continue;
      const mend = meant ? `Did you mean "${meant}"?` : "A plan has batches and trips.";
      this.findings.fault(
        "unknown-key",
        { field: key },
        `${quote(key)} is not a key of a plan. ${mend}`,
      );
    }
  }

  readBatches(batches: unknown[]): Pick<PackedPlan, "jobs" | "batchEnds"> {
    const { jobs, capacity } = this.#instance;
    const field = "batches";
    const batchOf = new Uint32Array(jobs.length);
    const order: number[] = [];
    const ends: number[] = [];
    for (const batch of batches) {
      const number = ends.length + 1;
      const ids =
        isRecord(batch) && Array.isArray(batch.jobs) ? (batch.jobs as unknown[]) : undefined;
      if (!ids) {
        const sentence = `Batch ${number} has no list of jobs. Give one such as {"jobs": ["A", "B"]}.`;
        this.findings.fault("not-a-batch", { field }, sentence);
      } else if (ids.length === 0) {
        this.findings.fault("empty-batch", { field }, `Batch ${number} is empty. Remove it.`);
      } else if (ids.length > capacity) {
        const fault = `Batch ${number} has ${counted(ids.length, "job")}, but the capacity is ${capacity}.`;
        const mend = `Move ${counted(ids.length - capacity, "job")} to another batch.`;
        this.findings.fault("over-full-batch", { field }, `${fault} ${mend}`);
      }
      for (const id of ids ?? []) {
        const index = this.#find(id, field, "Batch", number);
        if (index === undefined) continue;
        if (batchOf[index] > 0) {
          const sentence = `it is in batch ${batchOf[index]}, and again in batch ${number}. List it once.`;
          this.findings.fault("repeated-job", this.#place(index, field), sentence);
        }
        batchOf[index] = number;
        order.push(index);
      }
      ends.push(order.length);
    }
    batchOf.forEach((number, index) => {
      if (number > 0) return;
      const sentence = "it is in no batch of the plan. Add it to one.";
      this.findings.fault("missing-job", this.#place(index, field), sentence);
    });
    return { jobs: Uint32Array.from(order), batchEnds: Uint32Array.from(ends) };
  }

  /** Each job's vehicle, counting from 0, or −1 where the plan names none. */
  readTrips(trips: unknown[]): BigInt64Array {
    const { jobs, vehicles } = this.#instance;
    const chosen = new BigInt64Array(jobs.length).fill(-1n);
    let number = 0;
    for (const trip of trips) {
      number++;
      if (!isRecord(trip)) {
        const sentence = `Trip ${number} is ${show(trip)}. Give one such as {"job": "A", "vehicle": 1}.`;
        this.findings.fault("not-a-trip", { field: "trips" }, sentence);
        continue;
      }
      const index = this.#find(trip.job, "trips", "Trip", number);
      if (index === undefined) continue;
      const { vehicle } = trip;
      if (chosen[index] >= 0n) {
        const sentence = "it has two trips. Keep one of them.";
        this.findings.fault("repeated-job", this.#place(index, "trips"), sentence);
      } else if (Number.isInteger(vehicle) && Number(vehicle) >= 1 && Number(vehicle) <= vehicles) {
        chosen[index] = BigInt(Number(vehicle) - 1);
      } else {
        const mend =
          vehicles === 1 ? "1, the only vehicle" : `a whole number from 1 to ${vehicles}`;
        const sentence = `vehicle is ${vehicle === undefined ? "missing" : show(vehicle)}. Give ${mend}.`;
        this.findings.fault("bad-vehicle", this.#place(index, "vehicle"), sentence);
      }
    }
    return chosen;
  }

  #place(index: number, field: string) {
    return { job: this.#instance.jobs[index].id, position: index + 1, field };
  }

  #find(id: unknown, field: string, part: "Batch" | "Trip", number: number): number | undefined {
    // An instance may give an id as a number, so a plan may too.
    const job = typeof id === "string" || typeof id === "number" ? String(id) : undefined;
    const index = job === undefined ? undefined : this.#indexOf.get(job);
    if (index !== undefined) return index;
    const fault = `${part} ${number} names ${show(id)}, which is not the id of any job.`;
    const message = `${fault} Correct it, or remove it.`;
    this.findings.fault("unknown-job", { field }, message);
    return undefined;
  }
}

/** Checks any value as a plan for this instance, or throws an InputError. */
export function checkPlan(plan: unknown, instance: CompleteInstance): PackedPlan {
  const example = '{"batches": [{"jobs": ["A", "B"]}, {"jobs": ["C"]}]}';
  if (!isRecord(plan)) {
    throw refusal("not-a-plan", `The plan is ${show(plan)}. Give an object such as ${example}.`);
  }
  const reader = new PlanReader(instance);
  reader.checkKeys(plan);
  const { batches, trips = [] } = plan;
  for (const [field, list] of Object.entries({ batches, trips })) {
    if (Array.isArray(list)) continue;
    const sentence = `The plan has no list of ${field}. Give a plan such as ${example}.`;
    reader.findings.fault("not-a-list", { field }, sentence);
    reader.findings.throwFaults();
  }
  const order = reader.readBatches(batches as unknown[]);
  const chosen = reader.readTrips(trips as unknown[]);
  reader.findings.throwFaults();
  return { ...order, vehicles: new Uint32Array(chosen.buffer) };
}
