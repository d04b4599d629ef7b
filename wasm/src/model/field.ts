import { InputError } from "./errors.ts";
import type { Notice, Numeric, Place } from "./types.ts";
import { Findings, refusal } from "./findings.ts";
import { labels, type PlantKey } from "./keys.ts";
import { inEnglish } from "./language.ts";
import type { Phrase } from "./phrase.ts";
import { readNumberText } from "./number-text.ts";
import { checkAmount, checkBatchCost, checkCount } from "./values.ts";
import { capitalised, quote } from "./wording.ts";

export type NumberField = PlantKey | "transportTime" | "weight";

export type FieldValue<Field extends NumberField> = Field extends "vehicles" | "capacity"
  ? number
  : Field extends "batchCost"
    ? Numeric | Numeric[]
    : Numeric;

export type FieldResult<Field extends NumberField> =
  { ok: true; value: FieldValue<Field>; notices: Notice[] } | { ok: false; error: InputError };

export interface FieldContext extends Pick<Place, "job" | "position"> {
  /** What messages call the field. Defaults to its name in plain words. */
  label?: string | Phrase;
}

/** A point is always the decimal mark, as Batchyard writes it. A comma is one unless in doubt. */
function typedNumber(text: string, place: Place, label: string): string {
  const { ".": withPoint, ",": withComma } = readNumberText(text);
  const isCount = place.field === "vehicles" || place.field === "capacity";
  const differ = withPoint !== undefined && withComma !== undefined && withPoint !== withComma;
  if (differ && text.includes(",") && !isCount) {
    const mend = `Write ${withPoint} or ${withComma}.`;
    throw refusal("unclear-number", `${label} ${quote(text)} can be read two ways. ${mend}`, place);
  }
  return withPoint ?? withComma ?? text.trim();
}

/** The steps of a cost table (`5; 8; 10`, `5, 8, 10` or `[5]`), or nothing for a single number. */
export function costSteps(text: string): string[] | undefined {
  const inner = /^\[(.*)\]$/s.exec(text)?.[1];
  const isNumber = Object.values(readNumberText(text)).some(Boolean);
  if (inner === undefined && (isNumber || !/[;,\s]/.test(text))) return undefined;
  const list = (inner ?? text).trim();
  const separator = [/;/, /,\s/, /\s+/].find((candidate) => candidate.test(list)) ?? /,/;
  const steps = list.split(separator);
  return steps.at(-1)?.trim() === "" ? steps.slice(0, -1) : steps;
}

/** Reads what was typed into a form field or given to a flag. `2,5` is 2.5. */
export function parseField<Field extends NumberField>(
  field: Field,
  text: string,
  context: FieldContext = {},
): FieldResult<Field> {
  const { label: given, ...job } = context;
  const place = { ...job, field };
  const startsSentence = job.job === undefined && job.position === undefined;
  const label =
    (typeof given === "object" ? inEnglish(given) : given) ??
    (startsSentence ? capitalised(labels[field]) : labels[field]);
  const findings = new Findings();
  const subject = { place, label, findings };
  const read = (part: string) => typedNumber(part, place, label);
  try {
    const value =
      field === "batchCost"
        ? checkBatchCost(costSteps(text.trim())?.map(read) ?? read(text), subject)
        : field === "vehicles" || field === "capacity"
          ? checkCount(read(text), subject)
          : checkAmount(read(text), subject);
    findings.throwFaults();
    return { ok: true, value: value as FieldValue<Field>, notices: findings.notices };
  } catch (error) {
    if (error instanceof InputError) return { ok: false, error };
    throw error;
  }
}

/** A value as a form field shows it. `parseField` reads it back unchanged. */
export function fieldText(value: Numeric | Numeric[]): string {
  if (!Array.isArray(value)) return String(value);
  return value.length === 1 ? `${value[0]};` : value.join("; ");
}
