import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { formatNumber, math } from "../../text/index.ts";
import { seedField, valueOf } from "../../ui/index.ts";
import { type Design, type Factor, FAMILIES, LEVELS, REPEATS } from "./design.ts";

const EFFORT_NAMES: Record<Design["effort"], string> = {
  quick: "Quick",
  normal: "10 × longer",
  thorough: "100 × longer",
};

/** The controls that choose a study. */
export function designForm(
  design: Design,
  change: (edit: Partial<Design>) => void,
): TemplateResult {
  const select = (label: string, key: keyof Design, options: [string | number, string][]) =>
    html`<label class="field">
      ${label}
      <select
        @change=${(event: Event) =>
          change({ [key]: options.find(([value]) => String(value) === valueOf(event))?.[0] })}
      >
        ${options.map(
          ([value, name]) =>
            html`<option value=${value} .selected=${live(value === design[key])}>${name}</option>`,
        )}
      </select>
    </label>`;

  const levels = (factor: Factor, label: TemplateResult) => {
    const chosen = design[factor];
    const toggle = (level: number) => {
      const next = LEVELS[factor].filter((other) => chosen.includes(other) !== (other === level));
      if (next.length > 0) change({ [factor]: next });
    };
    return html`<div class="field" role="group" aria-labelledby=${factor}>
      <span id=${factor}>${label}</span>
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

  return html`${select("Family", "family", Object.entries(FAMILIES))}
    ${levels("jobs", html`Jobs ${math("n")}`)} ${levels("capacity", html`Capacity ${math("c")}`)}
    ${levels("load", html`Load <span class="muted small">above 1, the machine is the bottleneck</span>`)}
    <div class="columns trio">
      ${select(
        "Repeats",
        "repeats",
        REPEATS.map((count) => [count, String(count)]),
      )}
      ${select("Search", "effort", Object.entries(EFFORT_NAMES))}
      ${seedField(design.seed, (seed) => change({ seed }))}
    </div>`;
}
