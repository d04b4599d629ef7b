import { html, type TemplateResult } from "lit";
import { plantFields } from "#internal";
import { formatNumber, math, type Phrase, phrase, say, t } from "../../text/index.ts";
import { type Choice, field, optionsOf, select } from "../../ui/index.ts";
import { familyField } from "../common/family-field.ts";
import { seedField } from "../common/seed-field.ts";
import { type Design, type Factor, FACTORS, LEVELS, REPEATS } from "./design.ts";

const EFFORT_NAMES: Record<Design["effort"], Phrase> = {
  quick: phrase("Quick"),
  normal: phrase("10 × longer"),
  thorough: phrase("100 × longer"),
};

/** The controls that choose a study. */
export function designForm(
  design: Design,
  change: (edit: Partial<Design>) => void,
): TemplateResult {
  const choice = <Key extends "repeats" | "effort">(
    label: string,
    key: Key,
    options: Choice<Design[Key]>[],
  ) => field(label, select({ options, value: design[key], change: (to) => change({ [key]: to }) }));

  const levels = (factor: Factor, note: TemplateResult) => {
    const chosen = design[factor];
    const toggle = (level: number) => {
      const next = LEVELS[factor].filter((other) => chosen.includes(other) !== (other === level));
      if (next.length > 0) change({ [factor]: next });
    };
    return html`<div class="field" role="group" aria-labelledby=${factor}>
      <span id=${factor}>${say(FACTORS[factor])} ${note}</span>
      <div class="levels">
        ${LEVELS[factor].map(
          (level) =>
            html`<button aria-pressed=${chosen.includes(level)} @click=${() => toggle(level)}>
              ${formatNumber(level)}
            </button>`,
        )}
      </div>
    </div>`;
  };

  const repeats = REPEATS.map((count): Choice<number> => [count, formatNumber(count)]);
  const overload = t("above 1, the machine is the bottleneck");
  return html`${familyField(design.family, (family) => change({ family }))}
    ${levels("jobs", math("n"))} ${levels("capacity", math(plantFields.capacity.symbol))}
    ${levels("load", html`<span class="muted small">${overload}</span>`)}
    <div class="columns short-fields">
      ${choice(t("Repeats"), "repeats", repeats)}
      ${choice(t("Search"), "effort", optionsOf(EFFORT_NAMES))}
      ${seedField(design.seed, (seed) => change({ seed }))}
    </div>`;
}
