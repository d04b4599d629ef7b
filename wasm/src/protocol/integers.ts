import { decimalPlaces, fromScaled, toScaled } from "../model/decimal.ts";
import { limits } from "../model/limits.ts";
import { inRanges, type Steps } from "../model/steps.ts";
import type { Numeric } from "../model/types.ts";

const WORD = 2 ** 32;

/** Below this, a decimal survives the way to a double and back. */
const FIFTEEN_DIGITS = 1e15;

/** 32-bit words in one of the core's integers. */
export const TIME_WORDS = 2;
export const COST_WORDS = 4;

/** Written out, since `10 ** n` is not exact in every JavaScript engine. */
const powerOfTen = (places: number) => Number(`1e${places}`);

/** The most decimal places of any of these checked amounts. */
export function mostPlaces(amounts: Numeric[]): number {
  let most = 0;
  let factor = 1;
  for (let index = 0; index < amounts.length && most < limits.decimalPlaces; index++) {
    const amount = amounts[index];
    // One that the places so far can hold need not be written out.
    const units = typeof amount === "number" ? Math.round(amount * factor) : Infinity;
    if (units < FIFTEEN_DIGITS && units / factor === amount) continue;
    most = Math.max(most, decimalPlaces(amount));
    factor = powerOfTen(most);
  }
  return most;
}

/**
 * Checked amounts times 10^places, laid out as the core holds its integers: least significant word
 * first. Most fit a double and so need no BigInt, which matters at a million jobs. An amount that
 * does not fit its words is cut short, so the caller must check `total` against a limit.
 */
export function* packIntegers(
  amounts: Numeric[],
  places: number,
  width: number,
): Steps<{ words: Uint32Array; total: bigint }> {
  const count = amounts.length;
  const words = new Uint32Array(count * width);
  const factor = powerOfTen(places);
  let total = 0n;
  yield* inRanges(count, (begin, end) => {
    let smallTotal = 0;
    for (let index = begin; index < end; index++) {
      const amount = amounts[index];
      const units = typeof amount === "number" ? Math.round(amount * factor) : Infinity;
      if (units < FIFTEEN_DIGITS) {
        words[index * width] = units >>> 0;
        words[index * width + 1] = units / WORD;
        smallTotal += units;
        if (smallTotal < FIFTEEN_DIGITS) continue;
        total += BigInt(smallTotal);
        smallTotal = 0;
      } else {
        const exact = toScaled(amount, places);
        total += exact;
        for (let word = 0; word < width; word++) {
          words[index * width + word] = Number(BigInt.asUintN(32, exact >> BigInt(32 * word)));
        }
      }
    }
    total += BigInt(smallTotal);
  });
  return { words, total };
}

/** The reverse of `packIntegers`: a function from an index to that integer over 10^places. */
export function integerReader(words: Uint32Array, places: number, width: number) {
  const factor = powerOfTen(places);
  return (index: number): Numeric => {
    const first = index * width;
    const units = width === 1 ? words[first] : words[first] + words[first + 1] * WORD;
    const wide = width === COST_WORDS && (words[first + 2] | words[first + 3]) !== 0;
    // JavaScript prints anything under a millionth with an exponent, which an amount never has.
    const prints = units === 0 || units * 1e6 >= factor;
    if (!wide && units < FIFTEEN_DIGITS && prints) return units / factor;
    let exact = 0n;
    for (let word = width - 1; word >= 0; word--) {
      exact = (exact << 32n) | BigInt(words[first + word]);
    }
    return fromScaled(exact, places);
  };
}
