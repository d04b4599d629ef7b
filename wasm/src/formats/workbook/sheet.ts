import type { Cell } from "../common/grid.ts";
import { checkTableSize } from "../common/reading.ts";
import { type Archive, damaged } from "./archive.ts";
import type { Shown } from "./number-formats.ts";

/** What all the sheets of a workbook share. */
export interface Book {
  archive: Archive;
  strings: string[];
  styles: (Shown | undefined)[];
}

export interface Sheet {
  rows: Cell[][];
  /** The index of each row that is hidden, or filtered out. */
  hiddenRows: number[];
}

const NO_CELLS: Cell[] = [];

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

/** The index of the column in a reference such as `AB12`. */
function columnOf(reference: string): number {
  let number = 0;
  for (let at = 0; reference[at] >= "A"; at++)
    number = number * 26 + (reference.charCodeAt(at) & 31);
  if (number < 1 || number > 16_384) throw damaged();
  return number - 1;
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
  return book.styles[Number(style)]?.(number) ?? number;
}

/** Reads a sheet's cells. `isEnough` is asked, with the count of filled rows, whether to stop. */
export function readSheet(
  book: Book,
  path: string,
  isEnough: (filledRows: number) => boolean,
): Sheet {
  const sheet: Sheet = { rows: [], hiddenRows: [] };
  let [index, column, cells, filledRows] = [-1, -1, 0, 0];
  let [row, attributes]: [Cell[], Record<string, string>] = [[], {}];
  let [inside, value, formula, isHidden, isPhonetic] = ["", "", "", false, false];

  const endCell = () => {
    // A formula that was never calculated has no value: its text gets it refused, not skipped.
    const isUncalculated = formula !== "" && value === "" && attributes.t !== "str";
    if (value === "" && !isUncalculated) return;
    cells += Math.max(1, column + 1 - row.length);
    checkTableSize(index, cells);
    while (row.length < column) row.push("");
    row[column] = isUncalculated ? `=${formula}` : valueOf(value, attributes, book);
  };
  const endRow = () => {
    if (row.length === 0) return;
    while (sheet.rows.length < index) sheet.rows.push(NO_CELLS);
    sheet.rows[index] = row.slice();
    filledRows++;
    if (isHidden) sheet.hiddenRows.push(index);
  };

  book.archive.readXml(path, {
    open(name, read) {
      inside = name;
      if (name === "c") {
        attributes = read();
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        value = formula = "";
      } else if (name === "row") {
        const { r, hidden } = read();
        index = r ? Number(r) - 1 : index + 1;
        if (!Number.isInteger(index) || index < 0) throw damaged();
        [row, column, isHidden] = [[], -1, hidden === "1" || hidden === "true"];
      } else if (name === "rPh") isPhonetic = true;
    },
    text(text) {
      if (inside === "v" || (inside === "t" && !isPhonetic)) value += text;
      else if (inside === "f") formula += text;
    },
    close(name) {
      inside = "";
      if (name === "c" && index >= 0) endCell();
      else if (name === "row") endRow();
      else if (name === "rPh") isPhonetic = false;
    },
    isDone: () => isEnough(filledRows),
  });
  return sheet;
}
