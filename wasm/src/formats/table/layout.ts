import { refusal } from "../../model/findings.ts";
import { checkFormat } from "../../model/keys.ts";
import { phrase } from "../../model/phrase.ts";
import type { Place } from "../../model/types.ts";
import { quote } from "../../model/wording.ts";
import {
  type Cell,
  type CellFacts,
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
import { readBeside } from "../common/beside.ts";
import { CLEAR_LEAD, decide } from "../common/decide.ts";
import { checkTableSize, type Reading } from "../common/reading.ts";
import {
  findHeading,
  findSideHeading,
  isCounting,
  labelsOf,
  namesTransport,
  settingRows,
} from "./heading.ts";
import { type Label, readLabel } from "./label.ts";
import { isNumeric, isQuantity } from "./quantity.ts";
import { isStartRow, isTimeOfDay } from "./start-setting.ts";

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

export function factsAt(
  { facts, isSideways }: Table,
  row: number,
  column: number,
): CellFacts | undefined {
  return isSideways ? facts?.get(column)?.get(row) : facts?.get(row)?.get(column);
}

/** A formula that sums up other jobs, and not other cells of its own job. */
export function summaryAt(table: Table, row: number, column: number): CellFacts["summarises"] {
  const { summarises } = factsAt(table, row, column) ?? {};
  return summarises?.line === (table.isSideways ? "row" : "column") ? summarises : undefined;
}

const isAllText = (row: Cell[]) => !row.some(isNumeric);

/** Where the jobs start when no heading is known: at the first row shaped like most others. */
function firstJobRow(rows: Cell[][]): number {
  const candidates = topRows(rows).filter(
    (row) =>
      !isAllText(rows[row]) &&
      settingRows(rows[row]) === 0 &&
      settingRows(rows[row - 1] ?? []) < 2 &&
      (!isStartRow(rows[row]) || isTimeOfDay(rows[row + 1]?.[1])),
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

/** Benchmark files start with their size, and that line has no heading to tell it from a job. */
function afterSizeLine(rows: Cell[][], first: number): number {
  const line = filled(rows[first]);
  if (!line.every((cell) => /^\d+$/.test(cell))) return first;
  const below = rows.slice(first + 1).filter((row) => !isAllText(row));
  if (below.length < 2 || !line.includes(String(below.length))) return first;
  const isNumbered = isCounting([rows[first], ...below.slice(0, 9)].map((row) => filled(row)[0]));
  const isLikeJobs = line.length === filled(below[0]).length && isQuantity(filled(below[0])[0]);
  const isJob = isLikeJobs && (isNumbered || Number(line[0]) !== below.length);
  const { value } = decide(
    [
      { value: String(first + 2), support: 0, label: phrase("It gives the table's size: skip it") },
      {
        value: String(first + 1),
        support: isJob ? CLEAR_LEAD : 0,
        label: phrase("It is a job: keep it"),
      },
    ],
    () => ({
      option: "firstRow",
      place: { row: first + 1 },
      sentence: phrase(
        "{text} may be a job, or the size of the table, since {count, plural, one {# row follows} other {# rows follow}}. Say which.",
        { text: quote(line.join(" ")), count: below.length },
      ),
    }),
  );
  return Number(value) - 1;
}

/** The nearest row above the jobs, if it is all words and as wide as they are. */
function rowOfWordsAbove(rows: Cell[][], first: number): number {
  const above = rows.slice(0, first).findLastIndex((row) => !isEmptyRow(row));
  if (above < 0 || !isAllText(rows[above]) || settingRows(rows[above]) > 0) return -1;
  const last = (rows[first] ?? []).findLastIndex(isQuantity);
  return widthOf(rows[above]) > last ? above : -1;
}

const NO_UNIT = /^([-–—]+|units?:?)$/i;
const UNIT_CELL = /^([([<].*[)\]>]|(text|number|int|float)\w*|times?)$/i;

/** A heading with the cell beneath it. A word that names a field goes on with its name. */
function joinedLabel(above: string, below: string): Label {
  if (!above || NO_UNIT.test(below)) return readLabel(above || below);
  const { field, other, setting } = readLabel(below);
  const isName = /^[([]/.test(below) || Boolean(field ?? other ?? setting);
  return readLabel(isName ? `${above} ${below}` : `${above} (${below})`);
}

/** Takes in a second row of headings: units, R's column types, or the name of pandas' index. */
function absorbSecondRow(table: Table): void {
  const row = table.rows[table.first];
  if (!row || isEmptyRow(row) || !isAllText(row) || settingRows(row) > 0) return;
  const [above, below] = [table.labels.map(({ text }) => text), row.map(textOf)];
  const idColumn = table.labels.findIndex(({ field }) => field === "id");
  const isUnderstood = (text: string) => {
    const { unit, measure } = readBeside(text);
    const { field, clock } = readLabel(text);
    return Boolean(unit ?? measure ?? clock ?? field) || UNIT_CELL.test(text);
  };
  const overNumbers = below.filter((text, column) => {
    const isNumbers = table.rows
      .slice(table.first + 1, table.first + 4)
      .some((job) => isNumeric(job[column]));
    return text && column !== idColumn && isNumbers;
  });
  const namesIndex = !above[0] && widthOf(row) === 1;
  // Beside an id, dashes or words that are no unit are a job without its numbers.
  const lacksId = idColumn >= 0 && (!below[idColumn] || NO_UNIT.test(below[idColumn]));
  const isDashes = idColumn < 0 && overNumbers.some((text) => NO_UNIT.test(text));
  if (!namesIndex && !overNumbers.some((text) => lacksId || isDashes || isUnderstood(text))) return;
  // A heading merged over several columns is in the first of them.
  const spanning = (column: number): string =>
    above[column] || (below[column] && below[column - 1] ? spanning(column - 1) : "");
  table.labels = Array.from({ length: Math.max(above.length, widthOf(row)) }, (_, column) =>
    below[column] ? joinedLabel(spanning(column), below[column]) : readLabel(above[column]),
  );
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
  const start = given ?? (known ? known.row + 1 : firstJobRow(rows));
  const heading = known?.row ?? rowOfWordsAbove(rows, start);
  const mayGiveSize = given === undefined && heading < 0 && grid.origin !== "records";
  const first = mayGiveSize ? afterSizeLine(rows, start) : start;
  const labels = known?.labels ?? labelsOf(rows[heading] ?? []);
  const isOwn = format !== undefined;
  const table = { ...grid, rows, isSideways, isOwn, heading, labels, first };
  if (isSideways && grid.hidden)
    table.hidden = { rows: grid.hidden.columns, columns: grid.hidden.rows };
  if (known && !isOwn && first === heading + 1) absorbSecondRow(table);
  return table;
}
