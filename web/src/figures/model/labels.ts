import { graphemes, textWidth } from "#internal";
import type { Numeric } from "#package";
import { formatCompact, formatNumber } from "../../text/index.ts";

export { textWidth };

/** Semi-bold type, as on a job, runs wider. */
export const boldWidth = (text: string, size: number): number => 1.1 * textWidth(text, size);

/** The least of some limits on a size of type, as a whole number: each new size costs a new font. */
export const typeSize = (...limits: number[]): number => Math.floor(Math.min(...limits) + 0.4);

/** Cuts from the middle until the text fits: long ids tend to differ at their ends. */
export function shorten(text: string, ems: number): string {
  if (textWidth(text, 1) <= ems) return text;
  const letters = graphemes(text);
  for (let kept = Math.min(letters.length - 1, Math.ceil(3 * ems)); kept > 0; kept--) {
    const head = letters.slice(0, Math.ceil(kept / 2)).join("");
    const tail = letters.slice(letters.length - Math.floor(kept / 2)).join("");
    const cut = `${head.trimEnd()}…${tail.trimStart()}`;
    if (textWidth(cut, 1) <= ems) return cut;
  }
  return "…";
}

/** A job's id, cut short only if it would swamp a sentence. */
export const jobName = (id: string): string => shorten(id, 14);

/** A number in full if it is short, and otherwise rounded to about three digits. */
export function briefNumber(value: Numeric, letters: number): string {
  const full = formatNumber(value);
  return full.length <= letters ? full : formatCompact(Number(value));
}

/** The first of these texts that fits, or none. */
export const firstFitting = (texts: string[], size: number, room: number): string =>
  texts.find((text) => textWidth(text, size) <= room) ?? "";
