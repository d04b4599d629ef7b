// A worker has no DOM, and an HTML parser would add a tenth to the page. Tables need little of one.

import { checkTableSize } from "../common/reading.ts";
import type { DocumentTable } from "./document.ts";

const TOKEN =
  /<!--[^]*?(?:-->|$)|<(script|style|title)\b[^]*?(?:<\/\1>|$)|<(\/?)([a-z][\w:-]*)([^<>]*)>|<[!?][^<>]*>|([^<]+|<)/gi;
const BREAKS_LINE = /^(?:p|div|h\d|li|br|caption|figcaption)$/;
const MOST_SPANNED = 100;

const ENTITIES: Record<string, string> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: " ",
  thinsp: " ",
  ndash: "–",
  mdash: "—",
  minus: "−",
  euro: "€",
  pound: "£",
  szlig: "ß",
  tau: "τ",
  lambda: "λ",
  alpha: "α",
  sum: "Σ",
  Sigma: "Σ",
};
const ACCENTS: Record<string, string> = {
  uml: "\u0308",
  acute: "\u0301",
  grave: "\u0300",
  circ: "\u0302",
  tilde: "\u0303",
  ring: "\u030a",
  cedil: "\u0327",
};

function plainText(source: string): string {
  return source
    .replace(
      /&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w)(\w{1,7}));/gi,
      (all, code?: string, first = "", rest = "") => {
        if (code) return String.fromCodePoint(Number(`0${code}`));
        if (Object.hasOwn(ACCENTS, rest)) return (first + ACCENTS[rest]).normalize("NFC");
        return Object.hasOwn(ENTITIES, first + rest) ? ENTITIES[first + rest] : all;
      },
    )
    .replace(/\s+/g, " ")
    .trim();
}

function spanOf(attributes: string, name: string): number {
  const [, count = 1] = new RegExp(`${name}\\s*=\\s*["']?(\\d+)`, "i").exec(attributes) ?? [];
  return Math.min(Math.max(1, Number(count)), MOST_SPANNED);
}

/** One table being read. End tags are optional, so a cell ends where the next thing starts. */
class Builder {
  readonly rows: string[][] = [];
  /** For each column, the first row that no cell from above reaches down into. */
  readonly #freeFrom: number[] = [];
  #isInCell = false;
  #column = 0;
  #cells = 0;

  startRow(): void {
    this.rows.push([]);
    this.#isInCell = false;
  }

  startCell(attributes: string): void {
    if (this.rows.length === 0) this.startRow();
    const [index, row] = [this.rows.length - 1, this.rows.at(-1) as string[]];
    const { length } = row;
    while (this.#freeFrom[row.length] > index) row.push("");
    [this.#column, this.#isInCell] = [row.length, true];
    const until = index + spanOf(attributes, "rowspan");
    for (let left = spanOf(attributes, "colspan"); left > 0; left--)
      this.#freeFrom[row.push("") - 1] = until;
    checkTableSize(index, (this.#cells += row.length - length));
  }

  endCell(): void {
    this.#isInCell = false;
  }

  /** False outside a cell. */
  write(text: string): boolean {
    if (this.#isInCell) (this.rows.at(-1) as string[])[this.#column] += text;
    return this.#isInCell;
  }
}

export const hasHtmlTable = (text: string) =>
  /<(?:table|tr)[\s>]/i.test(text) && /<t[dh][\s>]/i.test(text);

export function htmlTables(source: string): DocumentTable[] {
  const tables: DocumentTable[] = [];
  const open: Builder[] = [];
  let outside = "";
  const takeLines = () => {
    const lines = outside.split("\0").map(plainText);
    outside = "";
    return lines;
  };
  const endTable = () => {
    const rows = open
      .pop()
      ?.rows.map((row) => row.map((cell) => plainText(cell.replaceAll("\0", " "))));
    if (rows?.length) tables.push({ before: takeLines(), rows, after: [] });
  };
  const write = (text: string) => {
    if (!open.at(-1)?.write(text)) outside += text;
  };
  for (const [, , end, tag, attributes, text] of source.matchAll(TOKEN)) {
    const name = tag?.toLowerCase();
    if (text) write(text);
    else if (name === "table" && end) endTable();
    else if (name === "table" || (name === "tr" && open.length === 0)) open.push(new Builder());
    if (name === "tr" && !end) open.at(-1)?.startRow();
    else if ((name === "td" || name === "th") && !end) open.at(-1)?.startCell(attributes);
    else if (name === "td" || name === "th" || name === "tr") open.at(-1)?.endCell();
    // A footnote's mark or a power must not become one more digit.
    else if (name === "sup" && !end) write("^");
    else if (BREAKS_LINE.test(name ?? "")) write("\0");
  }
  while (open.length > 0) endTable();
  tables.at(-1)?.after.push(...takeLines().slice(0, 100));
  return tables;
}
