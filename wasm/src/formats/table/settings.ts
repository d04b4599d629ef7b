import { costSteps } from "../../model/field.ts";
import { phrase } from "../../model/phrase.ts";
import type { Place } from "../../model/types.ts";
import { quote } from "../../model/wording.ts";
import { type Cell, filled, isBlank, textOf, TOP_ROWS } from "../common/grid.ts";
import type { Columns } from "../common/preview.ts";
import type { Reading } from "../common/reading.ts";
import { unitOf } from "../common/units.ts";
import { MOST_COLUMNS } from "./heading.ts";
import type { SortedRows } from "./job-rows.ts";
import { type Label, readLabel } from "./label.ts";
import { placeOf, type Table } from "./layout.ts";
import { isQuantity } from "./quantity.ts";
import { kindOf, type SettingKey } from "./vocabulary.ts";

/** A plant setting as it stands in the file. A list is a table of batch costs. */
export interface Setting {
  value: Cell | Cell[];
  label: Label;
  place: Place;
}

export type Settings = Map<SettingKey, Setting>;

/** `capacity: 3`, or each part of `Furnace 2 (c = 3, p = 10 min)`. */
const INLINE =
  /(\p{L}[\p{L} _]*(?:\(\p{L}+\) ?)?)[=:] *(-?\d(?:[\d.,:]*\d)?(?: ?\p{L}+(?![\p{L} ]*[=:]))?|\p{L}+$)/gu;

/** "All times are in hours", or "Unit: min". */
const STATED_UNIT = /(?:(?:^|all |\()(?:times|durations) (?:are )?in|^units?:?) (\p{L}+)/iu;

const isText = (key: SettingKey) => kindOf(key) === "text";

function fits(key: SettingKey, cell: Cell | undefined): boolean {
  if (isBlank(cell)) return false;
  if (isText(key)) return !readLabel(cell).setting;
  return isQuantity(cell) || (kindOf(key) === "cost" && /^\[?\d/.test(textOf(cell)));
}

/** Finds settings wherever people put them: above, below or beside the jobs, or as a column. */
export class SettingsFinder {
  readonly found: Settings = new Map();
  /** The rows and columns that held any, which need no notice of being skipped. */
  readonly rows = new Set<number>();
  readonly columns = new Set<number>();
  readonly #table: Table;
  readonly #reading: Reading;

  constructor(table: Table, reading: Reading) {
    this.#table = table;
    this.#reading = reading;
  }

  /** Searches a row that has no job in it. */
  searchRow(index: number): void {
    const row = this.#table.rows[index];
    const unit = unitOf(STATED_UNIT.exec(filled(row.slice(0, 20)).join(" ").slice(0, 200))?.[1]);
    if (unit && !this.#table.isOwn && !this.found.has("timeUnit")) {
      this.#take(readLabel("time unit"), unit, index, 0);
    }
    for (let column = 0; column < Math.min(row.length, MOST_COLUMNS); column++) {
      const label = readLabel(row[column]);
      const key = label.setting;
      if (!key) this.#takeInline(index, column);
      else if (this.#isValueBeside(key, label, row, column)) {
        column = this.#takeBeside(label, index, column);
      } else if (index + 1 !== this.#table.heading) {
        const below = this.#table.rows[index + 1]?.[column];
        if (fits(key, below) && key !== "format")
          this.#take(label, below, index + 1, column, index);
      }
    }
  }

  /** Searches the columns that hold no field of a job. */
  searchBeside(used: Columns, { jobs }: SortedRows): void {
    const { rows, heading, labels, isOwn } = this.#table;
    const isFree = (column: number) => !Object.values(used).includes(column);
    for (const index of [heading, ...jobs.slice(0, TOP_ROWS)]) {
      const row = rows[index] ?? [];
      for (let column = 0; column < Math.min(row.length, MOST_COLUMNS); column++) {
        if (!isFree(column) || labels[column]?.other === "note") continue;
        const label =
          index === heading ? (labels[column] ?? readLabel("")) : readLabel(row[column]);
        const key = label.setting;
        if (!key) {
          if (!isOwn) this.#takeInline(index, column);
        } else if (index === heading && !isQuantity(row[column + 1])) {
          if (isOwn || (key !== "name" && key !== "format")) this.#takeColumn(label, column);
        } else if (!isOwn && key !== "name" && isFree(column + 1) && fits(key, row[column + 1])) {
          const isStray = label.isSymbol && index !== heading && !labels[column]?.setting;
          if (!isStray || !labels[column]?.text) column = this.#takeBeside(label, index, column);
        }
      }
    }
  }

  /** A word such as `vehicles,two` is taken too, so that it is refused and not passed over. */
  #isValueBeside(key: SettingKey, label: Label, row: Cell[], column: number): boolean {
    const value = row[column + 1];
    if (this.#table.isOwn) return true;
    if (key === "format") return false;
    const isPair = filled(row).length === 2 && /^\S+$/.test(textOf(value));
    return fits(key, value) || (isPair && !label.isSymbol && !readLabel(value).setting);
  }

  /** Returns the last column that it used. */
  #takeBeside(label: Label, index: number, column: number): number {
    const row = this.#table.rows[index];
    let last = column + 1;
    const isCost = kindOf(label.setting as SettingKey) === "cost";
    while (!isText(label.setting as SettingKey) && isQuantity(row[last + 1])) last++;
    const cells = row.slice(column + 1, last + 1);
    const unit = label.unit ?? unitOf(row[last + 1]);
    // Two numbers for one setting are most likely an unquoted 2,5: they fail as a number.
    const value = cells.length < 2 ? (cells[0] ?? "") : isCost ? cells : filled(cells).join(" | ");
    this.#take({ ...label, unit }, value, index, column + 1);
    this.columns.add(column);
    return last;
  }

  /** A column is a setting if all that it holds is one value. */
  #takeColumn(label: Label, column: number): void {
    const { rows, first, labels } = this.#table;
    // Several columns of one name, such as a processing time for each machine, are no setting.
    if (
      labels.some(
        (other) => other !== label && other.setting === label.setting && other.text === label.text,
      )
    )
      return;
    const index = rows.findIndex((row, at) => at >= first && !isBlank(row[column]));
    const value = rows[index]?.[column];
    const differs = (row: Cell[], at: number) =>
      at > index && !isBlank(row[column]) && textOf(row[column]) !== textOf(value);
    const isValue = this.#table.isOwn || fits(label.setting as SettingKey, value);
    if (index >= 0 && isValue && !rows.some(differs)) this.#take(label, value, index, column);
  }

  #takeInline(index: number, column: number): void {
    const row = this.#table.rows[index];
    const text = textOf(row[column]);
    if (text.length > 200 || !/[=:]/.test(text)) return;
    const isCut = this.#table.origin === "," && /^\d/.test(String(row[column + 1]));
    const whole = isCut ? `${text},${textOf(row[column + 1])}` : text;
    for (const [, name, value] of whole.matchAll(INLINE)) {
      const words = name.trim().split(" ");
      const label = words
        .map((_, start) => readLabel(words.slice(start).join(" ")))
        .find(({ setting, isSymbol }, start) => setting && (start === 0 || isSymbol));
      const key = label?.setting;
      if (!label || !key || key === "name" || key === "format") continue;
      const amount = isText(key) || isQuantity(value) ? value : value.replace(/ \p{L}+$/u, "");
      if (fits(key, amount)) this.#take(label, amount, index, column);
    }
  }

  #take(label: Label, cell: Cell | Cell[], index: number, column: number, labelRow = index): void {
    const key = label.setting as SettingKey;
    const isCostText = kindOf(key) === "cost" && typeof cell === "string" && !isQuantity(cell);
    const value = (isCostText && costSteps(cell.trim())) || cell;
    const place = placeOf(this.#table, index, column);
    const earlier = this.found.get(key);
    if (earlier && String(earlier.value) !== String(value) && key !== "name") {
      const sentence = phrase("{setting} is given twice, with different values. Keep one.", {
        setting: quote(label.text),
      });
      this.#reading.findings.fault("repeated-setting", place, sentence);
    }
    if (!earlier) this.found.set(key, { value, label, place });
    this.rows.add(index).add(labelRow);
    this.columns.add(column);
  }
}
