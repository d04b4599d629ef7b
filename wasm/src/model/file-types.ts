import type { JobField, PlantField } from "./fields.ts";
import type { CompleteInstance, Instance, Notice, Plan } from "./types.ts";

/** A file: its text, its bytes, or a Blob or File. */
export type Source = string | Uint8Array | ArrayBuffer | Blob;

/** The settings of an instance other than its name and jobs. */
export type Plant = Partial<Pick<Instance, PlantField>>;

/** A column by its number, from 1, or by its heading. `null` says that there is none. */
export type Column = number | string | null;

/**
 * Plant settings given here replace the file's, and `timeUnit` converts its times. The other
 * options answer what a file leaves unclear: none is needed for an ordinary one.
 */
export interface ReadOptions extends Plant {
  /** The plant for a file that lacks its capacity or batch time, such as a list of jobs. */
  defaults?: Plant;
  /** Lowers the limit of a million jobs. */
  maxJobs?: number;
  /** Those left out are found by their headings. */
  columns?: Partial<Record<JobField, Column>>;
  /** The row of the first job, from 1. */
  firstRow?: number;
  /** Whether each job is a row or, as in textbooks, a column. Rows and columns then swap roles. */
  jobsIn?: "rows" | "columns";
  separator?: "comma" | "semicolon" | "tab" | "bar" | "space";
  decimalMark?: "point" | "comma";
  /** What `1:30` means. */
  clock?: "h:mm" | "m:ss";
  /** Whether a row called "Total" that does not add up is a job. */
  totals?: "skip" | "keep";
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** Such as `windows-1250` or `shift_jis`, for text that is not Unicode. */
  encoding?: string;
}

export interface ReadResult {
  instance: CompleteInstance;
  /** Whatever was guessed, skipped or rounded. */
  notices: Notice[];
  /** Present when the file is a saved schedule, or a saved page with a plan. */
  plan?: Plan;
}

export interface WriteOptions {
  /** Defaults to `json`. */
  format?: "json" | "csv";
  /** `comma` writes CSV for spreadsheets that use decimal commas, with semicolons between cells. */
  decimalMark?: "point" | "comma";
}

export interface WriteScheduleOptions extends WriteOptions {
  /** The instance that was solved. With it, `readInstance` can open the file again. */
  instance?: Instance;
}
