import type { plantFields, PlantNumber } from "../model/fields.ts";
import type { Algorithm, GenerateOptions, StopReason } from "../model/types.ts";

// What crosses between the caller, a worker and the core: no ids, and no object for each job.
// Amounts are the core's scaled integers, singly as digits and in bulk as words (see integers.ts).
// Jobs are indices, and vehicles count from 0. wasm/bindings/convert.cpp is the other side.

interface PackedByKind {
  count: number;
  time: string;
  cost: Uint32Array;
}

type PackedPlant = { [Field in PlantNumber]: PackedByKind[(typeof plantFields)[Field]["kind"]] };

export interface PackedInstance extends PackedPlant {
  /** The decimal places of a cost, where the caller has scaled them. Only a refusal needs it. */
  costPlaces?: number;
  transportTimes: Uint32Array;
  weights: Uint32Array;
}

/** An instance that the core made itself. Its numbers are whole unless it says otherwise. */
export interface MadeInstance extends PackedInstance {
  timePlaces?: number;
  weightPlaces?: number;
}

/** The default of `price` is the core's, because it depends on the family. */
export type Recipe = Required<Omit<GenerateOptions, "price">> & Pick<GenerateOptions, "price">;

export interface PackedPlan {
  /** Every job once, batch after batch. */
  jobs: Uint32Array;
  /** Where in `jobs` each batch ends. */
  batchEnds: Uint32Array;
  /** By job, in two words each. −1 leaves the job to the vehicle that is free first. */
  vehicles: Uint32Array;
}

export interface PackedOptions {
  algorithm: Algorithm;
  gap: number;
  workLimit: number;
  seed: number;
  memoryBytes: number;
  start?: PackedPlan;
  /** Whether to ask for a partner, if the search lasts. */
  wantsPartner?: boolean;
}

/** What a search and its partner tell each other, by way of the caller. */
export interface Trade {
  /** The sender's best, if the other has not had it. */
  plan?: PackedPlan;
  /** To the lead: whether a partner is running. */
  partnered?: boolean;
}

export interface PackedResult {
  cost: string;
  lowerBound: string;
  guarantee: number | null;
  weightedCompletion: string;
  batchingCost: string;
  makespan: string;
  machineUse: number;
  vehicleUse: number;
  meanWait: number;
  /** In order of departure. Here and in `batches`, a list has as few words an item as it needs. */
  trips: Record<"jobs" | "vehicles" | "departs" | "arrives" | "costs", Uint32Array>;
  batches: Record<"jobs" | "batchEnds" | "starts" | "ends", Uint32Array>;
}

/** All that can change in a search while its schedule does not. */
export interface PackedStanding {
  lowerBound: string;
  work: number;
  stopped: StopReason | null;
}

export type PackedProgress = PackedResult & PackedStanding;

/** A search leaves out a schedule that it has already sent. */
export type PackedReport = PackedProgress | PackedStanding;
