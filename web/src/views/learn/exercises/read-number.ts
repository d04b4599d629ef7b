import { parseField, plainDigits, wordedError } from "#internal";
import { phrase } from "../../../text/index.ts";

const EITHER_WAY = /^\s*[1-9]\d{0,2},\d{3}\s*$/;

/**
 * A decimal with a point or a comma, or one such divided by another. The page writes 1,234 for a
 * thousand and more, and many readers for less than 2. So that is read as whichever is `near`er.
 */
export function readNumber(text: string, near = 0): number {
  const [top, bottom = 1, extra] = text.split(/[/／]/).map((part) => {
    const digits = plainDigits(part);
    if (EITHER_WAY.test(digits)) {
      const [small, large] = [".", ""].map((mark) => Number(digits.replace(",", mark)));
      return near * near > small * large ? large : small;
    }
    const read = parseField("weight", part);
    return read.ok && part.trim() !== "" ? Number(read.value) : NaN;
  });
  if (extra !== undefined || !Number.isFinite(top / bottom)) {
    throw wordedError(phrase("Type a number, such as 120, 2.5 or 5/2."));
  }
  return top / bottom;
}
