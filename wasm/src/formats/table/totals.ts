// A total is told from a job by its formula, its arithmetic and its label. No one of them is
// needed, so that a total is found in any language, or with no label at all.

import { listOf, phrase, type Phrase } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { question, rivalsAmong } from "../common/decide.ts";
import { commonest, filled, isBlank, isEmptyRow, textOf } from "../common/grid.ts";
import type { Reading } from "../common/reading.ts";
import { unaccented } from "../common/units.ts";
import type { JobColumns } from "./columns.ts";
import { placeOf, summaryAt, type Table } from "./layout.ts";
import { isNumeric, roughValue } from "./quantity.ts";
import { summaryKind } from "./summary.ts";
import { type Agreement, Tallies } from "./tallies.ts";
import { says } from "./vocabulary.ts";

/** The points for a row being a summary. They add up, and being a job has `JOB`. */
const JOB = 9;
const points = {
  name: { sure: 8, likely: 6, missing: 6, unlikeTheJobs: 2, likeTheJobs: -2 },
  sumFormula: 14,
  otherFormula: 8,
  /** By the columns that add up, then the rows added: one, two, more. Small numbers do by chance. */
  arithmetic: [
    [0, 4, 6],
    [0, 6, 8],
  ],
  /** A named summary need only agree. */
  asNamed: 6,
  endsTable: 2,
  followsSummary: 4,
};

const TEXT_FORMULA = /^=\s*\p{L}+\(.*:/u;

/** "Coil 7" and "Coil 12" have one shape, as "A" and "B" do. Words have none. */
function shapeOf(id: string): string {
  const shape = id
    .replace(/\p{Nd}+/gu, "9")
    .replace(/(?<!\p{L})(?:\p{Lu}{1,2}|\p{Ll})(?!\p{L})/gu, "A");
  return /9|^A$/.test(shape) ? shape : "";
}

class TotalFinder {
  readonly #table: Table;
  readonly #columns: JobColumns;
  readonly #numeric: number[];
  readonly #rows: number[];
  readonly #usualShape: string | undefined;
  /** For each row, the points that do not depend on other rows. */
  readonly #own: Int8Array;

  constructor(table: Table, columns: JobColumns, rows: number[]) {
    this.#table = table;
    this.#columns = columns;
    this.#rows = rows;
    const time = columns.departure === undefined ? columns.transportTime : undefined;
    this.#numeric = [time, columns.weight].filter((index) => index !== undefined);
    const shapes = rows
      .slice(0, 50)
      .flatMap((row) => (this.#idOf(row) ? [shapeOf(this.#idOf(row))] : []));
    const usual = commonest(shapes);
    this.#usualShape =
      shapes.filter((shape) => shape === usual).length * 2 >= shapes.length ? usual : "";
    this.#own = Int8Array.from(rows, (row) => this.#named(row) + this.#calculated(row));
  }

  #idOf(row: number): string {
    return this.#columns.id === undefined ? "" : textOf(this.#table.rows[row][this.#columns.id]);
  }

  /** A total's label is in place of its id, or in the first cell that has words. */
  nameOf(row: number): string {
    const id = this.#idOf(row);
    if (this.#table.isOwn || (id && !/^\d+$/.test(id))) return id;
    const words = textOf(this.#table.rows[row].find((cell) => !isBlank(cell) && !isNumeric(cell)));
    return id && summaryKind(words) !== "sum" ? id : words;
  }

  #named(row: number): number {
    const name = this.nameOf(row);
    const kind = this.#table.isOwn && name.startsWith("'") ? undefined : summaryKind(name);
    if (kind === "spread") return JOB * 2;
    if (kind) return kind === "sum" || kind === "mean" ? points.name.sure : points.name.likely;
    if (this.#table.isOwn) return 0;
    if (name.length > 1 && says.total.test(unaccented(name).toLowerCase()))
      return points.name.likely;
    return this.#columns.id !== undefined && !this.#idOf(row) ? points.name.missing : 0;
  }

  #shaped(row: number): number {
    const { unlikeTheJobs, likeTheJobs } = points.name;
    if (this.#usualShape)
      return shapeOf(this.#idOf(row)) === this.#usualShape ? likeTheJobs : unlikeTheJobs;
    // In a table without ids, only a total has a word beside it.
    return this.#columns.id === undefined && this.nameOf(row) && !this.nameOf(this.#rows[1])
      ? unlikeTheJobs
      : 0;
  }

  #calculated(row: number): number {
    if (!this.#table.facts?.size) return 0;
    const formulas = this.#numeric.flatMap((column) => summaryAt(this.#table, row, column) ?? []);
    if (formulas.length === 0) return 0;
    return formulas.some(({ isSum }) => isSum) ? points.sumFormula : points.otherFormula;
  }

  #numbersPoints(at: number, agreement: Agreement, isEnd: boolean, mayBeStale: boolean): number {
    const { columns, rows, isPartial, isNear, isLargest } = agreement;
    const own = this.#own[at];
    const isWorded = own >= points.name.likely && this.nameOf(this.#rows[at]) !== "";
    if (columns > 0 && !isPartial) {
      const arithmetic = points.arithmetic[Math.min(columns, 2) - 1][Math.min(rows, 3) - 1];
      if (isWorded) return points.asNamed;
      return arithmetic > 0 && isEnd ? arithmetic + points.endsTable : arithmetic;
    }
    if (!mayBeStale) return 0;
    if (isPartial && own >= points.name.sure) return points.asNamed;
    // A total that is out of date is worth a question, and never more.
    const isStale = isWorded ? isLargest || isPartial : isNear && isEnd;
    if (!isStale) return 0;
    return own > 0 ? Math.max(0, JOB - 1 - own) : 6;
  }

  /** Each row's points, as a summary of the rows before it. Upwards, it heads those after it. */
  #scan(step: 1 | -1, values: Float64Array[], sure?: Int8Array): Int8Array {
    const { rows: cells, isOwn } = this.#table;
    const count = this.#rows.length;
    const support = new Int8Array(count);
    const tallies = new Tallies(values);
    const suspects: number[] = [];
    let followsSummary = false;
    for (let done = 0; done < count; done++) {
      const at = step > 0 ? done : count - 1 - done;
      const row = this.#rows[at];
      const own = this.#own[at];
      if (done > 0 && this.#rows[at - step] !== row - step && !followsSummary) tallies.startGroup();
      const isEnd = done === count - 1 || (step > 0 && isEmptyRow(cells[row + 1] ?? []));
      const kind = own > 0 ? summaryKind(this.nameOf(row)) : undefined;
      const isSum = kind !== "least" && kind !== "most" && kind !== "count";
      const agreement = tallies.agreement(
        at,
        kind ?? (followsSummary && isEnd ? "any" : "sum"),
        own > 0,
      );
      let total =
        own +
        (isOwn && own === 0
          ? 0
          : this.#numbersPoints(at, agreement, isEnd, isSum && (step > 0 || (isEnd && own > 0))));
      if (own >= points.name.likely && values.every((column) => Number.isNaN(column[at]))) {
        const numbers = this.#numeric.map((column) => textOf(cells[row][column]));
        if (kind ?? numbers.some((text) => TEXT_FORMULA.test(text))) total += points.asNamed;
      }
      if (followsSummary && step > 0 && (kind === "sum" || kind === "mean"))
        total += points.followsSummary;
      // Under a total, a row that is named unlike the jobs is likely one more statistic.
      if (followsSummary && step > 0 && own === 0 && this.#shaped(row) > 0)
        total = Math.max(total, 6);
      const shape = own === 0 && total > 0 ? this.#shaped(row) : 0;
      support[at] = total + shape;
      const isSuspect = agreement.columns > 0 && !agreement.isPartial && total > 0 && shape >= 0;
      followsSummary = Math.max(support[at], sure?.[at] ?? 0) >= JOB - 1;
      if (isSuspect) suspects.push(at);
      tallies.pass(at, followsSummary ? "summary" : isSuspect ? "suspect" : "job");
    }
    // Groups that each end in their sum, to the end of the table, are no chance.
    if (suspects.length > 1 && suspects.at(-1) === (step > 0 ? count - 1 : 0)) {
      for (const at of suspects) support[at] = Math.max(support[at], JOB - 1);
    }
    return support;
  }

  supports(): Int8Array {
    const values = this.#numeric.map((column) =>
      Float64Array.from(this.#rows, (row) => roughValue(this.#table.rows[row][column])),
    );
    // Where weights equal times, two columns that add up say no more than one.
    if (values.length > 1 && values[0].every((value, at) => value === values[1][at])) values.pop();
    const downwards = this.#scan(1, values);
    const upwards = this.#scan(-1, values, downwards);
    return downwards.map((support, at) => Math.max(support, upwards[at]));
  }
}

const bothWays = (support: number) => [
  { value: "skip", support },
  { value: "keep", support: JOB },
];

/** Asks once about all the rows in doubt, and returns those to skip. */
function settle(doubtful: number[], table: Table, { options }: Reading): number[] {
  const { totals } = options;
  if (doubtful.length === 0 || totals === "keep") return [];
  if (totals === "skip") return doubtful;
  const shown = doubtful.slice(0, 4);
  const textAt = (row: number) => quote(filled(table.rows[row]).join(" "));
  const count = doubtful.length;
  const choices: { value: string; label: Phrase }[] = [
    {
      value: "skip",
      label: phrase(
        "{count, plural, one {It is a total: skip it} other {They are totals: skip them}}",
        { count },
      ),
    },
    {
      value: "keep",
      label: phrase(
        "{count, plural, one {It is a job: keep it} other {They are jobs: keep them}}",
        { count },
      ),
    },
    ...(count > 1 ? shown : []).map((row) => ({
      value: String(row + 1),
      label: phrase("Skip only {text}", { text: textAt(row) }),
    })),
  ];
  const rows = listOf([
    ...shown.map(textAt),
    ...(count > shown.length
      ? [
          phrase("{others, plural, one {# other} other {# others}}", {
            others: count - shown.length,
          }),
        ]
      : []),
  ]);
  const sentence = phrase(
    `{count, plural, one {{rows} may be a total of other rows, or a job.}
    other {{rows} may be totals of other rows, or jobs.}} Say which.`,
    { count, rows },
  );
  throw question({ option: "totals", sentence, place: placeOf(table, doubtful[0]) }, choices);
}

/** Of the rows that are shaped as jobs, those that summarise others. */
export function totalsAmong(
  table: Table,
  columns: JobColumns,
  rows: number[],
  reading: Reading,
): Set<number> {
  if (table.origin === "records" || rows.length === 0) return new Set();
  const finder = new TotalFinder(table, columns, rows);
  const [sure, doubtful]: number[][] = [[], []];
  finder.supports().forEach((support, at) => {
    if (support <= 0) return;
    const [best, rival] = rivalsAmong(bothWays(support));
    if (best.value === "skip") (rival ? doubtful : sure).push(rows[at]);
  });
  const listed = reading.options.totals?.match(/\d+/g)?.map((number) => Number(number) - 1);
  const chosen = listed
    ? rows.filter((row) => listed.includes(row))
    : settle(doubtful, table, reading);
  const skipped = new Set([...sure, ...chosen].sort((a, b) => a - b));
  for (const row of skipped) {
    const name = finder.nameOf(row);
    const sentence = name
      ? phrase("the summary {name} was skipped.", { name: quote(name) })
      : phrase("a total with no name was skipped.");
    reading.findings.notice("skipped", placeOf(table, row), sentence, "summary");
  }
  return skipped;
}
