import type { Role } from "./given-columns.ts";

/** The index of the column that has each role. */
export type Columns = Partial<Record<Role, number>>;

/** How a table was understood, for the page to show. It is turned so that each job is a row. */
export interface Preview {
  /** Its first rows, and those that were skipped or have a fault. Empty if it is no table. */
  rows: { number: number; cells: string[]; isSkipped: boolean }[];
  headings: string[];
  /** The number of the first row after the headings, and of the last row. */
  firstRow: number;
  lastRow: number;
  isSideways: boolean;
  /** Indices from 0. */
  columns: Columns;
  /** Whether the file is text cut at a separator, which the user may then choose. */
  isText: boolean;
  /** The unit that an answer about a time is to be in, once it is known. */
  timeUnit?: string | undefined;
  /** Present when the text was not Unicode. */
  encoding?: string;
  /** Whether a guess, though it gave an instance, deserves a look. */
  isDoubtful: boolean;
}

export function emptyPreview(): Preview {
  const flags = { isSideways: false, isText: false, isDoubtful: false };
  return { rows: [], headings: [], firstRow: 1, lastRow: 0, columns: {}, ...flags };
}
