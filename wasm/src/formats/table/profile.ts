import { type Phrase, phrase } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { type Beside, measureOf, readBeside } from "../common/beside.ts";
import { type Cell, commonest, isBlank, textOf, TOP_ROWS, widthOf } from "../common/grid.ts";
import type { Columns } from "../common/preview.ts";
import { unitOf } from "../common/units.ts";
import { MOST_COLUMNS, settingRows } from "./heading.ts";
import { type Label, readLabel } from "./label.ts";
import { factsAt, summaryAt, type Table } from "./layout.ts";
import { isNumeric, roughValue, splitAmount } from "./quantity.ts";
import { summaryKind } from "./summary.ts";
import { says } from "./vocabulary.ts";

/** All that a column says of itself: its heading, its first rows, and their format. */
export interface Profile extends Beside {
  index: number;
  label: Label;
  cells: Cell[];
  /** The values of the cells that have one. */
  numbers: number[];
  holds: "nothing" | "numbers" | "text";
  isHidden: boolean;
  /** Whether its format counts hours past 24. */
  isElapsed: boolean;
  /** The column after it, where that gives the unit of each row. */
  unitColumn?: number | undefined;
}

function profileOf(table: Table, sample: number[], index: number): Profile {
  const label = table.labels[index] ?? readLabel("");
  const cells = sample.map((row) => table.rows[row][index] ?? "");
  const used = cells.filter((cell) => !isBlank(cell));
  const isNumbers = used.filter(isNumeric).length * 2 >= used.length;
  const facts = sample.map((row) => factsAt(table, row, index));
  const suffixes = cells.map((cell, at) => {
    const text = textOf(cell);
    return facts[at]?.suffix ?? /\p{Sc}/u.exec(text)?.[0] ?? splitAmount(text)?.rest ?? "";
  });
  const inCells = readBeside(commonest(suffixes) ?? "", says.time.test(label.words));
  // A heading of one letter is a symbol: "d" is not days, nor "m" metres.
  const isLetter = label.text.length === 1;
  return {
    index,
    label,
    cells,
    numbers: used.map(roughValue).filter((value) => !Number.isNaN(value)),
    holds: used.length === 0 ? "nothing" : isNumbers ? "numbers" : "text",
    unit: inCells.unit ?? (isLetter ? undefined : label.unit),
    measure: label.measure ?? inCells.measure ?? (isLetter ? undefined : measureOf(label.words)),
    unknown: label.unknown ?? (isNumbers ? inCells.unknown : undefined),
    isHidden: table.hidden?.columns.has(index) ?? false,
    isElapsed: facts.some((fact) => fact?.isElapsed),
  };
}

const namesUnits = ({ other, setting }: Label) => other === "unit" || setting === "timeUnit";

/** A column of units belongs to the numbers on its left. */
function takeUnitColumns(profiles: Profile[]): void {
  profiles.forEach((column, index) => {
    const { label, cells, holds } = column;
    const owner = profiles[index - 1];
    if (holds !== "text" || label.field || owner?.holds !== "numbers") return;
    const units = cells.map((cell) => readBeside(textOf(cell)));
    if (!namesUnits(label) && !units.every(({ unit, measure }) => unit ?? measure)) return;
    owner.measure ??= units.find(({ measure }) => measure)?.measure;
    owner.unitColumn = index;
  });
}

function isPlainlyTotal(table: Table, row: number): boolean {
  return table.rows[row].slice(0, 20).some((cell, column) => {
    // Past the first cell, "total loss" is as likely a note.
    const isLabel = column === 0 ? summaryKind(cell) : column < 3 && summaryKind(cell) === "sum";
    return isLabel || summaryAt(table, row, column)?.isSum;
  });
}

/** A column of units of time further along the same table, as in Job, Time, Weight, Unit. */
export function distantUnitColumn(
  profiles: Profile[],
  { transportTime, weight }: Columns,
): number | undefined {
  const gap = profiles.findIndex(
    ({ holds }, index) => holds === "nothing" && index > Number(transportTime),
  );
  return profiles.slice(0, gap < 0 ? undefined : gap).find(({ label, cells, index }) => {
    const before = profiles[index - 1];
    const isAnothers =
      before?.holds === "numbers" ? before.index !== weight : before?.label.other === "known";
    return namesUnits(label) && !isAnothers && cells.some(unitOf);
  })?.index;
}

export function profile(table: Table): Profile[] {
  const { rows, first, isOwn } = table;
  const sample = rows
    .slice(first, first + TOP_ROWS)
    .flatMap((row, at) => (row.some(isNumeric) ? [first + at] : []))
    .filter((row) => !isPlainlyTotal(table, row))
    .filter((row) => isOwn || settingRows(rows[row]) === 0);
  const widest = Math.max(table.labels.length, ...sample.map((row) => widthOf(rows[row])));
  const profiles = Array.from({ length: Math.min(MOST_COLUMNS, widest) }, (_, index) =>
    profileOf(table, sample, index),
  );
  if (!isOwn) takeUnitColumns(profiles);
  return profiles;
}

/** A column as messages call it: `column 2 ("Time")`. In a table that is turned, it is a row. */
export function columnName(table: Table, index: number, startsSentence = false): Phrase {
  const [line, number] = [table.isSideways ? "row" : "column", index + 1];
  const name = startsSentence
    ? phrase("{line, select, row {Row {number}} other {Column {number}}}", { line, number })
    : phrase("{line, select, row {row {number}} other {column {number}}}", { line, number });
  const text = table.labels[index]?.text;
  if (!text) return name;
  return table.hidden?.columns.has(index)
    ? phrase("{name} ({heading}, hidden)", { name, heading: quote(text) })
    : phrase("{name} ({heading})", { name, heading: quote(text) });
}
