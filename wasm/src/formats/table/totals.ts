// A total is told from a job by its formula, its arithmetic and its label. No one of them is
// needed, so that a total is found in any language, or with no label at all.

import { listOfFirst, phrase, type Phrase } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { question, rivalsAmong } from "../common/decide.ts";
import { isEmptyRow, rowText } from "../common/grid.ts";
import type { Reading } from "../common/reading.ts";
import type { JobColumns } from "./columns.ts";
import { placeOf, type Table } from "./layout.ts";
import { roughValue } from "./quantity.ts";
import { RowSigns, type Signs } from "./row-signs.ts";
import { type Agreement, Tallies } from "./tallies.ts";

/** A row's points as a summary are set against these: within one of them, it is asked about. */
const JOB = 9;
const DOUBTFUL = JOB - 1;
const CERTAIN = 2 * JOB;

const points = {
  name: { sure: 8, likely: 6, missing: 6 },
  formula: { sum: 14, other: 8 },
  /** By the columns that add up, then the rows added: one, two, more. Small numbers do by chance. */
  arithmetic: [
    [0, 4, 6],
    [0, 6, 8],
  ],
  /** Numbers that are what the label says they are. */
  asNamed: 6,
  /** A total that is out of date, or some other statistic. */
  statistic: 6,
  endsBlock: 2,
  followsSummary: 4,
  unlikeTheJobs: 2,
  likeTheJobs: -2,
};

/** Where a row stands, seen from the rows that it may summarise. */
interface Position {
  /** Whether those rows are above it, as is usual. */
  isBelow: boolean;
  isEnd: boolean;
  isApart: boolean;
  followsSummary: boolean;
}

const ownPoints = ({ name, formula }: Signs) =>
  (name ? points.name[name] : 0) + (formula ? points.formula[formula] : 0);

function arithmeticPoints({ columns, rows, isPartial }: Agreement, { isEnd }: Position): number {
  const sum =
    columns === 0 || isPartial ? 0 : points.arithmetic[columns - 1][Math.min(rows, 3) - 1];
  return sum > 0 && isEnd ? sum + points.endsBlock : sum;
}

/** A row whose label says that it is a summary. Numbers that are merely large earn only a question. */
function namedSupport(signs: Signs, agreement: Agreement, position: Position): number {
  const { kind = "namedSum", name } = signs;
  const { given, columns, rows, isPartial, isLargest } = agreement;
  const { isBelow, isEnd, followsSummary } = position;
  const own = ownPoints(signs);
  const isSum = kind === "sum" || kind === "namedSum";
  if (kind === "spread" || (given === 0 && signs.kind)) return CERTAIN;
  if (!isBelow && !isSum) return own;
  if (columns > 0 && (isSum || rows > 1) && (!isPartial || (name === "sure" && isBelow)))
    return own + points.asNamed;
  if (name === "sure" && isBelow && followsSummary) return own + points.followsSummary;
  const mayBeStale =
    (isSum || kind === "namedMean") && (isBelow || isEnd) && (isLargest || isPartial);
  return mayBeStale ? Math.max(own, DOUBTFUL) : own;
}

/** Any other row. `isLikeTheJobs` is asked only when it matters, since a table may have a million. */
function unnamedSupport(
  signs: Signs,
  agreement: Agreement,
  position: Position,
  isLikeTheJobs: () => boolean | undefined,
): number {
  const { rows, isPartial, isNear, isLargest, isMean } = agreement;
  const { isBelow, isEnd, isApart, followsSummary } = position;
  const own = ownPoints(signs);
  const sum = arithmeticPoints(agreement, position);
  const isStale =
    isEnd &&
    (isBelow || own > 0) &&
    (isNear || (isLargest && ((isPartial && rows > 2) || isApart)));
  if (own > 0) return sum > 0 || !isStale ? own + sum : Math.max(own, DOUBTFUL);
  const isStatistic = isStale || (isBelow && (followsSummary || (isEnd && isMean)));
  const numbers = Math.max(sum, isStatistic ? points.statistic : 0);
  const isLike = numbers > 0 ? isLikeTheJobs() : undefined;
  return isLike === undefined
    ? numbers
    : numbers + (isLike ? points.likeTheJobs : points.unlikeTheJobs);
}

/** Each row's points, as a summary of the rows above it or, given those as `above`, of the rows below it too. */
function scan(
  table: Table,
  rows: number[],
  reader: RowSigns,
  signs: Signs[],
  values: Float64Array[],
  above?: Int8Array,
): Int8Array {
  const step = above ? -1 : 1;
  const last = above ? 0 : rows.length - 1;
  const support = new Int8Array(rows.length);
  const tallies = new Tallies(values);
  const suspects: number[] = [];
  let followsSummary = false;
  for (let at = rows.length - 1 - last; at !== last + step; at += step) {
    const [row, sign] = [rows[at], signs[at]];
    if (rows[at - step] !== row - step) tallies.startGroup();
    const position = {
      isBelow: !above,
      isEnd: at === last || (!above && rows[at + 1] !== row + 1 && isEmptyRow(table.rows[row + 1])),
      isApart: rows[at - 1] !== row - 1 && isEmptyRow(table.rows[row - 1] ?? []),
      followsSummary,
    };
    const isNamed = sign.name === "sure" || sign.name === "likely";
    const kind = sign.kind ?? (followsSummary && position.isEnd ? "any" : "sum");
    const agreement = tallies.agreement(at, kind, ownPoints(sign) > 0);
    if (isNamed) support[at] = namedSupport(sign, agreement, position);
    // Batchyard's own files have no totals but those that someone has added and labelled.
    else if (!table.isOwn || sign.formula)
      support[at] = unnamedSupport(sign, agreement, position, () => reader.isLikeTheJobs(row));

    followsSummary = Math.max(support[at], above?.[at] ?? 0) >= DOUBTFUL;
    const addsUp = support[at] > 0 && arithmeticPoints(agreement, position) > 0;
    const isSuspect = addsUp && (isNamed || !reader.isLikeTheJobs(row));
    // A sum that counts the suspects before it shows that they are jobs.
    if (addsUp && agreement.coversAll) suspects.length = 0;
    if (isSuspect) suspects.push(at);
    tallies.pass(at, followsSummary ? "summary" : isSuspect ? "suspect" : "job");
  }
  // Groups that each end in their sum, to the end of the table, are no chance.
  if (suspects.length > 1 && suspects.at(-1) === last) {
    for (const at of suspects) support[at] = Math.max(support[at], DOUBTFUL);
  }
  return above ? support.map((own, at) => Math.max(own, above[at])) : support;
}

function supportsOf(table: Table, rows: number[], reader: RowSigns, numeric: number[]): Int8Array {
  const values = numeric.map((column) =>
    Float64Array.from(rows, (row) => roughValue(table.rows[row][column])),
  );
  // Where weights equal times, two columns that add up say no more than one.
  if (values.length > 1 && values[0].every((value, at) => value === values[1][at])) values.pop();
  const signs = rows.map((row) => reader.of(row));
  return scan(table, rows, reader, signs, values, scan(table, rows, reader, signs, values));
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
  const textAt = (row: number) => quote(rowText(table.rows[row]));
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
  const rows = listOfFirst(shown.map(textAt), count);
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
  const time = columns.departure === undefined ? columns.transportTime : undefined;
  const numeric = [time, columns.weight].filter((index) => index !== undefined);
  const reader = new RowSigns(table, columns, numeric, rows);
  const [sure, doubtful]: number[][] = [[], []];
  supportsOf(table, rows, reader, numeric).forEach((support, at) => {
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
    const name = reader.nameOf(row);
    const sentence = name
      ? phrase("the summary {name} was skipped.", { name: quote(name) })
      : phrase("a total with no name was skipped.");
    reading.findings.notice("skipped", placeOf(table, row), sentence, "summary");
  }
  return skipped;
}
