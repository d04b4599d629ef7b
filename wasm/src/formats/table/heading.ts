import {
  type Cell,
  commonest,
  filled,
  type Grid,
  isBlank,
  textOf,
  TOP_ROWS,
  topRows,
  widthOf,
} from "../common/grid.ts";
import { type Label, readLabel, spellsSetting } from "./label.ts";
import { isQuantity } from "./quantity.ts";

/** Headings further right than this are not read. */
export const MOST_COLUMNS = 1000;

export interface Heading {
  /** The index of its row. */
  row: number;
  labels: Label[];
  /** Grows with each field of a job that it names, and with how surely. */
  score: number;
}

export function labelsOf(row: Cell[]): Label[] {
  return Array.from(row.slice(0, MOST_COLUMNS), readLabel);
}

function scoreOf(labels: Label[]): number {
  const best = { id: 0, transportTime: 0, weight: 0 };
  for (const { field, rank } of labels) if (field) best[field] = Math.max(best[field], rank);
  // An id alone is weak evidence: "Name" and "Order" also start lines above a table.
  return best.id / 2 + best.transportTime + best.weight;
}

export function namesTransport(labels: Label[]): boolean {
  return labels.some(({ field }) => field === "transportTime");
}

/** How much a row looks like headings. A word with a number after it names that number instead. */
export function headingScore(row: Cell[]): number {
  const cells = row.slice(0, MOST_COLUMNS);
  const words = cells.filter((cell, column) => !isQuantity(cell) && !isQuantity(row[column + 1]));
  const score = scoreOf(words.map(readLabel));
  // A job whose note is "time" or "weight" is not a heading.
  return score <= 3 && cells.some(isQuantity) ? 0 : score;
}

/** The row near the top that best names the fields of a job. */
export function findHeading({ rows, origin }: Grid): Heading | undefined {
  const top = topRows(rows);
  const scores = top.map((row) => headingScore(rows[row]));
  const score = Math.max(0, ...scores);
  if (score === 0) return undefined;
  const row = top[scores.indexOf(score)];
  const labels = labelsOf(rows[row]);
  const isShort = origin !== "sheet" && lacksRowNames(rows, row, labels, origin === ",");
  return { row, score, labels: isShort ? [readLabel(""), ...labels] : labels };
}

/** R and pandas print the names of rows under no heading, so the headings are one short. */
function lacksRowNames(rows: Cell[][], at: number, labels: Label[], hasCommas: boolean): boolean {
  const width = rows[at].length;
  const body = rows.slice(at + 1, at + TOP_ROWS).filter((row) => row.slice(1).some(isQuantity));
  const jobs = body.filter((row) => !/^[[#]/.test(textOf(row[0])));
  if (jobs.length === 0 || jobs.some((row) => widthOf(row) !== width + 1)) return false;
  // In a file of commas, one cell too many may as well be a decimal comma.
  if (hasCommas && width < 2) return false;
  const names = jobs.map((row) => textOf(row[0]));
  const isTime = labels[0]?.field === "transportTime" || labels[0]?.field === "weight";
  if (isTime && !names.some(isQuantity)) return true;
  const idsFollow = labels[0]?.field === "id" && !jobs.some((row) => isQuantity(row[1]));
  return isCounting(names) || (idsFollow && names.every((name) => /^\d+$/.test(name)));
}

/** Whether the cells count up in ones, from 0 or 1. */
export function isCounting(cells: (Cell | undefined)[]): boolean {
  const start = textOf(cells[0]) === "0" ? 0 : 1;
  return cells.every((cell, index) => textOf(cell) === String(start + index));
}

/** The column that names the fields of a table with its jobs across the top, and its score. */
export function findSideHeading(rows: Cell[][]): Pick<Heading, "row" | "score"> | undefined {
  const top = topRows(rows).map((row) => rows[row]);
  if (top.length === TOP_ROWS) return undefined;
  const lines = top.flatMap((row) => {
    const column = row.findIndex((cell) => !isBlank(cell));
    if (column < 0 || isQuantity(row[column]) || widthOf(row) === column + 1) return [];
    return [{ column, label: readLabel(row[column]), hasNumbers: isQuantity(row[column + 1]) }];
  });
  const named = lines.filter(({ label, hasNumbers }) => label.field === "id" || hasNumbers);
  const fields = named.filter(({ label }) => label.field);
  const unknown = named.filter(({ label }) => !label.field && !label.setting && !label.other);
  const labels = fields.map(({ label }) => label);
  const row = commonest(fields.map(({ column }) => column));
  // Jobs called a to z include a j, a t and a w, and "Job 1", "Job 2" all start with an id's name.
  const kinds = new Set(labels.map(({ field }) => field)).size;
  const isLikely = unknown.length < kinds && (namesTransport(labels) || kinds > 1);
  return isLikely && row !== undefined ? { row, score: scoreOf(labels) } : undefined;
}

/** How many rows of plant settings start here: a name and its value, or names above values. */
export function settingRows(row: Cell[]): 0 | 1 | 2 {
  const [first, ...rest] = filled(row.slice(0, MOST_COLUMNS));
  if (first === undefined) return 0;
  const isName = (text: string) => spellsSetting(readLabel(text));
  if (!isName(first))
    return /^[^=:]+[=:]\s*\S/.test(first) && isName(first.split(/[=:]/)[0]) ? 1 : 0;
  // With a number after it, "Name" or "Format" is a job's id.
  if (/^(name|format)$/i.test(first) && isQuantity(rest[0])) return 0;
  return rest.length > 0 && rest.every(isName) ? 2 : 1;
}
