import type { Numeric } from "./types.ts";
import { limits } from "./limits.ts";

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Above every limit, so that "1e999999999" is refused without being written out. */
const MOST_WHOLE_DIGITS = 40;

/** A double tells apart all decimals of this many digits. */
const SAFE_DIGITS = 15;

export interface Decimal {
  /** Infinite when the text is far past every limit. */
  value: Numeric;
  rounded: boolean;
}

/** Reads a decimal such as `-2.5` or `7.25E+00` exactly, rounding half up to six places. */
export function parseDecimal(text: string): Decimal | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign = "", whole = "", fraction = "", exponent] = match;
  const short = whole.length + fraction.length <= SAFE_DIGITS;
  if (short && exponent === undefined && fraction.length <= limits.decimalPlaces) {
    return { value: Number(text) || 0, rounded: false }; // Never -0.
  }

  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return { value: 0, rounded: false };
  const wholeDigits = digits.length - fraction.length + Number(exponent ?? 0);
  if (wholeDigits > MOST_WHOLE_DIGITS) return { value: Number(`${sign}Infinity`), rounded: false };
  const kept = wholeDigits + limits.decimalPlaces;
  if (kept < 0) return { value: 0, rounded: true };

  const dropped = digits.slice(kept);
  const units = digits.slice(0, kept).padEnd(kept, "0");
  const carry = dropped >= "5" ? 1 : 0;
  const direction = sign === "-" ? -1 : 1;
  const value =
    kept <= SAFE_DIGITS
      ? (direction * (Number(units) + carry)) / 10 ** limits.decimalPlaces || 0
      : fromScaled(BigInt(direction) * (BigInt(units) + BigInt(carry)), limits.decimalPlaces);
  return { value, rounded: /[1-9]/.test(dropped) };
}

/** Whether a number needs no rounding: the quick test that spares most values a parse. */
export function isPlainAmount(value: unknown): value is number {
  if (typeof value !== "number" || value < 0 || Object.is(value, -0)) return false;
  return Number.isSafeInteger(value) || (value < 1e9 && Math.round(value * 1e6) / 1e6 === value);
}

/** The decimal places of a checked value. */
export function decimalPlaces(value: Numeric): number {
  if (Number.isInteger(value)) return 0;
  const text = String(value);
  const point = text.indexOf(".");
  return point < 0 ? 0 : text.length - point - 1;
}

/** A checked value times 10^places, where `places` is at least its own. */
export function toScaled(value: Numeric, places: number): bigint {
  const [whole = "", fraction = ""] = String(value).split(".");
  return BigInt(whole + fraction.padEnd(places, "0"));
}

/** units / 10^places, written out in full with no trailing zeros. */
export function scaledToText(units: bigint, places: number): string {
  const digits = String(units < 0n ? -units : units).padStart(places + 1, "0");
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return (units < 0n ? "-" : "") + digits.slice(0, point) + (fraction && `.${fraction}`);
}

/** A decimal that is written out in full: as a number if one prints as exactly that. */
export function numericOf(text: string): Numeric {
  const number = Number(text);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === text ? number : text;
}

/** units / 10^places: a number if one prints as exactly that, otherwise a decimal string. */
export const fromScaled = (units: bigint, places: number): Numeric =>
  numericOf(scaledToText(units, places));

/** An exact decimal: `units` / 10^`places`. */
interface Exact {
  units: bigint;
  places: number;
}

/** Every digit of a number or a decimal string, with no rounding. */
export function exactOf(value: Numeric): Exact | undefined {
  const match = DECIMAL.exec(String(value));
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  // No double has an exponent of four digits, and a longer one would take for ever to write out.
  if (Math.abs(Number(exponent)) > 999) return undefined;
  const places = fraction.length - Number(exponent);
  const units = BigInt(whole + fraction) * 10n ** BigInt(Math.max(0, -places));
  return { units: sign === "-" ? -units : units, places: Math.max(0, places) };
}

/** `a − b` as a decimal string, with no rounding: 0.3 − 0.1 is 0.2. */
export function difference(a: Numeric, b: Numeric): string {
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b) && Number(a) >= 0 && Number(b) >= 0) {
    return String(Number(a) - Number(b));
  }
  const [left, right] = [exactOf(a), exactOf(b)];
  if (!left || !right) return String(Number(a) - Number(b));
  const places = Math.max(left.places, right.places);
  const scaled = (exact: Exact) => exact.units * 10n ** BigInt(places - exact.places);
  return scaledToText(scaled(left) - scaled(right), places);
}

/** Negative, zero or positive as `a` is below, equal to or above `b`, to the last digit. */
export function compareExact(a: Numeric, b: Numeric): number {
  if (typeof a === "number" && typeof b === "number") return Math.sign(a - b);
  return Math.sign(Number(difference(a, b)));
}
