import { css } from "lit";

export const jobTableStyles = css`
  :host {
    --row: calc(30px * var(--by-scale));
    display: block;
  }
  @media (pointer: coarse) {
    :host {
      --row: calc(38px * var(--by-scale));
      font-size: max(16px, 1em);
    }
  }
  [role="table"] {
    max-height: calc(var(--row) * 9.5);
    overflow-y: auto;
    overflow-anchor: none;
    scroll-padding-top: var(--row);
    scrollbar-width: thin;
  }
  [role="row"] {
    display: grid;
    grid-template-columns: minmax(0, 4fr) minmax(0, 5fr) minmax(0, 4fr) var(--row);
    align-items: center;
    width: 100%;
    height: var(--row);
    border-bottom: 1px solid var(--by-line);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    border-bottom-color: var(--by-line-strong);
    background: var(--by-surface);
    color: var(--by-muted);
    font-size: var(--by-text-small);
    white-space: nowrap;
  }
  .head > :not(:first-child) {
    display: flex;
    gap: 0.3em;
    align-items: baseline;
    justify-content: flex-end;
    padding-inline-end: var(--by-space-2);
  }
  sub {
    line-height: 0;
  }
  .body {
    position: relative;
  }
  .body > [role="row"] {
    position: absolute;
    contain: strict;
  }
  .lit {
    background: var(--by-accent-soft);
  }
  [role="cell"] {
    display: flex;
    align-items: center;
  }
  [role="cell"]:first-child::before {
    flex: none;
    width: 0.8em;
    height: 0.8em;
    margin-inline-start: 2px;
    border-radius: 0.2em;
    background: var(--job);
    content: "";
  }
  [role="cell"] input {
    width: 100%;
    height: calc(var(--row) - 3px);
    min-height: 0;
    padding-block: 0;
    text-align: end;
    text-overflow: ellipsis;
  }
  [role="cell"] input[name="id"] {
    font-weight: 600;
    text-align: start;
  }
  [role="cell"] input[aria-invalid="false"]:not(:hover, :focus) {
    border-color: transparent;
    background: none;
  }
  [role="cell"] button.square {
    width: calc(var(--row) - 3px);
    min-height: calc(var(--row) - 3px);
    outline-offset: -2px;
    color: var(--by-muted);
  }
  p {
    margin: var(--by-space-2) 0 0;
    overflow-wrap: anywhere;
  }
`;
