import { checkJobCount } from "../../model/check-jobs.ts";
import { limits } from "../../model/limits.ts";
import { phrase, sentences } from "../../model/phrase.ts";
import {
  type Cell,
  filled,
  isBlank,
  isEmptyRow,
  textOf,
  TOP_ROWS,
  widthOf,
} from "../common/grid.ts";
import type { Reading } from "../common/reading.ts";
import type { JobColumns } from "./columns.ts";
import { headingScore, labelsOf, namesTransport, settingRows } from "./heading.ts";
import { SURE } from "./label.ts";
import { placeOf, type Table } from "./layout.ts";
import { isNumeric, isQuantity } from "./quantity.ts";
import { isStartRow } from "./start-setting.ts";
import { strayIn } from "./stray-settings.ts";
import { summaryKind } from "./summary.ts";
import { isMoment } from "./time-of-day.ts";
import { totalsAmong } from "./totals.ts";

export interface SortedRows {
  jobs: number[];
  /** Rows that are not jobs, blank or totals: settings, or words for people. */
  others: number[];
  totals: number[];
}

/** Of the rows that are not jobs, this many are searched for settings. */
export const MOST_SEARCHED = 1000;

const MOST_SETTINGS = 12;

/** What people and programs write where a number is missing, or is not one that can be used. */
const NO_VALUE = /^(?:n\/?a|nan|null|none|tb[acd]|unknown|[-+]?inf\w*|[-–—?.…]+|[#=<>~].*)$/i;

/** Finds the rows that are shaped as jobs, totals included. A row in doubt is kept, so that its fault is reported. */
class RowSorter {
  readonly jobs: number[] = [];
  readonly others: number[] = [];
  readonly table: Table;
  readonly columns: JobColumns;
  readonly reading: Reading;
  readonly numeric: number[];
  readonly lastRow: number;
  readonly lastWithNumbers: number;

  constructor(table: Table, columns: JobColumns, reading: Reading) {
    this.table = table;
    this.columns = columns;
    this.reading = reading;
    this.numeric = [columns.transportTime, columns.weight].filter((index) => index !== undefined);
    this.lastRow = table.rows.findLastIndex((row) => !isEmptyRow(row));
    this.lastWithNumbers = table.rows.findLastIndex((row) => this.numbersIn(row) > 0);
  }

  numbersIn(row: Cell[]): number {
    const isGiven = (column: number) => isNumeric(row[column]) || isMoment(row[column]);
    return this.numeric.reduce((count, column) => count + Number(isGiven(column)), 0);
  }

  idOf(row: Cell[]): string {
    return this.columns.id === undefined ? "" : textOf(row[this.columns.id]);
  }

  sort(): void {
    const { rows, first, origin } = this.table;
    let incomplete = 0;
    for (let index = first; index <= this.lastRow; index++) {
      const row = rows[index];
      const numbers = this.numbersIn(row);
      if (numbers === 0 && isEmptyRow(row)) continue;
      // Past this many, the table will be refused whatever its other rows turn out to be.
      const isHopeless = incomplete >= limits.problems;
      const isNearEnd = index > this.lastRow - TOP_ROWS;
      const mayBeSetting = numbers < 2 && (isNearEnd || numbers < this.numeric.length);
      const isKept = isHopeless || origin === "records";
      const settings =
        mayBeSetting && !isKept && this.others.length < MOST_SEARCHED ? settingRows(row) : 0;
      if (settings > 0 && (numbers > 0 || !this.isHeading(index))) {
        this.others.push(index);
        if (settings === 2 && index < this.lastRow) this.others.push(++index);
      } else if (!isKept && (this.continuesSettings(index) || this.givesStart(index))) {
        this.others.push(index);
      } else if (isKept || this.isJob(index, numbers)) {
        if (numbers < this.numeric.length) incomplete++;
        this.jobs.push(index);
      }
    }
  }

  /** Apart from the jobs and next to a setting, a name with a number is one more setting. */
  continuesSettings(index: number): boolean {
    const { rows } = this.table;
    if (index <= this.lastRow - MOST_SETTINGS || this.jobs.length === 0) return false;
    const afterJobs = (this.jobs.at(-1) as number) + 1;
    const gap = rows.slice(afterJobs, index).findLastIndex(isEmptyRow);
    return (
      gap >= 0 &&
      rows.slice(afterJobs + gap + 1).some(settingRows) &&
      strayIn(rows[index], index) !== undefined
    );
  }

  /** "Start, 06:00" is no job if it stands apart from the jobs. */
  givesStart(index: number): boolean {
    return (this.jobs.at(-1) ?? index) < index - 1 && isStartRow(this.table.rows[index]);
  }

  isJob(index: number, numbers: number): boolean {
    if (numbers === 0 && this.isHeading(index)) return false;
    const row = this.table.rows[index];
    if (numbers === 0 && summaryKind(this.idOf(row))) return true;
    const isComment = /^(#\s+\p{L}|\/\/)/u.test(textOf(row[0]));
    if (!isComment && (numbers > 0 || !this.isRemark(index))) return true;
    this.others.push(index);
    return false;
  }

  /** Headings again, as in files joined end to end. They must not move the columns. */
  isHeading(index: number): boolean {
    const { rows, heading } = this.table;
    const isSame = filled(rows[index]).join() === filled(rows[heading] ?? []).join();
    const isOther =
      widthOf(rows[index]) > 1 &&
      headingScore(rows[index]) > SURE &&
      namesTransport(labelsOf(rows[index]));
    const place = placeOf(this.table, index);
    const { findings } = this.reading;
    if (isSame)
      findings.notice("skipped", place, phrase("repeated headings were skipped."), "headings");
    else if (isOther) {
      const sentence = phrase(
        "a second table starts here. Keep one table to a file, or give both the same headings.",
      );
      findings.fault("second-table", place, sentence);
      findings.throwFaults();
    }
    return isSame;
  }

  /** A row without numbers is a remark only if it does not look like a job that lacks them. */
  isRemark(index: number): boolean {
    const row = this.table.rows[index];
    const id = this.idOf(row);
    if (id === "" && this.numeric.every((column) => isBlank(row[column]))) return true;
    if (id !== "" && this.numeric.some((column) => NO_VALUE.test(textOf(row[column]))))
      return false;
    const [text, ...rest] = filled(row);
    // A job with the wrong separator is all in one cell.
    if (/^\S{1,40}( \S{1,40})?([\s,;|]+\d[\d.]*){2,5};?$/.test(text) && !/[=:]|\d{4}$/.test(text))
      return false;
    const isApart = isEmptyRow(this.table.rows[index - 1] ?? []);
    const followsRemark = this.others.at(-1) === index - 1;
    if ((isApart || followsRemark) && index > this.lastWithNumbers && this.jobs.length > 0)
      return true;
    if (/^([#*]\s|[[(]\d+ rows?\b)|\p{L}:(\s|$)/u.test([text, ...rest].join(" "))) return true;
    const words = this.table.origin === "words" ? row.length : text.split(/\s+/).length;
    const isAlone = rest.length === 0 || this.table.origin === "words";
    const isSentence = words > 3 && (id === "" || index > this.lastWithNumbers);
    return isAlone && (isSentence || (isApart && words > 1));
  }
}

/**
 * A stray separator, as in an unquoted `2,5`, moves every later cell of its row. That shows as a
 * number past the last heading or, where cells are only parted by spaces, as a short row.
 */
function checkShape(table: Table, jobs: number[], { findings }: Reading): void {
  const { rows, labels, origin } = table;
  if (origin === "sheet" || origin === "records" || table.isSideways || jobs.length === 0) return;
  const width = table.heading < 0 ? rows[jobs[0]].length : labels.length;
  const endsInNote = labels.at(-1)?.other === "note";
  // Where rows may leave their note out, a moved number lands in its place.
  const mayOmitNote =
    endsInNote && (origin === "words" || jobs.some((index) => rows[index].length < width));
  for (const index of jobs) {
    const row = rows[index];
    if (row.length === width && !mayOmitNote) continue;
    const isInNote = endsInNote && row.length >= width && isQuantity(row[width - 1]);
    const isLong = isQuantity(row[width]) || (isInNote && (origin === "," || origin === "words"));
    const isShort = origin === "words" && widthOf(row) < width - Number(endsInNote);
    const hasStrayWord = origin === "words" && !endsInNote && widthOf(row) > width;
    if (!isLong && !isShort && !hasStrayWord) continue;
    const mend =
      origin === ","
        ? phrase('Put quotes round any cell with a comma in it, such as "2,5".')
        : phrase("Give each job one cell in every column, with quotes round any that has a space.");
    const fault = phrase(
      "the cells do not line up with the table's {width, plural, one {# column} other {# columns}}.",
      { width },
    );
    findings.fault("uneven-row", placeOf(table, index), sentences(fault, mend));
  }
}

export function sortRows(table: Table, columns: JobColumns, reading: Reading): SortedRows {
  const sorter = new RowSorter(table, columns, reading);
  const above = table.rows[table.heading - 1];
  const isJobAbove = above && sorter.numbersIn(above) > 1 && settingRows(above) === 0;
  const namesAbove = settingRows(table.rows[table.heading - 2] ?? []) === 2;
  if (isJobAbove && !namesAbove && reading.options.firstRow === undefined) {
    const sentence = phrase(
      "this looks like a job, but it is above the headings. Move them to the top.",
    );
    reading.findings.fault("misplaced-heading", placeOf(table, table.heading - 1), sentence);
  }
  sorter.sort();
  const totals = totalsAmong(table, columns, sorter.jobs, reading);
  const jobs = sorter.jobs.filter((row) => !totals.has(row));
  checkJobCount(jobs.length, reading.maxJobs);
  checkShape(table, jobs, reading);
  return { jobs, others: sorter.others, totals: [...totals] };
}
