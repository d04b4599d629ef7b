import type { JobField } from "../../model/fields.ts";

/** The index of the column that holds each field of a job. */
export type Columns = Partial<Record<JobField, number>>;

/** How a table was understood, for the page to show. It is turned so that each job is a row. */
export interface Preview {
  /** Its first rows that have anything in them, with their numbers. Empty if it is no table. */
  rows: { number: number; cells: string[] }[];
  headings: string[];
  /** The number of the first row after the headings, and of the last row. */
  firstRow: number;
  lastRow: number;
  isSideways: boolean;
  /** Indices from 0. */
  columns: Columns;
  /** Whether the file is text cut at a separator, which the user may then choose. */
  isText: boolean;
  /** Present when the text was not Unicode. */
  encoding?: string;
  /** Whether a guess, though it gave an instance, deserves a look. */
  isDoubtful: boolean;
}

export function emptyPreview(): Preview {
  const flags = { isSideways: false, isText: false, isDoubtful: false };
  return { rows: [], headings: [], firstRow: 1, lastRow: 0, columns: {}, ...flags };
}
