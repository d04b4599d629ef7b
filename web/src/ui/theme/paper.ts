import { css } from "lit";

/** The width of A4 and Letter within their margins, in the units of a drawing. */
export const PAPER_WIDTH = 740;

/**
 * How every element prints. The classes `screen-only` and `paper-only` choose what shows where.
 * Controls leave only what they say: a field's value, a pressed button's label, a job's tile.
 */
export const paper = css`
  @media not print {
    .paper-only {
      display: none !important;
    }
  }
  @media print {
    .screen-only,
    dialog,
    progress,
    input[type="range"],
    button:not([aria-pressed="true"], [data-colour], .printed) {
      display: none !important;
    }
    button[aria-pressed="true"]:not([data-colour], .printed),
    input,
    select {
      min-height: 0 !important;
      border-color: transparent !important;
      background: none !important;
      color: inherit !important;
      opacity: 1;
    }
    select {
      appearance: none;
    }
    * {
      outline: none !important;
      transition: none !important;
    }
    /* Firefox prints no text in a drawing that lies within a container. */
    :host,
    * {
      container-type: normal !important;
    }
    [data-scrolls] {
      max-height: none !important;
      overflow: visible !important;
    }
    h1,
    h2,
    h3,
    h4 {
      break-after: avoid;
    }
    figure,
    tr,
    .note {
      break-inside: avoid;
    }
    /* Paper neither scrolls nor has tooltips, so long headings and ids wrap. */
    table,
    .chip {
      max-width: 100% !important;
      white-space: normal !important;
    }
    a {
      color: inherit !important;
      text-decoration: none;
    }
  }
`;
