import { html, nothing, type TemplateResult } from "lit";
import { type Rule, ruleNames } from "#internal";
import { formatNumber, formatRatio, methodName, t } from "../../text/index.ts";
import { hasGuarantee, type Outcome, ratioOf } from "./study.ts";

/** The median and the worst of a rule's ratios, and how often it was proved optimal. */
function summarise(outcomes: readonly Outcome[], rule: Rule) {
  const ratios = outcomes.map((outcome) => ratioOf(outcome, rule)).sort((a, b) => a - b);
  const middle = (ratios.length - 1) / 2;
  return {
    median: (ratios[Math.floor(middle)] + ratios[Math.ceil(middle)]) / 2,
    worst: ratios[ratios.length - 1],
    optimal: outcomes.filter(({ rules }) => rules[rule].optimal).length,
  };
}

/** Each rule in one row. Against a lower bound, a ratio is only known to be at most this. */
export function summary(outcomes: readonly Outcome[]): TemplateResult {
  const exact = outcomes.every((outcome) => outcome.proved);
  const ratio = (value: number) => `${exact ? "" : "≤ "}${formatRatio(value)}`;
  return html`<table aria-label=${t("Summary")}>
      <thead>
        <tr>
          <th>${t("Rule")}</th>
          <th class="number">${t("Median ratio")}</th>
          <th class="number">${t("Worst ratio")}</th>
          <th class="number">${t("Times optimal")}</th>
        </tr>
      </thead>
      <tbody>
        ${ruleNames.map((rule) => {
          const { median, worst, optimal } = summarise(outcomes, rule);
          return html`<tr>
            <th scope="row">${methodName(rule)}</th>
            <td class="number">${ratio(median)}</td>
            <td class="number">${ratio(worst)}</td>
            <td class="number">${exact ? "" : "≥ "}${formatNumber(optimal)}</td>
          </tr>`;
        })}
      </tbody>
    </table>
    ${
      !hasGuarantee(outcomes[0])
        ? html`<p class="note warn">
            ${t("No guarantee is drawn. None is proved for several vehicles.")}
          </p>`
        : nothing
    }`;
}
