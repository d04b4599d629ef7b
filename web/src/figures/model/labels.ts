import type { Numeric } from "#package";
import { formatCompact, formatNumber, ISOLATES } from "../../text/index.ts";

/** Generous widths in ems, so that a label fits in any system font without being measured. */
function letterWidth(letter: string): number {
  if (ISOLATES.includes(letter)) return 0;
  if (" .,:;'’|!ijlI".includes(letter)) return 0.34;
  if ("frt()-".includes(letter)) return 0.44;
  if ("mwMW@%…".includes(letter) || letter >= "\u2e80") return 1;
  return letter >= "A" && letter <= "Z" ? 0.74 : 0.64;
}

export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const letter of text) ems += letterWidth(letter);
  return ems * size;
}

/** Semi-bold type, as on a job, runs wider. */
export const boldWidth = (text: string, size: number): number => 1.1 * textWidth(text, size);

/** The least of some limits on a size of type, as a whole number: each new size costs a new font. */
export const typeSize = (...limits: number[]): number => Math.floor(Math.min(...limits) + 0.4);

/** Letters with their accents, and whole flags and emoji. Firefox 115 has no `Intl.Segmenter`. */
export const graphemes = (text: string): string[] =>
  text.match(/\p{RI}{2}|.(?:[\p{M}\p{EMod}]|[\u{e0020}-\u{e007f}]|\u200d.)*/gsu) ?? [];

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
