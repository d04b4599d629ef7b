import { css, html, type TemplateResult } from "lit";
import { formatNumber } from "../../text/index.ts";

export const digitStyles = css`
  .digits {
    display: grid;
    grid-template-columns: auto auto;
    gap: 0 var(--by-space-3);
    align-items: baseline;
    justify-content: start;
    margin: 0;
  }
  .digits dd {
    margin: 0;
    font: min(1.15em, 3.5cqi) var(--by-mono);
    text-align: end;
    overflow-wrap: anywhere;
  }
  mark {
    border-radius: 3px;
    background: var(--by-warn-soft);
    color: var(--by-warn);
    font-weight: 700;
  }
`;

/** A long number, marked from the first digit in which it differs from another. */
export function against(value: string, other: string): TemplateResult {
  const [text, otherText] = [formatNumber(value), formatNumber(other)];
  let same = 0;
  while (text.length === otherText.length && same < text.length && text[same] === otherText[same]) {
    same++;
  }
  return html`${text.slice(0, same)}${same < text.length ? html`<mark>${text.slice(same)}</mark>` : ""}`;
}

/** Long numbers one above the other, digit under digit. */
export const digits = (rows: [label: unknown, value: unknown][]): TemplateResult =>
  html`<dl class="digits">
    ${rows.map(
      ([label, value]) =>
        html`<dt>${label}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
