// How much speaks for a column as each field of a job. A candidate is taken unasked only when it
// leads every other by `CLEAR_LEAD`, so two rungs that are one point apart are real rivals.

import type { Evidence } from "../common/decide.ts";
import { isBlank } from "../common/grid.ts";
import { isCounting } from "./heading.ts";
import { LIKELY, SURE } from "./label.ts";
import type { Profile } from "./profile.ts";
import { lacksUnit, readQuantity } from "./quantity.ts";
import { mayBeTimeOfDay } from "./time-of-day.ts";
import { says } from "./vocabulary.ts";

/** Nothing means that the column is ruled out. */
export type Weigh = (column: Profile, table: Profile[]) => Evidence | undefined;

export const unsure = (support: number): Evidence => ({ support, isUnsure: true });

/** 1, 2, 3 or 7, 7, 8: the numbers of trips, not their lengths. */
function isSerial({ numbers, label }: Profile): boolean {
  const steps = numbers.slice(1).map((value, at) => value - numbers[at]);
  const most = label.words === "trip" ? Infinity : 1;
  return (
    steps.length > 0 && steps.every((step) => Number.isInteger(step) && step >= 0 && step <= most)
  );
}

const hasTimesInCells = ({ cells, unitColumn }: Profile) =>
  unitColumn !== undefined ||
  cells.some((cell) => {
    const quantity = readQuantity(cell);
    return quantity && !lacksUnit(quantity);
  });

/** Whether the column is a side of a box, as W is in L, W, H. 1 if it may be, 2 if it is. */
function sideOfBox({ label }: Profile, table: Profile[]): number {
  if (!/^[lwhbd]$/i.test(label.text.split(/\W/)[0])) return 0;
  const has = (side: RegExp) => table.some((other) => side.test(other.label.text));
  const [length, height] = [has(/^(l|len|length)\b/i), has(/^(h|ht|height|depth)\b/i)];
  return Number(length) + Number(height || (length && has(/^[dt]\b/i)));
}

/** A column of numbers whose heading says nothing that the reader knows. */
function isUnexplained(column: Profile, table: Profile[]): boolean {
  const { label, holds, cells, index } = column;
  const isFilled = cells.filter(isBlank).length * 2 < cells.length;
  const isBesideSetting = table[index - 1]?.label.setting && table[index - 1].holds === "text";
  const isKnown = label.field ?? label.setting ?? label.other ?? says.code.test(label.words);
  return (
    holds === "numbers" && isFilled && !isKnown && !isBesideSetting && !sideOfBox(column, table)
  );
}

/** A transport time needs two things said of it: that it is the carrying, and that it is a time. */
export const asTransportTime: Weigh = (column, table) => {
  const { label, measure, holds } = column;
  const isNamed = label.field === "transportTime";
  if (!isNamed && !isUnexplained(column, table)) return undefined;
  if (mayBeTimeOfDay(column, table)) return isNamed ? unsure(1) : undefined;
  if (holds === "text" && label.rank < SURE) return undefined;
  if (measure) return isNamed ? unsure(1) : undefined;

  const hasUnit = Boolean(column.unit ?? label.clock) || hasTimesInCells(column);
  const isTime = hasUnit || says.time.test(label.words);
  const isCarrying = says.carrying.test(label.words) || label.rank === SURE;
  const isOneWay = !says.wayBack.test(`${label.words} ${label.aside}`);
  if (!isOneWay) return unsure(1);
  const isPlain =
    label.words === "" ? label.unit : isCarrying && /^\S+(?: (?:to|from) .+)?$/.test(label.words);
  if (!isNamed && hasUnit && isPlain) return { support: 4 };
  // "Loading time" is the time of something else; a word that is not known may mean anything.
  if (!isNamed)
    return unsure(isTime && isCarrying ? 3 : hasUnit && !says.time.test(label.words) ? 2 : 1);
  if (isTime && label.rank >= LIKELY && isCarrying) return { support: label.rank === SURE ? 7 : 6 };
  if (isTime || label.rank < LIKELY) return { support: hasUnit ? 4 : 3 };
  // "Transport" alone may be its price, its distance or its number.
  if (column.unknown || holds === "text") return unsure(2);
  return { support: isSerial(column) ? 2 : 3 };
};

/** "Weight" is a job's urgency in scheduling, and its mass everywhere else. */
function mayBeMass(column: Profile, table: Profile[]): boolean {
  if (!says.mass.test(column.label.words)) return false;
  if (table.some((other) => other.measure === "mass")) return false;
  // A capital W is as often a width.
  return (
    column.label.text === "W" ||
    !column.numbers.every((value) => Number.isInteger(value) && value <= 10)
  );
}

export const asWeight: Weigh = (column, table) => {
  const { label, measure, holds, numbers } = column;
  if (label.field !== "weight") {
    const isTime = column.unit ?? says.time.test(label.words);
    const isCode = numbers.every((value) => Number.isInteger(value) && value >= 10_000);
    const isIndex = isCounting(column.cells) && (column.index === 0 || numbers.length > 3);
    const isOther = isTime || isCode || isIndex || (measure && measure !== "money");
    const isFree = isUnexplained(column, table) && !says.carrying.test(label.words);
    return isFree && !isOther && !hasTimesInCells(column) ? unsure(1) : undefined;
  }
  const side = sideOfBox(column, table);
  if (side === 2 || (measure === "other" && !says.urgency.test(label.words))) return undefined;
  if (side === 1) return unsure(2);
  if (holds === "text" && (measure || label.rank < SURE)) return unsure(1);
  if (measure === "mass" || says.rank.test(label.words)) return { support: 2 };
  if (label.rank < LIKELY) return { support: 3 };
  return { support: mayBeMass(column, table) ? 4 : label.rank === SURE ? 6 : 5 };
};

/** Whoever hid a column may have replaced it, so it can only tie with a visible one. */
export function weighAll(weigh: Weigh, columns: Profile[], table: Profile[]) {
  const weighed = columns.flatMap((column) => {
    const evidence = weigh(column, table);
    return evidence ? [{ column, ...evidence }] : [];
  });
  const visible = weighed.filter(({ column }) => !column.isHidden);
  const best = Math.max(0, ...visible.map(({ support }) => support));
  const hidden = weighed
    .filter(({ column, support, isUnsure }) => column.isHidden && support >= best && !isUnsure)
    .map((candidate) => (best > 0 ? { ...candidate, support: best } : candidate));
  // A copy of a column is no rival to it.
  const seen = new Set<string>();
  return [...visible, ...hidden]
    .sort((a, b) => b.support - a.support || a.column.index - b.column.index)
    .filter(({ column }) => seen.size < seen.add([column.unit, ...column.cells].join("\n")).size);
}
