import { phrase } from "../../model/phrase.ts";
import type { Place } from "../../model/types.ts";
import { quote } from "../../model/wording.ts";
import { readBeside } from "../common/beside.ts";
import { type Cell, filled, isBlank, textOf, TOP_ROWS } from "../common/grid.ts";
import type { Columns } from "../common/preview.ts";
import type { Reading } from "../common/reading.ts";
import { MOST_COLUMNS } from "./heading.ts";
import { type Label, readLabel, spellsSetting } from "./label.ts";
import { factsAt, placeOf, type Table } from "./layout.ts";
import { isNumeric, isQuantity } from "./quantity.ts";
import { inlineSettings, type Stated, statedIn } from "./setting-text.ts";
import { isTimeOfDay, labelBefore } from "./start-setting.ts";
import { meaningOf, type Stray, strayIn } from "./stray-settings.ts";
import { kindOf, type SettingKey } from "./vocabulary.ts";

/** A plant setting as it stands in the file. */
export interface Setting extends Stated {
  label: Label;
  place: Place;
}

export type Settings = Map<SettingKey, Setting>;

/** Between a name and its value may stand its symbol, its unit and a description. */
const MOST_BETWEEN = 3;

const keyOf = (label: Label) => label.setting as SettingKey;
const isText = (label: Label) => kindOf(keyOf(label)) === "text";

/** "About 90" fits too, so that it is refused and not passed over. */
function fits(label: Label, cell: Cell | undefined): boolean {
  if (isBlank(cell)) return false;
  if (label.setting === "startsAt") return /^\p{Nd}/u.test(textOf(cell));
  if (isText(label)) return !readLabel(cell).setting;
  return (
    isNumeric(cell) || /^(?:[[~≈<>]|(?:about|approx|ca|max|up to)\.? ?)?\p{Nd}/iu.test(textOf(cell))
  );
}

/** Finds settings wherever people put them: above, below or beside the jobs, or as a column. */
export class SettingsFinder {
  readonly found: Settings = new Map();
  /** The rows and columns that held any, which need no notice of being skipped. */
  readonly rows = new Set<number>();
  readonly columns = new Set<number>();
  /** The columns in which settings beside the jobs have their names. */
  readonly #nameColumns = new Set<number>();
  readonly #table: Table;
  readonly #reading: Reading;

  constructor(table: Table, reading: Reading) {
    this.#table = table;
    this.#reading = reading;
  }

  /** Searches a row that has no job in it. */
  searchRow(index: number): void {
    const { rows, heading, isOwn } = this.#table;
    const row = rows[index];
    for (let column = 0; column < Math.min(row.length, MOST_COLUMNS); column++) {
      const label = this.#labelAt(index, column, index + 1 !== heading);
      if (!label.setting) this.#takeInline(index, column);
      else if (isOwn || (label.setting !== "format" && !this.#isUnit(label, index, column))) {
        const last = this.#takeBeside(label, index, column, () => true);
        if (last > column) column = last;
        else if (index + 1 !== heading) this.#takeBelow(label, index, column);
      }
    }
  }

  /** A name of the start counts only if no list of times follows it, to the right or below. */
  #labelAt(index: number, column: number, looksBelow = false): Label {
    const { rows } = this.#table;
    const row = rows[index];
    const below = looksBelow ? rows[index + 1]?.[column] : undefined;
    const label = labelBefore(row[column], row[column + 1], below);
    if (label.setting !== "startsAt") return label;
    const isTwin = (other: Cell[] | undefined) => other?.[column] === row[column];
    const isList = isTimeOfDay(row[column + 1])
      ? isTimeOfDay(row[column + 2]) ||
        (!readLabel(row[column]).setting && rows.slice(0, TOP_ROWS).filter(isTwin).length > 1)
      : isTimeOfDay(below) &&
        (isTimeOfDay(rows[index + 2]?.[column]) || row.some((cell) => readLabel(cell).field));
    return isList ? { ...label, setting: undefined } : label;
  }

  /** Takes the value under a name. A row of units may be above it or below it. */
  #takeBelow(label: Label, index: number, column: number): void {
    const { rows, heading } = this.#table;
    const below = [1, 2].map((down) =>
      index + down === heading ? "" : (rows[index + down]?.[column] ?? ""),
    );
    const isUnits = (row: Cell[] = []) =>
      !row.some(isQuantity) && row.some((cell) => readBeside(textOf(cell)).unit);
    const at = isUnits(rows[index + 1]) && !isText(label) ? 1 : 0;
    if (!fits(label, below[at])) return;
    const hasUnits = index + 2 - at !== heading && isUnits(rows[index + 2 - at]);
    this.#take(label, [below[at]], index + 1 + at, column, hasUnits ? [textOf(below[1 - at])] : []);
    this.rows.add(index);
    if (hasUnits) this.rows.add(index + 2 - at);
  }

  /** Searches the columns that hold no field of a job. */
  searchBeside(used: Columns, jobs: number[]): void {
    const { rows, heading, labels, isOwn } = this.#table;
    const isFree = (column: number) => !Object.values(used).includes(column);
    for (const index of [heading, ...jobs.slice(0, TOP_ROWS)]) {
      const row = rows[index] ?? [];
      for (let column = 0; column < Math.min(row.length, MOST_COLUMNS); column++) {
        if (!isFree(column) || labels[column]?.other === "note") continue;
        const isName = index !== heading || isTimeOfDay(row[column + 1]);
        const label = isName ? this.#labelAt(index, column) : (labels[column] ?? readLabel(""));
        const key = label.setting;
        const isInOtherColumn =
          label.isSymbol && index !== heading && labels[column]?.text && !labels[column].setting;
        if (isOwn) {
          if (key && index === heading) this.#takeColumn(label, column);
        } else if (!key) this.#takeInline(index, column);
        else if (key !== "name" && key !== "format" && !isInOtherColumn) {
          const isHeading = !isName && isText(label);
          const last = isHeading ? column : this.#takeBeside(label, index, column, isFree);
          if (last === column && index === heading) this.#takeColumn(label, column);
          if (last > column) this.#nameColumns.add(column);
          column = last;
        }
      }
    }
  }

  /** Takes the unknown names that the caller has explained, and returns the others that are in a list. */
  strays(rows: number[], jobs: number[] = []): Stray[] {
    const cells = this.#table.rows;
    const inRows = rows.flatMap((row) =>
      this.rows.has(row) ? [] : (strayIn(cells[row], row) ?? []),
    );
    const isListed = (row: number) =>
      this.rows.has(row) || inRows.some((stray) => stray.row === row);
    const beside = [...this.#nameColumns].flatMap((column) =>
      jobs.slice(0, TOP_ROWS).flatMap((row) => strayIn(cells[row], row, column) ?? []),
    );
    const listed = [
      ...inRows.filter(({ row }) => isListed(row - 1) || isListed(row + 1)),
      ...beside,
    ];
    return listed.flatMap((stray) => {
      const { label, row, column, between } = stray;
      const setting = meaningOf(stray, this.#reading);
      if (setting && setting !== "none")
        this.#take({ ...label, setting }, stray.cells, row, column, between);
      return setting ? [] : [{ ...stray, place: placeOf(this.#table, row) }];
    });
  }

  /** The m of "Distance, m, 120" and the C of "°C" are not the paper's symbols. */
  #isUnit({ isSymbol, text }: Label, index: number, column: number): boolean {
    const { rows } = this.#table;
    const isUnder = (row: Cell[]) => readLabel(row[column]).other === "unit";
    if (!isSymbol || column === 0) return false;
    const above = rows.slice(Math.max(0, index - 20), index);
    return (
      text.includes("°") || Boolean(readLabel(rows[index][column - 1]).other) || above.some(isUnder)
    );
  }

  /** Takes the value to the right of a name, and returns the last column that it used. */
  #takeBeside(
    label: Label,
    index: number,
    column: number,
    isFree: (column: number) => boolean,
  ): number {
    const row = this.#table.rows[index];
    const isName = (at: number) => spellsSetting(readLabel(row[at]));
    // A word such as `vehicles,two` is taken too, so that it is refused and not passed over.
    const isPair = filled(row).length === 2 && /^\S+$/.test(textOf(row[column + 1]));
    const isWord = isPair && !label.isSymbol && !readLabel(row[column + 1]).setting;
    const furthest = column + 1 + (label.isSymbol || isText(label) ? 0 : MOST_BETWEEN);
    let first = column + 1;
    for (; !this.#table.isOwn && !isWord && !(isFree(first) && fits(label, row[first])); first++) {
      if (first === furthest || !isFree(first) || isName(first)) return column;
    }
    let last = first;
    const goesOn = (at: number) =>
      isFree(at) &&
      (!isBlank(row[at]) || readBeside(textOf(row[at + 1])).unit) &&
      !isName(at) &&
      !/[=:]\s*\d/.test(textOf(row[at]).replace(/\d:\d/, "")) &&
      !(readLabel(row[at]).isSymbol && isQuantity(row[at + 1]));
    while (!isText(label) && goesOn(last + 1)) last++;
    const between = filled(row.slice(column + 1, first)).filter(
      (text) => readLabel(text).setting !== label.setting,
    );
    this.#take(
      label,
      [row[first] ?? "", ...row.slice(first + 1, last + 1).filter((cell) => !isBlank(cell))],
      index,
      first,
      between,
    );
    for (let used = column; used <= last; used++) this.columns.add(used);
    return last;
  }

  /** A column is a setting if all that it holds is one value. */
  #takeColumn(label: Label, column: number): void {
    const { rows, first, labels } = this.#table;
    // Jobs may well all start at one time, so "Starts at" above them is not the shift's start.
    if (
      label.setting === "startsAt" &&
      label.text !== "startsAt" &&
      /^starts? at/.test(label.words)
    )
      return;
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
    const isValue = this.#table.isOwn || fits(label, value);
    if (index >= 0 && isValue && !rows.some(differs)) this.#take(label, [value], index, column);
  }

  #takeInline(index: number, column: number): void {
    const row = this.#table.rows[index];
    const text = textOf(row[column]);
    if (text.length > 200 || !/[=:＝：]|\p{L} \d/u.test(text)) return;
    // A comma in the line, as in "p = 1,5 h", cut it into cells.
    let [whole, last] = [text, column];
    while (
      this.#table.origin === "," &&
      last < column + 50 &&
      /^ ?\d/.test(String(row[last + 1]))
    ) {
      whole += `${/\d$/.test(whole) ? "," : ", "}${row[++last]}`;
    }
    const next = textOf(row[last + 1]);
    const settings = inlineSettings(whole);
    for (const [at, { label, value }] of settings.entries()) {
      const isOneWord = !isText(label) || isTimeOfDay(value) || /^\p{L}+$/u.test(value);
      const unit = at === settings.length - 1 && /^[^\d=:]+$/.test(next) ? [next] : [];
      if (!["name", "format"].includes(keyOf(label)) && isOneWord && fits(label, value))
        this.#take(label, [value, ...(isText(label) ? [] : unit)], index, column);
    }
  }

  #take(label: Label, cells: Cell[], index: number, column: number, between: string[] = []): void {
    const key = keyOf(label);
    const suffix = factsAt(this.#table, index, column)?.suffix;
    const stated = isText(label)
      ? { value: cells[0], text: textOf(cells[0]) }
      : statedIn(label, cells, suffix ? [...between, suffix] : between);
    const place = placeOf(this.#table, index, column);
    const earlier = this.found.get(key);
    const isReplaced =
      key === "name" || (key !== "format" && this.#reading.options[key] !== undefined);
    if (earlier && differ(earlier, stated) && !isReplaced) {
      const sentence = phrase("{setting} is given twice, with different values. Keep one.", {
        setting: quote(label.text),
      });
      this.#reading.findings.fault("repeated-setting", place, sentence);
    }
    if (!earlier) this.found.set(key, { ...stated, label, place });
    this.rows.add(index);
    this.columns.add(column);
  }
}

export function differ(one: Stated, other: Stated): boolean {
  return (
    String(one.value) !== String(other.value) ||
    (one.unit ?? other.unit) !== (other.unit ?? one.unit)
  );
}
