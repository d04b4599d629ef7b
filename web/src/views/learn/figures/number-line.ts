import { css, html, nothing, type TemplateResult } from "lit";
import { formatCompact } from "../../../text/index.ts";

export interface Mark {
  name: unknown;
  value: number;
  /** The value as it is shown. */
  text: string;
  /** Where its label hangs: above or below the line, and to the left or right of the mark. */
  corner: "above left" | "above right" | "below left" | "below right";
  /** Whose result it is. A measured value has none. */
  source?: "paper" | "own";
}

export const numberLineStyles = css`
  .number-line {
    position: relative;
    height: 9.6em;
    margin: 0 var(--by-space-3);
  }
  .number-line > * {
    position: absolute;
    top: 4.2em;
    transition:
      left 0.3s,
      width 0.3s;
  }
  .axis {
    width: 100%;
    border-top: 1px solid var(--by-line-strong);
  }
  .number-line > .range {
    top: 3.7em;
    height: 1em;
    background: color-mix(in srgb, var(--source) 22%, transparent);
  }
  .tick {
    height: 0.5em;
    border-left: 1px solid var(--by-line-strong);
  }
  .tick span {
    position: absolute;
    top: 0.7em;
    color: var(--by-muted);
    font-size: var(--by-text-small);
    translate: -50%;
  }
  .mark {
    display: grid;
    align-content: end;
    height: 5em;
    padding: 0 0.4em;
    border: 0 var(--rule, solid) var(--source, var(--by-ink));
    color: var(--source, var(--by-ink));
    line-height: 1.25;
    white-space: nowrap;
  }
  .mark b {
    font-size: var(--by-text-large);
  }
  .number-line > .above {
    top: 0.2em;
    height: 4em;
    align-content: start;
  }
  .mark.left {
    border-right-width: 2px;
    text-align: right;
    translate: calc(1px - 100%);
  }
  .mark.right {
    border-left-width: 2px;
    translate: -1px;
  }
  .mark::after {
    position: absolute;
    top: -0.35em;
    width: 0.7em;
    height: 0.7em;
    border-radius: 50%;
    background: currentColor;
    content: "";
  }
  .above::after {
    top: calc(100% - 0.35em);
  }
  .left::after {
    right: calc(-0.35em - 1px);
  }
  .right::after {
    left: calc(-0.35em - 1px);
  }
`;

/** A line from the first tick to the last, with labelled marks and a shaded range. */
export function numberLine(
  ticks: number[],
  marks: Mark[],
  range?: [number, number],
): TemplateResult {
  const [least, most] = [ticks[0], ticks[ticks.length - 1]];
  const percent = (value: number) => (100 * (value - least)) / (most - least);
  const at = (value: number) => `left: ${percent(value)}%;`;
  // A tick's figure gives way to a mark that would run through it.
  const clear = (tick: number) =>
    marks.every(
      ({ value, corner }) =>
        corner.startsWith("above") || Math.abs(percent(value) - percent(tick)) > 5,
    );
  return html`<div class="number-line number">
    ${
      range
        ? html`<div
            class="range"
            data-source=${marks.find((mark) => mark.source)?.source ?? "paper"}
            .style=${`${at(range[0])} width: ${percent(range[1]) - percent(range[0])}%`}
          ></div>`
        : nothing
    }
    <div class="axis"></div>
    ${marks.map(
      ({ name, value, text, corner, source }) =>
        html`<div class="mark ${corner}" data-source=${source ?? nothing} .style=${at(value)}>
          <span class="small">${name}</span> <b>${text}</b>
        </div>`,
    )}
    ${ticks.map(
      (tick) =>
        html`<div class="tick" aria-hidden="true" .style=${at(tick)}>
          <span>${clear(tick) ? formatCompact(tick) : ""}</span>
        </div>`,
    )}
  </div>`;
}
