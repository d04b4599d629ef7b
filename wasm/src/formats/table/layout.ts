import { refusal } from "../../model/findings.ts";
import { checkFormat } from "../../model/keys.ts";
import { phrase } from "../../model/phrase.ts";
import type { Place } from "../../model/types.ts";
import {
  type Cell,
  commonest,
  filled,
  type Grid,
  isBlank,
  isEmptyRow,
  textOf,
  topRows,
  transposed,
  widthOf,
} from "../common/grid.ts";
import { checkTableSize, type Reading } from "../common/reading.ts";
import { findHeading, findSideHeading, labelsOf, namesTransport, settingRows } from "./heading.ts";
import { type Label, readLabel } from "./label.ts";
import { isQuantity } from "./quantity.ts";

/** A grid turned so that each job is a row, with its headings found. */
export interface Table extends Grid {
  /** Whether the file has its jobs across the top, so that `rows` are its columns. */
  isSideways: boolean;
  /** Whether Batchyard wrote it, and so has marked text that a spreadsheet would change. */
  isOwn: boolean;
  /** The index of the row of headings, or -1. */
  heading: number;
  labels: Label[];
  /** The index of the first row that may be a job. */
  first: number;
}

/** Where a cell is in the file. */
export function placeOf({ isSideways }: Table, row?: number, column?: number): Place {
  const [down, across] = isSideways ? [column, row] : [row, column];
  const place: Place = {};
  if (down !== undefined) place.row = down + 1;
  if (across !== undefined) place.column = across + 1;
  return place;
}

const isAllText = (row: Cell[]) => !row.some(isQuantity);

/** Where the jobs start when no heading is known: at the first row shaped like most others. */
function firstJobRow(rows: Cell[][]): number {
  const candidates = topRows(rows).filter(
    (row) =>
      !isAllText(rows[row]) && settingRows(rows[row]) === 0 && settingRows(rows[row - 1] ?? []) < 2,
  );
  const usual = commonest(candidates.map((row) => rows[row].findLastIndex(isQuantity))) ?? 0;
  const fits = (row: number) => isQuantity(rows[row][usual]) || filled(rows[row]).length > 1;
  const first = candidates.find(fits) ?? candidates[0];
  if (first !== undefined) return first;
  throw refusal(
    "no-jobs",
    phrase("No jobs were found. Give a table with a transport time for each job."),
  );
}

/** The nearest row above the jobs, if it is all words and as wide as they are. */
function rowOfWordsAbove(rows: Cell[][], first: number): number {
  const above = rows.slice(0, first).findLastIndex((row) => !isEmptyRow(row));
  if (above < 0 || !isAllText(rows[above]) || settingRows(rows[above]) > 0) return -1;
  const last = (rows[first] ?? []).findLastIndex(isQuantity);
  return widthOf(rows[above]) > last ? above : -1;
}

const UNIT_ROW = /^([([<].*[)\]>]|[-–—]+|units?:?|(text|number|int|float)\w*|times?)$/i;

/** Takes in a second row of headings: units, R's column types, or the name of pandas' index. */
function absorbSecondRow(table: Table): void {
  const row = table.rows[table.first];
  if (!row || isEmptyRow(row) || !isAllText(row)) return;
  const below = labelsOf(row);
  const isUnit = ({ text, unit, clock }: Label) => unit || clock || UNIT_ROW.test(text);
  const inNumbers = below.filter((label, column) => {
    const field = table.labels[column]?.field;
    return field && field !== "id" && label.text;
  });
  const namesIndex = !table.labels[0]?.text && widthOf(row) === 1;
  // Dashes alone, beside an id, are a job without its numbers.
  const hasId = below.some(
    (label, column) => table.labels[column]?.field === "id" && label.text && !isUnit(label),
  );
  const hasUnits =
    inNumbers.some(isUnit) && (!hasId || inNumbers.some(({ text }) => /\p{L}/u.test(text)));
  if (!namesIndex && !hasUnits) return;
  table.labels = table.labels.map((label, column) => {
    const { text = "", unit, clock } = below[column] ?? {};
    if (!label.text) return readLabel(text);
    return { ...label, unit: label.unit ?? unit, clock: label.clock ?? clock };
  });
  table.first++;
}

/** The format number of a file that Batchyard wrote: in its first row, or in a column. */
function ownFormat(rows: Cell[][]): Cell | undefined {
  const [top = []] = rows;
  const column = top.indexOf("format");
  // A schedule has it in one row, which sorting may have moved.
  const inColumn = () => rows.find((row) => row !== top && !isBlank(row[column]))?.[column];
  const value = column === 0 ? top[1] : column > 0 && top.includes("depart") ? inColumn() : "";
  return /^\d+$/.test(textOf(value)) ? textOf(value) : undefined;
}

function sideways({ rows, origin }: Grid): Cell[][] {
  const used = rows.slice(0, rows.findLastIndex((row) => !row.every(isBlank)) + 1);
  const width = used.reduce((most, row) => Math.max(most, row.length), 0);
  checkTableSize(width, width * used.length);
  // Between spaces, the blank corner before a row of ids leaves no cell.
  const ids = used.findIndex((row) => row.length === width) - 1;
  if (origin === "words" && used[ids]?.length === width - 1) used[ids] = ["", ...used[ids]];
  return transposed(used);
}

export function layOut(grid: Grid, { options, findings }: Reading): Table {
  const format = ownFormat(grid.rows);
  checkFormat(format);
  const upright = findHeading(grid);
  const isUpright = options.jobsIn
    ? options.jobsIn === "rows"
    : namesTransport(upright?.labels ?? []);
  const side = isUpright ? undefined : findSideHeading(grid.rows);
  const isSideways = options.jobsIn
    ? !isUpright
    : side !== undefined && side.score > (upright?.score ?? 0);
  const rows = isSideways ? sideways(grid) : grid.rows;
  if (isSideways) findings.notice("sideways", {}, phrase("Each column was read as a job."));

  const found = isSideways ? side && { ...side, labels: labelsOf(rows[side.row]) } : upright;
  const given = options.firstRow === undefined ? undefined : options.firstRow - 1;
  if (given !== undefined && given >= rows.length) {
    const sentence = phrase(
      `{line, select, column {The table ends before column {number}.}
      other {The table ends before row {number}.}} Give an earlier one.`,
      { line: isSideways ? "column" : "row", number: given + 1 },
    );
    throw refusal("bad-option", sentence, { field: "firstRow" });
  }
  const known = found && found.row < (given ?? Infinity) ? found : undefined;
  const first = given ?? (known ? known.row + 1 : firstJobRow(rows));
  const heading = known?.row ?? rowOfWordsAbove(rows, first);
  const labels = known?.labels ?? labelsOf(rows[heading] ?? []);
  const table = { ...grid, rows, isSideways, isOwn: format !== undefined, heading, labels, first };
  if (known && first === heading + 1) absorbSecondRow(table);
  return table;
}
