import type { Cell } from "../common/grid.ts";
import { checkTableSize, type FileContents, type Reading } from "../common/reading.ts";
import { readSheets } from "../table/sheets.ts";

/** A table of a document, with the lines of text round it, where its settings or units may be. */
export interface DocumentTable {
  before: string[];
  rows: Cell[][];
  after: string[];
}

/** Lines further from a table than this are about something else. */
const NEARBY_LINES = 8;

/** Reads a document's tables as a workbook's sheets, named by their numbers. */
export function readDocument(tables: DocumentTable[], reading: Reading): FileContents {
  const lines = (texts: string[]) => texts.filter((text) => text !== "").map((text) => [text]);
  const sheets = tables.map(({ before, rows, after }, index) => {
    checkTableSize(
      rows.length,
      rows.reduce((sum, row) => sum + row.length, 0),
    );
    const around = [
      ...lines(before).slice(-NEARBY_LINES),
      ...rows,
      [],
      ...lines(after).slice(0, NEARBY_LINES),
    ];
    return { name: String(index + 1), read: () => ({ origin: "markup" as const, rows: around }) };
  });
  return readSheets(sheets, reading);
}
