import { refusal } from "../../model/findings.ts";
import { phrase } from "../../model/phrase.ts";
import { type Cell, type CellFacts, type Grid, TOP_ROWS } from "../common/grid.ts";
import { checkTableSize } from "../common/reading.ts";

const NO_CELLS: Cell[] = [];
/** Formats are evidence about a column, so those of its first rows are enough. */
const ROWS_WITH_FORMATS = 3 * TOP_ROWS;

const MOST_SHEETS = 1000;
export const MOST_COLUMNS = 16_384;

export function checkSheetCount(count: number): void {
  if (count <= MOST_SHEETS) return;
  const sentence = phrase(
    `The workbook has more than {most, plural, one {# sheet} other {# sheets}}, the limit.
    Save the jobs as CSV.`,
    { most: MOST_SHEETS },
  );
  throw refusal("too-large", sentence);
}

/** The index of the column in a reference such as `AB12`. */
export function columnOf(reference: string): number {
  let number = 0;
  for (let at = 0; reference[at] >= "A"; at++)
    number = number * 26 + (reference.charCodeAt(at) & 31);
  return number - 1;
}

const SUMMARY =
  /\b(?:(SUM|SUBTOTAL|AGGREGATE|SUMIFS?|SUMPRODUCT)|AVERAGE|MEDIAN|MAX|MIN|COUNTA?)\(/i;
const RANGE = /(?<![!\w:])([A-Z]{1,3})(\d*)(?::([A-Z]{1,3})(\d*))?(?![\w(])/g;

/** Whether a formula sums up other cells of its own column or row, as a total's does. */
export function summaryIn(written: string, row: number, column: number): CellFacts["summarises"] {
  const formula = written.replace(/\$/g, "");
  const call = SUMMARY.exec(formula);
  if (!call && !/^[A-Z]+\d+(\+[A-Z]+\d+)+$/.test(formula)) return undefined;
  const isSum = Boolean(call?.[1]);
  // A table's own column, as in SUBTOTAL(109,Jobs[Time]). "This Row" marks one of its cells.
  if (/\(.*\[[^@]+\]\)$/.test(formula) && !/this row/i.test(formula))
    return { line: "column", isSum };
  const ranges = [...formula.matchAll(RANGE)].filter(([, , top, right]) => top || right);
  const isPlain = /^(?:ROUND\()?\w*\([^()]*\)(?:,\d\))?$|^[^()]*$/i.test(formula);
  const inColumn = ranges.filter(([, left, , right = left]) =>
    [left, right].every((name) => columnOf(name) === column),
  );
  const inRow = ranges.filter(([, , top, , bottom = top]) =>
    [top, bottom].every((number) => Number(number) === row + 1),
  );
  if (!isPlain || ranges.length === 0) return undefined;
  if (inColumn.length === ranges.length) return { line: "column", isSum };
  return inRow.length === ranges.length ? { line: "row", isSum } : undefined;
}

/** Gathers a sheet's cells, whichever format they come from, within the limits on its size. */
export class SheetBuilder {
  filledRows = 0;
  readonly hidden = { rows: new Set<number>(), columns: new Set<number>() };
  readonly #rows: Cell[][] = [];
  readonly #facts = new Map<number, Map<number, CellFacts>>();
  /** The formulas that hold 0, until one holds anything else. */
  #zeros: [row: number, column: number, formula: string][] | undefined = [];
  #cells = 0;

  /** `formula` is given for a cell that has one. */
  set(index: number, column: number, value: Cell, facts: CellFacts = {}, formula?: string): void {
    const rows = this.#rows;
    const isNew = (rows[index] ?? NO_CELLS) === NO_CELLS;
    this.#cells += Math.max(1, column + 1 - (isNew ? 0 : rows[index].length));
    checkTableSize(index, this.#cells);
    while (rows.length < index) rows.push(NO_CELLS);
    if (isNew) {
      // A list that was pushed to has room to spare, which its copy does not.
      if (rows[index - 1]?.length) rows[index - 1] = rows[index - 1].slice();
      [rows[index], this.filledRows] = [[], this.filledRows + 1];
    }
    const row = rows[index];
    while (row.length < column) row.push("");
    row[column] = value;

    if (formula !== undefined && /^0(?:$| |:00:00$)/.test(String(value)))
      this.#zeros?.push([index, column, formula]);
    else if (formula !== undefined) this.#zeros = undefined;

    const isTop = this.filledRows <= ROWS_WITH_FORMATS;
    if (
      facts.summarises?.line === "column" ||
      (isTop && (facts.summarises ?? facts.suffix ?? facts.isElapsed))
    ) {
      this.#facts.set(index, (this.#facts.get(index) ?? new Map()).set(column, facts));
    }
  }

  finish(): Grid {
    // Saved again without being calculated, every formula keeps the 0 that its writer put there.
    if (this.#zeros && this.#zeros.length > 1) {
      for (const [row, column, formula] of this.#zeros) this.#rows[row][column] = `=${formula}`;
    }
    const rows = new Set([...this.hidden.rows].filter((row) => this.#rows[row]?.length));
    return {
      origin: "sheet",
      rows: this.#rows,
      facts: this.#facts,
      hidden: { ...this.hidden, rows },
    };
  }
}
