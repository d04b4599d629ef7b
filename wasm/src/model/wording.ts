import { type Phrase, phrase, verbatim } from "./phrase.ts";
import type { Place } from "./types.ts";

const LONGEST_QUOTE = 60;

/** A user's text, shortened, in quotes, and with control characters spelt out. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** Any value, as a message shows it. */
export function show(value: unknown): Phrase {
  if (Array.isArray(value)) return phrase("a list");
  if (typeof value === "function") return phrase("a function");
  if (typeof value === "object" && value !== null) return phrase("an object");
  return verbatim(typeof value === "string" ? quote(value) : String(value));
}

/**
 * Puts the place before a sentence: `Row 3, column 2, job "B": …`. A sentence that always has a
 * place is therefore written with a small first letter.
 */
export function placed({ row, column, job: id, position }: Place, sentence: Phrase): Phrase {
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
