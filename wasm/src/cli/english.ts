// The command speaks only English, so its own words stay out of the catalogue.

import { refusal } from "../model/findings.ts";
import { inEnglish } from "../model/language.ts";
import { listOf, verbatim } from "../model/phrase.ts";

/** "1 job", "12,000 jobs". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function listed(items: readonly unknown[], conjunction?: "and" | "or"): string {
  return inEnglish(listOf(items, conjunction));
}

export const misuse = (sentence: string) => refusal("usage", verbatim(sentence));
