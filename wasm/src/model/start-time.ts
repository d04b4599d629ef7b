import { plainDigits } from "./number-text.ts";
import { phrase } from "./phrase.ts";
import type { Subject } from "./values.ts";
import { show } from "./wording.ts";

/** 0.25 is left out: it is more likely a spreadsheet's quarter of a day than 00:25. */
const TYPED =
  /^(?!0\.)(\d\d?)(?:(?:[:.]| ?h ?|(?<=\d\d))([0-5]\d)(?:[:.]([0-5]\d))?)? ?(?:([ap])\.? ?m\.?|h|uhr)?$/i;

/** A time of day as people type it (6:00, 06.00, 0600, 6h30, 6 am), as `06:00` or `22:30:15`. */
export function readStartTime(text: string): string | undefined {
  const match = TYPED.exec(plainDigits(text).trim());
  if (!match) return undefined;
  const [, hour, minutes = "00", seconds = "00", half] = match;
  if (Number(hour) > (half ? 12 : 23)) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return `${String(hours).padStart(2, "0")}:${minutes}${seconds === "00" ? "" : `:${seconds}`}`;
}

/** A number is refused, since 6.5 could be 06:30 or 06:50. */
export function checkStartTime(value: unknown, { label, place, findings }: Subject) {
  const isText = typeof value === "string";
  const time = isText ? readStartTime(value) : undefined;
  if (time || (isText && !value.trim())) return time;
  const sentence = phrase(
    '{label}: {value} is not a time of day. Give one such as "06:00", "6 pm" or "22:30:15".',
    { label, value: show(value) },
  );
  findings.fault("not-a-time-of-day", place, sentence);
  return undefined;
}
