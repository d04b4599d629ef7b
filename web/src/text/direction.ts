import { ISOLATES } from "#internal";

/** The blocks of the scripts that run from right to left, and the controls that change direction. */
const TURNS_TEXT =
  /[\u0590-\u08ff\u200f\u202a-\u202e\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/**
 * A user's text, fit to stand among other words. Left bare, a Hebrew or Arabic id would draw the
 * numbers after it into its own direction, and `4 × 14 = 56` would read `56 = 14 × 4`.
 */
export const isolated = (text: string): string =>
  TURNS_TEXT.test(text) ? ISOLATES.join(text) : text;
