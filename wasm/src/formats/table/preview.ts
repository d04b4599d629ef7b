import type { Place } from "../../model/types.ts";
import { isEmptyRow, textOf, widthOf } from "../common/grid.ts";
import type { Preview } from "../common/preview.ts";
import type { Table } from "./layout.ts";

const [ROWS, COLUMNS, CHARACTERS] = [6, 40, 60];

/** Shows a table's first rows, and some of those after them that were skipped or have a fault. */
export function previewTable(
  table: Omit<Table, "isOwn">,
  preview: Preview,
  skipped: number[] = [],
): void {
  const { rows, first } = table;
  const top: number[] = [];
  for (let row = first; row < rows.length && top.length < ROWS; row++) {
    if (!isEmptyRow(rows[row])) top.push(row);
  }
  const headings = table.labels.map(({ text }) => text);
  const later = skipped.filter((row) => row >= first).sort((a, b) => a - b);
  const show = (faulty: number[]) => {
    const shown = [...new Set([...top, ...later.slice(0, ROWS), ...faulty])].filter(
      (row) => row >= first && rows[row],
    );
    const length = Math.min(
      COLUMNS,
      Math.max(widthOf(headings), ...shown.map((row) => widthOf(rows[row]))),
    );
    const cut = (cells: (typeof rows)[number]) =>
      Array.from({ length }, (_, column) => textOf(cells[column]).slice(0, CHARACTERS));
    preview.rows = shown
      .sort((a, b) => a - b)
      .map((row) => ({ number: row + 1, cells: cut(rows[row]), isSkipped: later.includes(row) }));
    preview.headings = cut(headings);
  };
  show([]);
  extenders.set(preview, show);
  preview.firstRow = first + 1;
  preview.lastRow = rows.findLastIndex((row) => !isEmptyRow(row)) + 1;
  preview.isSideways = table.isSideways;
  preview.isText = !["markup", "sheet", "records"].includes(table.origin);
}

/** A preview crosses between threads, so it cannot hold its whole table itself. */
const extenders = new WeakMap<Preview, (rows: number[]) => void>();

/** Adds the rows that problems point to. */
export function previewFaults(preview: Preview, places: Place[]): void {
  const numbers = places.flatMap(({ row, column }) => (preview.isSideways ? column : row) ?? []);
  extenders.get(preview)?.(numbers.slice(0, ROWS).map((number) => number - 1));
}
