import { html, type TemplateResult } from "lit";
import type { Family } from "#package";
import { families, familyName, say, t } from "../../text/index.ts";
import { type Choice, field, select } from "../../ui/index.ts";

/** The choice of a kind of random instance, with a line on the one that is chosen. */
export function familyField(value: Family, change: (family: Family) => void): TemplateResult {
  const names = Object.keys(families) as Family[];
  const options = names.map((family): Choice<Family> => [family, familyName(family)]);
  return html`<div class="field">
    ${field(t("Family"), select({ options, value, change, describedBy: "family-summary" }))}
    <span id="family-summary" class="muted small">${say(families[value].summary)}</span>
  </div>`;
}
