import type { Cell, CellFacts, Grid } from "../common/grid.ts";
import { checkTableSize } from "../common/reading.ts";
import { type Archive, damaged } from "./archive.ts";
import type { Format } from "./number-formats.ts";
import { columnOf, MOST_COLUMNS, SheetBuilder, summaryIn } from "./sheet-builder.ts";

/** What all the sheets of a workbook share. */
export interface Book {
  archive: Archive;
  strings: string[];
  formats: Format[];
  /** Whether its writer left the formulas to be calculated when it is opened. */
  isUncalculated: boolean;
}

export const isTrue = (attribute: string | undefined) => attribute === "1" || attribute === "true";

/** Workbooks write a character that XML forbids as `_x000D_`. */
function withControls(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

export function readStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  let [text, isText, isPhonetic] = ["", false, false];
  archive.readXml(path, {
    open(name) {
      isText = name === "t" && !isPhonetic;
      isPhonetic ||= name === "rPh";
    },
    text(part) {
      if (isText) text += part;
    },
    close(name) {
      isText = false;
      if (name === "rPh") isPhonetic = false;
      if (name !== "si") return;
      checkTableSize(0, strings.push(withControls(text)));
      text = "";
    },
  });
  return strings;
}

function valueOf(
  text: string,
  { t: type = "n", s: style }: Record<string, string>,
  book: Book,
): Cell {
  if (type === "s") return book.strings[Number(text)] ?? "#REF!";
  if (type === "b") return text === "1" ? "TRUE" : "FALSE";
  if (type === "d") return text.replace(/^(1899-12-3[01])?T|Z$/g, "");
  const number = Number(text);
  if (type !== "n" || !Number.isFinite(number)) return withControls(text);
  // Digits past a double's are kept, should a program have written them.
  if (/^\d{16,}$/.test(text)) return text;
  return book.formats[Number(style)]?.shown?.(number) ?? number;
}

/** Reads a sheet's cells. `isEnough` is asked, with the count of filled rows, whether to stop. */
export function readSheet(
  book: Book,
  path: string,
  isEnough: (filledRows: number) => boolean,
): Grid {
  const sheet = new SheetBuilder();
  /** Cells that share a formula leave it out after the first. */
  const shared = new Map<string, [formula: string, summarises: CellFacts["summarises"]]>();
  let [index, column] = [-1, -1];
  let attributes: Record<string, string> = {};
  let [formula, group]: (string | undefined)[] = [];
  let [inside, value, isPhonetic] = ["", "", false];

  const endCell = () => {
    const facts = book.formats[Number(attributes.s)]?.facts;
    if (formula === undefined) {
      if (value !== "") sheet.set(index, column, valueOf(value, attributes, book), facts);
      return;
    }
    if (formula && group) shared.set(group, [formula, summaryIn(formula, index, column)]);
    const [text, summarises] = shared.get(group ?? "") ?? [
      formula,
      summaryIn(formula, index, column),
    ];
    // A formula that was never calculated has no value, or a 0: its text gets it refused.
    const isUncalculated =
      value === "" ? attributes.t !== "str" : book.isUncalculated && value === "0";
    const cell = isUncalculated ? `=${text}` : valueOf(value, attributes, book);
    if (cell !== "") sheet.set(index, column, cell, { ...facts, summarises }, text);
  };

  book.archive.readXml(path, {
    open(name, read) {
      inside = name;
      if (name === "c") {
        attributes = read();
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        if (column < 0 || column >= MOST_COLUMNS) throw damaged();
        [value, formula] = ["", undefined];
      } else if (name === "f") [formula, group] = ["", read().si];
      else if (name === "row") {
        const { r, hidden } = read();
        [index, column] = [r ? Number(r) - 1 : index + 1, -1];
        if (!Number.isInteger(index) || index < 0) throw damaged();
        if (isTrue(hidden)) sheet.hidden.rows.add(index);
      } else if (name === "col") {
        const { min, max, hidden, width } = read();
        const last = isTrue(hidden) || width === "0" ? Math.min(Number(max), MOST_COLUMNS) : 0;
        for (let number = Math.max(1, Number(min)); number <= last; number++)
          sheet.hidden.columns.add(number - 1);
      } else if (name === "rPh") isPhonetic = true;
    },
    text(text) {
      if (inside === "v" || (inside === "t" && !isPhonetic)) value += text;
      else if (inside === "f") formula += text;
    },
    close(name) {
      inside = "";
      if (name === "c" && index >= 0) endCell();
      else if (name === "rPh") isPhonetic = false;
    },
    isDone: () => isEnough(sheet.filledRows),
  });
  return sheet.finish();
}
