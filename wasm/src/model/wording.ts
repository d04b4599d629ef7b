import type { Place } from "./types.ts";

const LONGEST_QUOTE = 60;

/** A user's text, shortened, in quotes, and with control characters spelt out. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** Any value, as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** "1 row", "12,000 rows". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[], conjunction = "and"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Puts the place before a sentence: `Row 3, column 2, job "B": …`. */
export function placed({ row, column, job, position }: Place, sentence: string): string {
  const parts = [];
  if (row !== undefined) parts.push(`row ${row}`);
  if (column !== undefined) parts.push(`column ${column}`);
  if (job !== undefined) parts.push(`job ${quote(job)}`);
  else if (position !== undefined) parts.push(`job ${position}`);
  if (parts.length === 0) return sentence;
  return `${capitalised(parts.join(", "))}: ${sentence.replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase())}`;
}
