import type { Batch, CompleteInstance, Notice, Numeric } from "./types.ts";

/** One row of Algorithm 1's table. */
export interface Rank {
  job: string;
  /** τⱼ + τ + p/c: the time that the job takes up, on the vehicle and in the machine. */
  demand: number;
  /** demand / wⱼ, or null for a weightless job. The order itself is decided exactly. */
  ratio: number | null;
}

/** A batch of Algorithm 1, and why it started when it did. */
export interface Dispatch extends Batch {
  /** `arrival`: the machine was free, and a job came. `backlog`: jobs waited, and it came free. */
  reason: "arrival" | "backlog";
  /** How long the machine had stood idle. */
  idle: Numeric;
  /** How many jobs had arrived and did not fit. */
  leftWaiting: number;
  /** The next job to arrive, if any is still to come. */
  next: { job: string; arrive: Numeric } | null;
}

/** The paper's bounds: lowerBound ≤ optimum ≤ Algorithm 1's cost ≤ upperBound. */
export interface Theorem {
  /** min{τ₁ … τₙ, ⌊p/c⌋}, rounded down to the instance's last decimal place. The paper's α (14). */
  a: Numeric;
  /** max{p, the c largest τⱼ + cτ}: equation (15). */
  beta: Numeric;
  /** Lemma 2 with (22). */
  lowerBound: number;
  /** Equation (21). */
  upperBound: number;
  /** 3β/(a + β), or null when a + β = 0 and every schedule costs nothing. */
  ratio: number | null;
}

/** How Algorithm 1 treats an instance, and what is proved about its answer. */
export interface Explanation {
  /** p/c. */
  machineShare: number;
  /** Algorithm 1's order. */
  order: Rank[];
  dispatches: Dispatch[];
  /** Algorithm 1's cost, with every digit. */
  cost: string;
  /** The fields that break Theorem 2's assumptions: one vehicle, no batch cost, c ≥ 2. */
  outside: ("vehicles" | "batchCost" | "capacity")[];
  /** Null when the instance is outside the theorem. */
  theorem: Theorem | null;
  /** Batchyard's own guarantee for Algorithm 1: 2, with one vehicle and no batch cost. */
  ownRatio: number | null;
  /** That for `rebatched`, with one vehicle: 2, or 3 with a batch cost whose steps never grow. */
  rebatchedRatio: number | null;
  /** Present when the input was rounded. */
  notices?: Notice[];
}

/** An instance of 3-Partition, and the machine on which to pose it. */
export interface ThreePartition {
  /** 3t whole numbers that add up to tB, each strictly between B/4 and B/2. */
  numbers: number[];
  /** At least 3. Defaults to 3. */
  capacity?: number;
}

/** The scheduling instance of Theorem 1. */
export interface Reduction {
  /** Job `J0` has weight M, and job `Jj` stands for the j-th number. */
  instance: CompleteInstance;
  /** Q. The numbers have a partition exactly when some schedule costs no more than this. */
  threshold: string;
  /** t. */
  triples: number;
  /** B: what each triple must add up to. */
  target: number;
  /** Δ: what is added to each number. */
  padding: Numeric;
}

/** The k-th batch after job 0. Its times are measured from the moment kp. */
export interface Handover {
  /** Indexes into the numbers. */
  members: number[];
  sum: number;
  /** When its last job arrives. */
  arrival: number;
  /** When the batch before it ends. */
  machineFree: number;
}

/** What a schedule and a lower bound prove about the puzzle that an instance hides. */
export interface Ruling {
  answer: "yes" | "no" | "undecided";
  cost: string;
  /** cost − Q. */
  excess: string;
}

/** A ruling on 3-Partition. */
export interface Verdict extends Ruling {
  /** Empty unless job 0 runs first and alone, and every other batch is a triple. */
  handovers: Handover[];
  /** Q, batch by batch. */
  terms: string[];
  /** With handovers, the two parts of the excess: from late batches, and from the triples' weights. */
  fromLateness: string;
  fromWeights: string;
}

/**
 * An instance of Numerical 3-Dimensional Matching: three lists of t whole numbers, each 1 or more,
 * that add up to tB. Can they form t triples, with one number from each list, that each add up to B?
 */
export interface Matching {
  x: number[];
  y: number[];
  z: number[];
}

/** The scheduling instance of capacity 2 that hides a matching puzzle. */
export interface MatchingReduction {
  /** Jobs `X1`, `Y1` and `Z1` stand for each list's first number. The pacers are `P0` to `P3t`. */
  instance: CompleteInstance;
  /** Q. The lists have a matching exactly when some schedule costs no more than this. */
  threshold: string;
  /** t. */
  triples: number;
  /** B: what each triple must add up to. */
  target: number;
  /** K: the large unit that tells the three kinds of job apart. */
  unit: number;
  /** s: the batch time, less a pacer's transport time. */
  spare: number;
  /** V: the sum of the balances in a schedule of cost Q. */
  leastArea: number;
}

/** A batch after the first pacer's, and the vehicle's spare time as it starts. */
export interface Entry {
  /** The job beside the pacer, as an index into the instance's jobs. */
  job: number;
  /** It is `units` × K + `change`. */
  balance: number;
  units: number;
  change: number;
  /** How long after its beat the batch starts. */
  lateness: number;
}

/** A ruling on a matching puzzle. */
export interface MatchingVerdict extends Ruling {
  /** Empty unless a pacer runs first and alone, and every other batch is a pacer and another job. */
  entries: Entry[];
  /** The sum of the balances. */
  area: number;
}
