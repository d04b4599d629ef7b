import { css, html, nothing, type TemplateResult } from "lit";
import { phrase, sayRich, t } from "../../../text/index.ts";

const LINES = {
  rate: phrase("give each job the ratio <m>(τ_j + τ + p/c)/w_j</m>"),
  sort: phrase("sort the jobs, smallest ratio first"),
  carry: phrase("carry them in that order, without pause"),
  loop: phrase("whenever the machine is free:"),
  idle: phrase("if no job is waiting, idle until one arrives"),
  start: phrase("start up to <m>c</m> waiting jobs, in that order"),
  stop: phrase("stop when every job is done"),
};

export type PseudocodeLine = keyof typeof LINES;

export const pseudocodeStyles = css`
  ol {
    margin: 0;
    padding: var(--by-space-2) 0;
    border-radius: var(--by-radius);
    background: var(--by-sunken);
    list-style: none;
    counter-reset: line;
  }
  li {
    display: flex;
    padding: 0.15em var(--by-space-2);
    border-inline-start: 3px solid transparent;
  }
  li::before {
    flex: 0 0 1.5em;
    color: var(--by-muted);
    content: counter(line);
    counter-increment: line;
  }
  li:is([data-line="idle"], [data-line="start"])::before {
    flex-basis: 3em;
  }
  li[aria-current="step"] {
    border-color: var(--by-accent);
    background: var(--by-accent-soft);
    color: var(--by-accent);
  }
  @media (forced-colors: active) {
    li {
      border-color: Canvas;
    }
    li[aria-current="step"] {
      outline: 2px solid Highlight;
      border-color: Highlight;
    }
  }
`;

/** Algorithm 1, with the line that is being carried out. */
export const pseudocode = (current?: PseudocodeLine): TemplateResult =>
  html`<ol aria-label=${t("Pseudocode")}>
    ${Object.entries(LINES).map(
      ([line, text]) =>
        html`<li data-line=${line} aria-current=${line === current ? "step" : nothing}>
          <span>${sayRich(text)}</span>
        </li>`,
    )}
  </ol>`;
