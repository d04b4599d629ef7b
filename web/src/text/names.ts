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

/** The kinds of random instance. The figures are those of the default scale, which the page uses. */
export const families: Record<Family, { label: Phrase; summary: Phrase }> = {
  uniform: {
    label: phrase("Evenly mixed"),
    summary: phrase("Unrelated trips and weights, from 1 to 100."),
  },
  correlated: {
    label: phrase("Long trips are urgent"),
    summary: phrase("A weight is the trip’s time, plus up to 10."),
  },
  costed: {
    label: phrase("Costly batches"),
    summary: phrase("Evenly mixed jobs; every batch has a cost."),
  },
  fleet: {
    label: phrase("Three vehicles"),
    summary: phrase("Evenly mixed jobs, shared by a small fleet."),
  },
  unweighted: {
    label: phrase("Equal weights"),
    summary: phrase("All jobs matter equally; only trips differ."),
  },
  classes: {
    label: phrase("Priority classes"),
    summary: phrase("Weights 1, 2, 5 or 10; trips in steps of 5."),
  },
  proportional: {
    label: phrase("Weight equals trip time"),
    summary: phrase("A trip twice as long matters twice as much."),
  },
  decimals: {
    label: phrase("Measured values"),
    summary: phrase("Trips and weights have decimal places."),
  },
  skewed: {
    label: phrase("A few long trips"),
    summary: phrase("Most trips and weights are small, a few huge."),
  },
  alike: {
    label: phrase("Nearly alike"),
    summary: phrase("All trips are near 50, all weights near 10."),
  },
};

export const familyName = (family: Family): string => say(families[family].label);
