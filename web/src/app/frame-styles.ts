import { css } from "lit";

export const frameStyles = css`
  :host {
    display: block;
    min-width: 0;
    max-width: 100%;
  }
  /* By width alone: a frame's height may follow ours. */
  @media (width < 1400px) {
    :host([presentation]) {
      --by-scale: 1.2;
    }
  }
  @media (width >= 1800px) {
    :host([page]) {
      --by-scale: 1.25;
    }
    :host([presentation]) {
      --by-scale: 1.7;
    }
  }
  :host(:fullscreen) {
    overflow: auto;
    background: var(--by-page);
    scrollbar-color: var(--by-line-strong) var(--by-page);
  }
  /* Inherited properties cross a shadow root, so they are all reset here. */
  .frame {
    all: initial;
    --corner: var(--by-radius-large);
    position: relative;
    display: block;
    container: yard / inline-size;
    contain-intrinsic-inline-size: 60em;
    isolation: isolate;
    border: 1px solid var(--by-line);
    border-radius: var(--corner);
    background: var(--by-page);
    color: var(--by-ink);
    color-scheme: var(--by-scheme);
    direction: ltr;
    font: 400 var(--by-text) / 1.4 var(--by-sans);
    pointer-events: inherit;
    visibility: inherit;
    -webkit-text-size-adjust: 100%;
  }
  :host(:is([page], :fullscreen)) .frame {
    --corner: 0;
    border: 0;
  }
  .frame[data-dropping]::after {
    position: absolute;
    inset: var(--by-space-1);
    z-index: 6;
    padding-top: 6em;
    border: 2px dashed var(--by-accent);
    border-radius: var(--by-radius-large);
    background: var(--by-accent-soft);
    color: var(--by-accent);
    content: attr(data-dropping);
    font-size: var(--by-text-title);
    opacity: 0.94;
    pointer-events: none;
    text-align: center;
  }
  .view {
    min-height: var(--by-space-2);
  }
  @media print {
    .frame {
      border: 0;
      /* Jobs' colours and shaded ranges are backgrounds, which printers leave out unless told. */
      -webkit-print-color-adjust: exact;
      print-color-adjust: exact;
    }
  }
`;
