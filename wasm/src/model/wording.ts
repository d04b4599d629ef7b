import { type Phrase, phrase } from "./phrase.ts";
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

/**
 * Puts the place before a sentence: `Row 3, column 2, job "B": …`. A sentence that always has a
 * place is therefore written with a small first letter.
 */
export function placed({ row, column, job: id, position }: Place, sentence: Phrase): Phrase {
  if (sentence.text === "{text}" && (row ?? column ?? id ?? position) !== undefined)
    sentence = {
      text: "{text}",
      values: {
        text: String(sentence.values?.text).replace(/^[A-Z](?=[a-z ])/, (first) =>
          first.toLowerCase(),
        ),
      },
    };
  const job = id === undefined ? position : quote(id);
  if (row !== undefined && column !== undefined) {
    return job === undefined
      ? phrase("Row {row}, column {column}: {sentence}", { row, column, sentence })
      : phrase("Row {row}, column {column}, job {job}: {sentence}", { row, column, job, sentence });
  }
  if (row !== undefined) {
    return job === undefined
      ? phrase("Row {row}: {sentence}", { row, sentence })
      : phrase("Row {row}, job {job}: {sentence}", { row, job, sentence });
  }
  if (column !== undefined) {
    return job === undefined
      ? phrase("Column {column}: {sentence}", { column, sentence })
      : phrase("Column {column}, job {job}: {sentence}", { column, job, sentence });
  }
  return job === undefined ? sentence : phrase("Job {job}: {sentence}", { job, sentence });
}
