import { css, unsafeCSS } from "lit";
import { BASE_TEXT, COLOURS, MONO, SANS, SERIF, type ThemeName } from "./palette.ts";

function colours(theme: ThemeName) {
  const properties = Object.entries(COLOURS[theme]).map(([name, hex]) => `--by-${name}: ${hex};`);
  return unsafeCSS(`color-scheme: ${theme}; ${properties.join(" ")}`);
}

/**
 * The design tokens, for the outermost element only: everything inside inherits them.
 * Sizes start from pixels, never rem, so that the host page's root size cannot leak in.
 */
export const tokens = css`
  :host {
    ${colours("light")}
    --by-sans: ${unsafeCSS(SANS)};
    --by-serif: ${unsafeCSS(SERIF)};
    --by-mono: ${unsafeCSS(MONO)};

    --by-scale: 1;
    --by-text: calc(${BASE_TEXT}px * var(--by-scale));
    --by-text-small: calc(var(--by-text) * 0.86);
    --by-text-large: calc(var(--by-text) * 1.15);
    --by-text-title: calc(var(--by-text) * 1.43);
    --by-text-display: calc(var(--by-text) * 2);

    --by-space-1: calc(4px * var(--by-scale));
    --by-space-2: calc(8px * var(--by-scale));
    --by-space-3: calc(12px * var(--by-scale));
    --by-space-4: calc(16px * var(--by-scale));
    --by-space-5: calc(24px * var(--by-scale));
    --by-control: calc(32px * var(--by-scale));
    --by-radius: calc(6px * var(--by-scale));
    --by-radius-large: calc(10px * var(--by-scale));
    --by-shadow: 0 1px 2px rgb(0 0 0 / 0.1), 0 8px 28px rgb(0 0 0 / 0.16);

    font: 400 var(--by-text) / 1.4 var(--by-sans);
    color: var(--by-ink);
  }
  @media (prefers-color-scheme: dark) {
    :host(:not([theme="light"])) {
      ${colours("dark")}
    }
  }
  :host([theme="dark"]) {
    ${colours("dark")}
  }
  :host([presentation]) {
    --by-scale: 1.4;
  }
`;
