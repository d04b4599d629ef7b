import { type Cell, textOf } from "../common/grid.ts";
import { roughValue } from "./quantity.ts";

const SUM =
  "(?:grand |sub-? ?)?totals?|sums?|Σ|∑|(?:gesamt|zwischen)?summe|gesamt(?:ergebnis)?|insgesamt|" +
  "somme|suma|soma|totale|totaal|razem|итого|всего|合计|总计|合計|합계";
const MEAN = "average|avg|mean|mittelwert|durchschnitt|moyenne|promedio|среднее|平均";

const words = {
  sum: new RegExp(`^(?:${SUM})[ .:]*$`, "iu"),
  mean: new RegExp(`^(?:${MEAN})[ .:]*$`, "iu"),
  spread: /^(?:median|std|st(?:andar)?d?\.? ?dev(?:iation)?|variance)[ .:]*$/i,
  // The rest could well be ids, so they count only where the numbers agree.
  namedSum: new RegExp(`^(?:${SUM})[ :(]|. (?:total|ergebnis):?$`, "iu"),
  namedMean: new RegExp(`^(?:${MEAN})[ :(]`, "iu"),
  least: /^min(?:imum)?[ .:]*$/i,
  most: /^max(?:imum)?[ .:]*$/i,
  count: /^(?:count|anzahl|(?:number|no\.?) of jobs)[ .:]*$/i,
};

export type SummaryKind = keyof typeof words;

const ANY = new RegExp(
  Object.values(words)
    .map(({ source }) => source)
    .join("|"),
  "iu",
);

/** Which summary a cell announces, if any: "Total", "Average:", "Line 2 total". */
export function summaryKind(cell: Cell | undefined): SummaryKind | undefined {
  const text = textOf(cell);
  if (text.length > 60 || !ANY.test(text)) return undefined;
  return (Object.keys(words) as SummaryKind[]).find((kind) => words[kind].test(text));
}

class Tally {
  count = 0;
  sum = 0;
  least = Infinity;
  most = -Infinity;

  add(value: number): void {
    this.count++;
    this.sum += value;
    this.least = Math.min(this.least, value);
    this.most = Math.max(this.most, value);
  }

  /** Sums and means are allowed the rounding that a spreadsheet shows them with. */
  gives(kind: SummaryKind, value: number): boolean {
    if (this.count === 0) return false;
    if (kind === "least" || kind === "most" || kind === "count") return value === this[kind];
    const isMean = kind === "mean" || kind === "namedMean";
    const exact = isMean ? this.sum / this.count : this.sum;
    return Math.abs(value - exact) <= (Number.isInteger(value) ? 0.5 : 0.051);
  }
}

/** Checks summary rows against the jobs above them, in one pass however many there are. */
export class Totals {
  readonly #rows: Cell[][];
  readonly #columns: { index: number; all: Tally; group: Tally }[];
  #tallied = 0;

  constructor(rows: Cell[][], columns: number[]) {
    this.#rows = rows;
    this.#columns = columns.map((index) => ({ index, all: new Tally(), group: new Tally() }));
  }

  /** For each column where the row has a number, whether it summarises the jobs so far. */
  agreement(row: Cell[], kind: SummaryKind, jobRows: number[]): boolean[] {
    for (const job of jobRows.slice(this.#tallied)) {
      for (const { index, all, group } of this.#columns) {
        const value = roughValue(this.#rows[job][index]);
        all.add(value);
        group.add(value);
      }
    }
    this.#tallied = jobRows.length;
    return this.#columns.flatMap(({ index, all, group }) => {
      const value = roughValue(row[index]);
      return Number.isNaN(value) ? [] : [all.gives(kind, value) || group.gives(kind, value)];
    });
  }

  /** After a subtotal, the next one counts from here. */
  closeGroup(): void {
    for (const column of this.#columns) column.group = new Tally();
  }
}
