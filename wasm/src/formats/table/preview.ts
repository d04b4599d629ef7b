import { type Cell, isEmptyRow, textOf, widthOf } from "../common/grid.ts";
import type { Preview } from "../common/preview.ts";
import type { Table } from "./layout.ts";

const [ROWS, COLUMNS, CHARACTERS] = [6, 40, 60];

export function previewTable(table: Omit<Table, "isOwn">, preview: Preview): void {
  const shown: [number, Cell[]][] = [];
  for (let row = table.first; row < table.rows.length && shown.length < ROWS; row++) {
    if (!isEmptyRow(table.rows[row])) shown.push([row + 1, table.rows[row]]);
  }
  const headings = table.labels.map(({ text }) => text);
  const length = Math.min(
    COLUMNS,
    Math.max(widthOf(headings), ...shown.map(([, row]) => widthOf(row))),
  );
  const cut = (row: Cell[]) =>
    Array.from({ length }, (_, column) => textOf(row[column]).slice(0, CHARACTERS));
  preview.rows = shown.map(([number, row]) => ({ number, cells: cut(row) }));
  preview.headings = cut(headings);
  preview.firstRow = table.first + 1;
  preview.lastRow = table.rows.findLastIndex((row) => !isEmptyRow(row)) + 1;
  preview.isSideways = table.isSideways;
  preview.isText = table.origin !== "sheet" && table.origin !== "records";
}
