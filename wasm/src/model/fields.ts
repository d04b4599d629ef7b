import { type Phrase, phrase } from "./phrase.ts";
import type { Instance, Job } from "./types.ts";

export interface FieldRow {
  /** A whole number from 1; a time; a weight; a price or a table of totals; or free text. */
  kind: "count" | "time" | "weight" | "cost" | "text";
  /** Its one name, as a heading or at the start of a sentence. */
  label: Phrase;
  /** The same name within a sentence. */
  noun: Phrase;
  /** The paper's symbol. */
  symbol?: string;
}

export interface PlantFieldRow extends FieldRow {
  meaning: Phrase;
  /** What an instance that leaves it out has. A number without one is required. */
  fallback?: number;
}

/** A key added to `Instance` is one of these, and does not compile until it has its row. */
export type PlantField = Exclude<keyof Instance, "format" | "name" | "jobs">;
export type JobField = keyof Job;

/**
 * Every setting of the plant. Checks, files, flags, links and the form all follow this table. One
 * with a `fallback` is always filled in, so `CompleteInstance` must require it.
 */
export const plantFields = {
  vehicles: {
    kind: "count",
    label: phrase("Vehicles"),
    noun: phrase("vehicles"),
    symbol: "m",
    meaning: phrase("Each carries one job at a time"),
    fallback: 1,
  },
  returnTime: {
    kind: "time",
    label: phrase("Return time"),
    noun: phrase("return time"),
    symbol: "τ",
    meaning: phrase("A vehicle’s empty way back"),
    fallback: 0,
  },
  capacity: {
    kind: "count",
    label: phrase("Capacity"),
    noun: phrase("capacity"),
    symbol: "c",
    meaning: phrase("The most jobs in one batch"),
  },
  batchTime: {
    kind: "time",
    label: phrase("Batch time"),
    noun: phrase("batch time"),
    symbol: "p",
    meaning: phrase("How long every batch runs"),
  },
  batchCost: {
    kind: "cost",
    label: phrase("Batch cost"),
    noun: phrase("batch cost"),
    symbol: "λ",
    meaning: phrase("The cost of each batch, or the totals for 1, 2, 3… batches, such as 5; 8; 10"),
    fallback: 0,
  },
  timeUnit: {
    kind: "text",
    label: phrase("Time unit"),
    noun: phrase("time unit"),
    meaning: phrase("Such as s, min or h"),
  },
  startsAt: {
    kind: "text",
    label: phrase("Starts at"),
    noun: phrase("start time"),
    meaning: phrase("Give the time of day at the start, such as 06:00, to see clock times"),
  },
} as const satisfies Record<PlantField, PlantFieldRow>;

export const jobFields = {
  id: { kind: "text", label: phrase("Id"), noun: phrase("job id") },
  transportTime: {
    kind: "time",
    label: phrase("Transport time"),
    noun: phrase("transport time"),
    symbol: "τ_j",
  },
  weight: { kind: "weight", label: phrase("Weight"), noun: phrase("weight"), symbol: "w_j" },
} as const satisfies Record<JobField, FieldRow>;

export const plantFieldNames = Object.keys(plantFields) as PlantField[];
export const jobFieldNames = Object.keys(jobFields) as JobField[];
export const jobNumberNames = jobFieldNames.filter((field) => field !== "id");

/** The settings that are numbers. They, with the jobs, decide the schedules. */
export type PlantNumber = {
  [Field in PlantField]: (typeof plantFields)[Field]["kind"] extends "text" ? never : Field;
}[PlantField];

export const isPlantNumber = (field: PlantField): field is PlantNumber =>
  plantFields[field].kind !== "text";
export const plantNumberNames = plantFieldNames.filter(isPlantNumber);

/** The settings that are text. Files have them before the numbers. */
export const plantTextNames = plantFieldNames.filter(
  (field): field is Exclude<PlantField, PlantNumber> => !isPlantNumber(field),
);

/** Every field, for code that goes by a field's kind and not by its name. */
export const allFields: Record<PlantField | JobField, FieldRow & { fallback?: number }> = {
  ...plantFields,
  ...jobFields,
};

/** The settings that a change of time unit converts. */
export const plantTimeNames = plantNumberNames.filter((field) => allFields[field].kind === "time");

/** The settings that every instance must give. */
export const requiredFieldNames = plantNumberNames.filter(
  (field) => allFields[field].fallback === undefined,
);

/** An instance's settings, without its name and jobs. */
export function plantOf<Whole extends Instance>(instance: Whole): Pick<Whole, PlantField> {
  const settings = plantFieldNames.map((field) => [field, instance[field]]);
  return Object.fromEntries(settings) as Pick<Whole, PlantField>;
}
