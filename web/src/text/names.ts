import { html, type TemplateResult } from "lit";
import { algorithms, type FieldRow, phrase, type Phrase } from "#internal";
import type { Family, Result } from "#package";
import { math } from "./math.ts";
import { say, t } from "./say.ts";

/** How a schedule was made: by an algorithm, or by hand. */
export type Method = Result["algorithm"];

const rows = {
  ...algorithms,
  manual: { label: phrase("Yours"), summary: phrase("The plan that you made by hand.") },
};

export const methodName = (method: Method): string => say(rows[method].label);
export const methodSummary = (method: Method): string => say(rows[method].summary);

/** A field's name, with the paper's symbol beside it. */
export const fieldLabel = ({ label, symbol }: Pick<FieldRow, "label" | "symbol">): TemplateResult =>
  html`${say(label)} ${symbol && math(symbol)}`;

/** "1 job", "1,200 jobs", as a label of its own. A sentence words its own count. */
export const jobCount = (count: number): string =>
  t("{count, plural, one {# job} other {# jobs}}", { count });

/** The kinds of random instance. */
export const families: Record<Family, Phrase> = {
  uniform: phrase("Uniform: independent weights"),
  correlated: phrase("Correlated: long trips are heavy"),
  costed: phrase("Costed: every batch has a cost"),
  fleet: phrase("Fleet: three vehicles"),
};
