import { css, unsafeCSS } from "lit";
import { JOB_INK } from "../../ui/index.ts";

export const boardStyles = css`
  :host {
    position: relative;
    display: block;
    font-size: var(--by-text, 14px);
    user-select: none;
    -webkit-user-select: none;
  }
  :host([dragging]) {
    cursor: grabbing;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2em 0.8em;
    align-items: center;
    font-size: var(--by-text-small);
  }
  /* The reason for a refusal stays on the screen while a tall board runs off it. */
  .bar.pinned {
    position: sticky;
    bottom: 0;
    z-index: 1;
    background: var(--by-surface);
    box-shadow:
      0 -3px var(--by-surface),
      0 -4px var(--by-line);
  }
  /* Two lines are kept free, so that a message does not move the chart from under a drag. */
  .status {
    flex: 1 1 22em;
    align-content: center;
    min-height: 2.8em;
    margin: 0;
    scroll-margin-top: 6em;
  }
  .declined {
    color: var(--by-bad);
    font-weight: 600;
  }
  .actions,
  .pages {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
    align-items: center;
  }
  .bar button {
    min-height: 2.15em;
    padding: 0 0.6em;
  }

  .bar input {
    width: 6em;
    min-height: 2.15em;
    padding-block: 0;
  }
  button[data-vehicle] {
    min-width: 2.4em;
  }

  /* The padding leaves room to drop a job before the first batch. */
  .trays {
    container-type: inline-size;
    display: flex;
    flex-wrap: wrap;
    row-gap: 0.5em;
    padding: 0.3em 0.9em 0.2em;
  }
  .batch,
  .tray {
    display: flex;
    align-items: center;
  }
  .tray {
    flex-wrap: wrap;
    row-gap: 0.3em;
    padding: 0.3em;
    border: 1px solid var(--by-steel);
    border-radius: 0.5em;
    background: var(--by-steel-soft);
  }
  .tray > .number {
    margin: 0 0.45em 0 0.2em;
    color: var(--by-ink);
    font-size: var(--by-text-small);
  }
  .spare {
    width: 0.75em;
    height: 2.6em;
    margin-left: 0.3em;
    border: 1px dashed var(--by-steel);
    border-radius: 0.3em;
  }
  button.seam {
    flex: none;
    width: 1.72em;
    min-height: 2.6em;
    padding: 0;
    color: var(--by-muted);
    outline-offset: -2px;
  }
  .batch > button.seam {
    width: 2.1em;
  }
  button.seam:hover {
    background: none;
    color: var(--by-accent);
  }

  button.crate,
  .ghost b {
    border: 1px solid rgb(23 32 42 / 0.35);
    border-radius: 0.3em;
    background: var(--job);
    color: ${unsafeCSS(JOB_INK)};
    font-weight: 600;
  }
  button.crate {
    position: relative;
    flex-direction: column;
    gap: 0;
    min-width: 2.6em;
    height: 2.6em;
    padding: 0 0.25em;
    line-height: 1.15;
    white-space: nowrap;
    cursor: grab;
    touch-action: none;
    outline-offset: 4px;
  }
  button.crate:is(:hover, [aria-pressed="true"]) {
    background: var(--job);
    color: ${unsafeCSS(JOB_INK)};
  }
  button.crate:is([data-lit], [aria-pressed="true"]) {
    border-color: var(--by-ink);
    box-shadow: 0 0 0 2px var(--by-ink);
  }
  .crate b {
    font-weight: 600;
  }
  .crate small {
    display: flex;
    column-gap: 0.45em;
    font-size: 0.72em;
    font-weight: 400;
    word-spacing: -0.1em;
  }
  .crate[data-dragged] {
    opacity: 0.35;
  }
  .vehicle {
    position: absolute;
    top: -0.6em;
    right: -0.6em;
    min-width: 1.45em;
    padding: 0 0.3em;
    border-radius: 1em;
    background: var(--by-steel);
    color: var(--by-surface);
    font-size: 0.72em;
    line-height: 1.45;
  }
  /* Taller and narrower crates keep a batch of four on one line of a phone. */
  @container (width < 26em) {
    button.crate {
      min-width: 2.4em;
      height: 3.5em;
      padding: 0.4em 0.15em 0;
    }
    .crate b {
      font-size: 0.86em;
    }
    .crate small {
      flex-direction: column;
    }
    .batch > button.seam {
      width: 1.72em;
      margin-right: -0.9em;
    }
  }

  .ghost,
  .mark {
    position: absolute;
    z-index: 5;
    pointer-events: none;
  }
  .ghost {
    transform: translate(-50%, -115%);
  }
  .ghost b {
    display: block;
    min-width: 2.3em;
    padding: 0.3em 0.4em;
    box-shadow: var(--by-shadow);
    text-align: center;
    white-space: nowrap;
  }
  .mark {
    border-radius: 3px;
    outline: 2px solid var(--by-accent);
  }
  .mark.line {
    background: var(--by-accent);
  }
  .mark.refused {
    --by-accent: var(--by-bad);
  }
  @media (forced-colors: active) {
    .mark,
    .vehicle {
      forced-color-adjust: none;
    }
  }
  @media print {
    .status,
    .actions {
      display: none;
    }
    .trays {
      gap: 0.5em;
      padding-inline: 0;
    }
    .tray {
      column-gap: 0.5em;
      break-inside: avoid;
    }
  }
`;
