import { parseField, wordedError } from "#internal";
import { phrase } from "../../../text/index.ts";

/** A decimal with a point or a comma, or one such divided by another. */
export function readNumber(text: string): number {
  const [top, bottom = 1, extra] = text.split(/[/／]/).map((part) => {
    const read = parseField("weight", part);
    return read.ok && part.trim() !== "" ? Number(read.value) : NaN;
  });
  if (extra !== undefined || !Number.isFinite(top / bottom)) {
    throw wordedError(phrase("Type a number, such as 120, 2.5 or 5/2."));
  }
  return top / bottom;
}
