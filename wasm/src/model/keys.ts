import { type Findings, refusal } from "./findings.ts";
import { listOf, phrase, sentences } from "./phrase.ts";
import { didYouMean } from "./suggest.ts";
import type { Place } from "./types.ts";
import { quote, show } from "./wording.ts";

/** Keys that plainly hold remarks for people. Any other unknown key may be a slip. */
const REMARK = /^(\$schema|[_$]?(comments?|notes?|description|remarks?)|\/\/)$/i;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function reportUnknownKey(
  key: string,
  known: readonly string[],
  findings: Findings,
  place: Place = {},
): void {
  const where = { ...place, field: key };
  if (REMARK.test(key)) {
    const sentence = phrase("{key} was ignored.", { key: quote(key) });
    findings.notice("ignored-key", where, sentence, `ignored ${key}`);
    return;
  }
  const fault = phrase("{key} is not a known key.", { key: quote(key) });
  const mend =
    didYouMean(key, known) ?? phrase("Remove it, or use {keys}.", { keys: listOf(known, "or") });
  findings.fault("unknown-key", where, sentences(fault, mend));
}

/** Comes before all other checks, since a newer format may have keys and values of its own. */
export function checkFormat(format: unknown): void {
  if (format === undefined || format === 1 || format === "1") return;
  const place = { field: "format" };
  if ((typeof format === "number" || typeof format === "string") && Number(format) > 1) {
    const sentence = phrase(
      `This is format {format}, and this version of Batchyard reads format 1.
      Open it in a newer version.`,
      { format: Number(format) },
    );
    throw refusal("newer-format", sentence, place);
  }
  const sentence = phrase("format is {value}. Give 1, or leave it out.", { value: show(format) });
  throw refusal("bad-format", sentence, place);
}
