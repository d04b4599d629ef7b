import { plainDigits, type Readings, readNumberText } from "../../model/number-text.ts";
import { type Cell, textOf } from "../common/grid.ts";
import { convert, lengthOf, type Term, type Unit, unitOf } from "../common/units.ts";

/** What a cell holds, before the decimal mark and the time unit of its table are known. */
export type Quantity =
  | { kind: "number"; readings: Readings; unit?: Unit; sign?: "currency" | "percent" }
  | { kind: "duration"; terms: Term[] }
  /** `1:30`, which is either h:mm or m:ss. */
  | { kind: "clock"; parts: [string, string] };

/** Means the same under every convention, and is exact as a double. */
export const SIMPLE_NUMBER = /^\d{1,12}(\.\d\d?)?$/;

const LONGEST = 400;
const CLOCK = /^(?:(\d+)(?: days?,? |\.))?(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?\s*(\p{L}*)$/u;
const ISO_DURATION = /^P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/;

export function clockTerms([first, second]: [string, string], style: "h:mm" | "m:ss"): Term[] {
  const [larger, smaller]: Unit[] = style === "h:mm" ? ["h", "min"] : ["min", "s"];
  return [
    [first, larger],
    [second, smaller],
  ];
}

function fromParts(...parts: (string | undefined)[]): Quantity {
  const order: Unit[] = ["d", "h", "min", "s"];
  return { kind: "duration", terms: parts.map((part, index) => [part ?? "0", order[index]]) };
}

function readClock(text: string): Quantity | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, days, first, second, third, decimals = "", suffix] = match;
  const fraction = decimals.replace(",", ".");
  // A spreadsheet may show the duration 0:30 as the time of day 12:30:00 AM.
  const half = ["am", "pm"].indexOf(suffix.toLowerCase());
  const unit = unitOf(suffix);
  if (suffix && half < 0 && unit !== "h" && unit !== "min") return undefined;
  const hours = half < 0 ? first : String((Number(first) % 12) + 12 * half);
  if (third !== undefined) return fromParts(days, hours, second, third + fraction);
  if (days !== undefined) return undefined;
  if (unit === "h" || half >= 0) return fromParts("0", hours, second + fraction);
  if (unit === "min" || fraction) return fromParts("0", "0", first, second + fraction);
  return { kind: "clock", parts: [first, second] };
}

/** `1 h 30 min`, `1h30m`, `1h30` or `1 hour and 30 minutes`. */
function readCompound(written: string): Quantity | undefined {
  const text = written.replace(
    /(?<=\p{L})\.?(,| (?:and|und|et|[yeи&+]))?(?= ?\d|$)/gu,
    (_, joint) => (joint ? "," : ""),
  );
  if (!/^\d+ ?\p{L}+(,? ?\d+ ?\p{L}+){0,3}(,? ?\d\d|,)?$/u.test(text)) return undefined;
  const terms: Term[] = [];
  const parts = [...text.matchAll(/(,?) ?(\d+) ?(\p{L}*)/gu)];
  for (const [, joint, amount, word] of parts) {
    const isMinutes = word === "m" || (word === "" && terms.at(-1)?.[1] === "h");
    const unit = isMinutes && parts.length > 1 ? "min" : unitOf(word);
    // In "2 h, 120 min" the second part only repeats the first, but "1 h 90 min" is a sum.
    const larger = joint && terms.at(-1)?.[1];
    if (!unit || (larger && Number(amount) * lengthOf(unit) >= lengthOf(larger))) return undefined;
    terms.push([amount, unit]);
  }
  return { kind: "duration", terms };
}

function readNumber(text: string, extra?: { unit: Unit } | { sign: "currency" | "percent" }) {
  const readings = readNumberText(text);
  if (readings["."] === undefined && readings[","] === undefined) return undefined;
  return Object.assign({ kind: "number" as const, readings }, extra);
}

export function readQuantity(cell: Cell | undefined): Quantity | undefined {
  const written = textOf(cell);
  if (typeof cell === "number") return { kind: "number", readings: { ".": written, ",": written } };
  if (written.length > LONGEST || !/\p{Nd}/u.test(written)) return undefined;
  const text = plainDigits(written).trim();
  if (text.includes(":")) return readClock(text);
  // A spreadsheet's marks for a number kept as text: '12 and ="12".
  const plain = readNumber(
    text[0] === "'" || text[0] === "=" ? text.replace(/^'|^="(.*)"$/, "$1") : written,
  );
  if (plain) return plain;
  if (text.endsWith("%")) return readNumber(text.slice(0, -1), { sign: "percent" });
  if (/\p{Sc}/u.test(text)) return readNumber(text.replace(/\p{Sc}/u, ""), { sign: "currency" });
  const iso = ISO_DURATION.exec(text);
  if (iso) return fromParts(...iso.slice(1));
  const [, amount = "", word] = /^(.*\d)\s*(\p{L}+\.?)$/u.exec(text) ?? [];
  const unit = unitOf(word);
  return (unit && readNumber(amount, { unit })) ?? readCompound(text);
}

export function isQuantity(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return cell !== undefined;
  return /^\d{1,30}([.,]\d{1,30})?$/.test(cell) || readQuantity(cell) !== undefined;
}

/** A formula with no value stands for a number, so that its column is used and its fault shown. */
export function isNumeric(cell: Cell | undefined): boolean {
  return isQuantity(cell) || /^=[\w($]/.test(textOf(cell));
}

/** Whether it is a number that does not say which unit of time it is in. */
export function lacksUnit(quantity: Quantity | undefined): boolean {
  return quantity?.kind === "number" && !quantity.unit;
}

/** The longest amount that a text starts with, and what follows it: `1 h 30 min`, `(each)`. */
export function splitAmount(text: string): { amount: string; rest: string } | undefined {
  const ends = Array.from(
    text.slice(0, 60).matchAll(/(?<=\d)(?![.,:']?\d)|(?<=[\p{L}%\p{Sc}])(?!\p{L})/gu),
  );
  const end = ends.findLast(({ index }) => isQuantity(text.slice(0, index)))?.index;
  return end ? { amount: text.slice(0, end), rest: text.slice(end).trim() } : undefined;
}

/** Near enough to tell whether a row is a total. NaN for text. */
export function roughValue(cell: Cell | undefined): number {
  if (typeof cell === "number" || SIMPLE_NUMBER.test(cell ?? "")) return Number(cell);
  const quantity = readQuantity(cell);
  if (!quantity) return NaN;
  if (quantity.kind === "number") {
    return Number(quantity.readings["."] ?? quantity.readings[","]);
  }
  const terms = quantity.kind === "clock" ? clockTerms(quantity.parts, "h:mm") : quantity.terms;
  return Number(convert(terms, "min"));
}
