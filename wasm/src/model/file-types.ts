import type { JobField, PlantField } from "./fields.ts";
import type { CompleteInstance, Instance, Notice, Plan, Result } from "./types.ts";

/** A file: its text, its bytes, or a Blob or File. */
export type Source = string | Uint8Array | ArrayBuffer | Blob;

/** The settings of an instance other than its name and jobs. */
export type Plant = Partial<Pick<Instance, PlantField>>;

/** A column by its number, from 1, or by its heading. `null` says that there is none. */
export type Column = number | string | null;

export type GivenColumns = Partial<Record<JobField | "departure", Column>>;

/**
 * Plant settings given here replace the file's, and `timeUnit` converts its times. The other
 * options answer what a file leaves unclear: none is needed for an ordinary one.
 */
export interface ReadOptions extends Plant {
  /** The plant for a file that lacks its capacity or batch time, such as a list of jobs. */
  defaults?: Plant;
  /** Lowers the limit of a million jobs. */
  maxJobs?: number;
  /**
   * Those left out are found from the table. With `departure`, that column's time of day is taken
   * from the transport time's.
   */
  columns?: GivenColumns;
  /** The row of the first job, from 1. */
  firstRow?: number;
  /** Whether each job is a row or, as in textbooks, a column. Rows and columns then swap roles. */
  jobsIn?: "rows" | "columns";
  separator?: "comma" | "semicolon" | "tab" | "bar" | "space";
  decimalMark?: "point" | "comma";
  /** What `1:30` means. */
  clock?: "h:mm" | "m:ss";
  /** The unit of the times that the file gives without one. */
  timesIn?: string;
  /** With `ranks`, the smallest number is the most urgent, so the column is reversed. */
  weights?: "values" | "ranks";
  /** What to do with rows that may be totals. Row numbers, as in `"5,9"`, skip just those. */
  totals?: "skip" | "keep" | `${number}${string}`;
  /** What settings with unknown names are, as in `"Stapler=vehicles,Kolonne=none"`. */
  settings?: string;
  /** The name of the sheet, or the table, that has the jobs. */
  sheet?: string;
  /** The same for the plant's settings, where several sheets disagree. */
  plantSheet?: string;
  /** Such as `windows-1250` or `shift_jis`, for text that is not Unicode. */
  encoding?: string;
}

export interface ReadResult {
  instance: CompleteInstance;
  /** Whatever was guessed, skipped or rounded. */
  notices: Notice[];
  /** What was taken as what, and in which unit. Present for a table that Batchyard did not write. */
  account?: Notice;
  /** Present when the file is a saved schedule, or a saved page with a plan. */
  plan?: Plan;
}

export interface WriteOptions {
  /** Defaults to `json`. `latex` is a table for `\input`. */
  format?: "json" | "csv" | "latex";
  /** `false` leaves the name and cost off the top of LaTeX and TikZ, for a paper's own caption. */
  headline?: boolean;
  /** `comma` writes CSV for spreadsheets that use decimal commas, with semicolons between cells. */
  decimalMark?: "point" | "comma";
}

/** Every run sheet, the machine's, or that of one vehicle, from 1. */
export type RunSheetChoice = "all" | "machine" | number;

export interface WriteScheduleOptions extends Omit<WriteOptions, "format"> {
  /** Defaults to `json`. `latex` is a table and `tikz` the chart, both for `\input`. */
  format?: WriteOptions["format"] | "tikz";
  /** The instance that was solved. LaTeX and TikZ need it; with it, JSON and CSV open again. */
  instance?: Instance;
  /** A second schedule of the instance, which `tikz` draws under the first. */
  compare?: Result;
  /** Writes run sheets, for people, in place of the schedule. It needs `csv` and the instance. */
  runSheets?: RunSheetChoice;
}
