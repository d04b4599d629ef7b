import type { Algorithm } from "./algorithms.ts";
import type { familyNames } from "./families.ts";

/** A number, or a decimal string where a double cannot hold the value exactly. */
export type Numeric = number | string;

export interface Job {
  /** Defaults to `J1`, `J2`… by position. */
  id?: string;
  /** τⱼ: the time from the holding area to the machine. */
  transportTime: Numeric;
  /** wⱼ. Defaults to 1. */
  weight?: Numeric;
}

/** A problem to solve, in format 1. */
export interface Instance {
  format?: 1;
  name?: string;
  timeUnit?: string;
  /** The time of day at t = 0, as `"06:00"`. It needs a `timeUnit`. Results stay in plain numbers. */
  startsAt?: string;
  /** m. Defaults to 1. */
  vehicles?: number;
  /** τ: the empty way back. Defaults to 0. */
  returnTime?: Numeric;
  /** c: the most jobs in one batch. */
  capacity: number;
  /** p: how long every batch runs. */
  batchTime: Numeric;
  /** λ for each batch, or the table [α(1), α(2), …] whose last step repeats. Defaults to 0. */
  batchCost?: Numeric | Numeric[];
  jobs: Job[];
}

/** A checked instance, with every default filled in. */
export interface CompleteInstance extends Instance {
  format: 1;
  vehicles: number;
  returnTime: Numeric;
  batchCost: Numeric | Numeric[];
  jobs: Required<Job>[];
}

/**
 * Decisions only: ordered batches, and a vehicle for each job. Each vehicle carries its jobs in the
 * order in which the batches list them. Every Result is also a Plan.
 */
export interface Plan {
  batches: { jobs: string[] }[];
  /** A job that is not named here takes the vehicle that is free first. */
  trips?: { job: string; vehicle: number }[];
}

export type { Algorithm };

export interface Trip {
  job: string;
  /** Counts from 1. */
  vehicle: number;
  depart: Numeric;
  arrive: Numeric;
  /** wⱼCⱼ: what this job adds to the cost. */
  cost: Numeric;
}

export interface Batch {
  start: Numeric;
  end: Numeric;
  jobs: string[];
}

export interface Summary {
  /** Σ wⱼCⱼ. */
  weightedCompletion: Numeric;
  /** α(b). */
  batchingCost: Numeric;
  /** When the last batch ends. */
  makespan: Numeric;
  /** The share of the makespan in which the machine runs, from 0 to 1. */
  machineUse: number;
  /** The share in which the mean vehicle drives, loaded or back for another job. */
  vehicleUse: number;
  /** The mean time from a job's arrival to the start of its batch. */
  meanWait: number;
}

export type StopReason = "proof" | "gap" | "timeLimit" | "workLimit" | "abort" | "failure";

export interface Result {
  /** `manual` comes from `evaluate`. */
  algorithm: Algorithm | "manual";
  /** `optimal` only when proved. */
  status: "optimal" | "feasible";
  /** The nearest double; `exact` has every digit. */
  cost: number;
  lowerBound: number;
  /** (cost − lowerBound) / cost. */
  gap: number;
  /** The smallest proved worst-case ratio of this algorithm on this instance. */
  guarantee: number | null;
  exact: { cost: string; lowerBound: string };
  /** In order of departure. */
  trips: Trip[];
  batches: Batch[];
  summary: Summary;
  /** For `best` only. `stopped` is null while the search runs. */
  search?: { work: number; stopped: StopReason | null };
  /** Present when the input was rounded, or the search met a fault. */
  notices?: Notice[];
}

export interface SolveOptions {
  /** Defaults to `best`. */
  algorithm?: Algorithm;
  /** Seconds. Defaults to 5, or to no limit when `workLimit` is given. */
  timeLimit?: number;
  /** Units of search work. The same seed and work limit give the same result everywhere. */
  workLimit?: number;
  /** Stop once the gap is this small: 0.01 is 1%. Defaults to 0. */
  gap?: number;
  seed?: number;
  /** Megabytes that the search may hold. Defaults to 256. */
  memoryLimit?: number;
  /** The most threads that the search may use. Defaults to 2, and it takes the second only if idle. */
  threads?: number;
  /** A plan for the search to start from, such as an earlier Result. */
  start?: Plan;
  /** Aborting resolves with the best schedule so far. */
  signal?: AbortSignal;
  /** Called with the first schedule, then as the cost falls or the bound rises. */
  onProgress?: (result: Result) => void;
}

export type Family = (typeof familyNames)[number];

export interface GenerateOptions {
  /** Defaults to `uniform`. */
  family?: Family;
  /** How many jobs. Defaults to 20. */
  jobs?: number;
  /** Defaults to 3 for `fleet`, otherwise 1. */
  vehicles?: number;
  /** Defaults to 4. */
  capacity?: number;
  /** Machine time per job over vehicle time per job. Defaults to 1. */
  load?: number;
  /** The scale: `uniform` draws transport times and weights from 1 to this. Defaults to 100. */
  largest?: number;
  /** The batch cost over mean weight × mean round trip. Without it, only `costed` has one. */
  price?: number;
  /** The return time over the mean transport time. Defaults to 0.2. */
  returnShare?: number;
  seed?: number;
}

/** Where in the input something is. Rows, columns and positions count from 1. */
export interface Place {
  job?: string;
  /** The job's position in the instance. */
  position?: number;
  field?: string;
  row?: number;
  column?: number;
}

/** Something that was guessed, skipped or rounded. */
export interface Notice extends Place {
  code: string;
  message: string;
}
