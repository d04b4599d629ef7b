import { summaryKind } from "./summary.ts";

const MONTH = "(?:jan|feb|ma[riy]|apr|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]*";

/** What a spreadsheet would run as a formula, or turn into a number, a date or a truth value. */
const CHANGED = new RegExp(
  [
    "^[=+\\-@'#＝＋－＠]|^//|^\\s|\\s$",
    "^[$€£(]?[\\d.,][\\d\\s.,:/%)$€£-]*(?:e[+-]?\\d+|\\s?[ap]m?)?$",
    `^(?:\\d+[ ./-]*${MONTH}(?:[ ./-]*\\d+)?|${MONTH}[ ./-]*\\d+)$`,
    "^(?:true|false)$",
  ].join("|"),
  "i",
);

/** A spreadsheet shows these exactly as they are written. */
const PLAIN_INTEGER = /^(?:0|[1-9]\d{0,10})$/;

/** Marks text with a leading apostrophe, as spreadsheets do, where they would change it. */
export function marked(text: string): string {
  return CHANGED.test(text) && !PLAIN_INTEGER.test(text) ? `'${text}` : text;
}

/** An id is marked, too, where the reader would take its row for a total. */
export function markedId(id: string): string {
  return summaryKind(id) ? `'${id}` : marked(id);
}

export function unmarked(cell: string): string {
  return cell.startsWith("'") ? cell.slice(1) : cell.trim();
}
