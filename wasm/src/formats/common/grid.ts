/** Text as it was typed, or a number that a workbook or JSON holds as one. */
export type Cell = string | number;

/** How a file was cut into cells. `aligned` is by position, `words` at every space. */
export type Origin =
  "," | ";" | "\t" | "|" | "aligned" | "words" | "lines" | "markup" | "sheet" | "records";

/** What a workbook knows of a cell besides its value. */
export interface CellFacts {
  /** The text that its format shows beside the number, such as "kg". */
  suffix?: string;
  /** Whether its format counts hours past 24, as no time of day does. */
  isElapsed?: boolean;
  /** For a formula over other cells of its own column or row: which, and whether it adds them. */
  summarises?: { line: "column" | "row"; isSum: boolean };
}

/** Any table, before its meaning is known. Rows may differ in length. */
export interface Grid {
  rows: Cell[][];
  origin: Origin;
  /** By row, then column. Few cells have any. */
  facts?: Map<number, Map<number, CellFacts>>;
  /** The indices of the rows and columns that are hidden, or filtered out. */
  hidden?: { rows: Set<number>; columns: Set<number> };
}

/** One of a file's several tables. */
export interface Sheet extends Grid {
  name: string;
}

/** How far from the top headings and settings are looked for. */
export const TOP_ROWS = 100;

export function textOf(cell: Cell | undefined): string {
  return typeof cell === "string" ? cell.trim() : String(cell ?? "");
}

export function isBlank(cell: Cell | undefined): boolean {
  return typeof cell !== "number" && textOf(cell) === "";
}

/** A row's length without the blank cells at its end. */
export function widthOf(row: Cell[]): number {
  return row.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/** The text of the cells that have any. */
export function filled(row: Cell[]): string[] {
  return row.filter((cell) => !isBlank(cell)).map(textOf);
}

/** A row as one line, to be quoted or searched. */
export function rowText(row: Cell[]): string {
  return filled(row).join(" ");
}

const RULE = /^(?:[-=_+:|\u2500-\u257f ]{2,}|```\w*)$/;

/** Whether a row is blank, or only a ruled line or a code fence. */
export function isEmptyRow(row: Cell[]): boolean {
  return row.every((cell) => isBlank(cell) || RULE.test(textOf(cell)));
}

/** The indices of the first rows that have anything in them. */
export function topRows(rows: Cell[][]): number[] {
  const top: number[] = [];
  for (let row = 0; row < rows.length && top.length < TOP_ROWS; row++) {
    if (!isEmptyRow(rows[row])) top.push(row);
  }
  return top;
}

export function transposed(rows: Cell[][]): Cell[][] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column] ?? ""));
}

/** The commonest of some values; the first of them on a tie. */
export function commonest<Value>(values: Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
