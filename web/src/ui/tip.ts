import { css, html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { define } from "./define.ts";
import { claim } from "./keys.ts";
import { Popup, popupStyles } from "./popup.ts";
import { shared } from "./theme/styles.ts";

/** A word or an icon that explains itself when pressed. A `title` would not, on a touch screen. */
class Tip extends Popup {
  static override styles = [
    shared,
    popupStyles,
    css`
      button.opener {
        min-width: 24px;
        min-height: 24px;
        padding: 0;
        color: inherit;
        font: inherit;
        cursor: help;
      }
      .opener span {
        text-decoration: underline dotted var(--by-line-strong);
        text-underline-offset: 0.25em;
      }
      [popover] {
        width: 22em;
        font: var(--by-text) / 1.4 var(--by-sans);
        color: var(--by-ink);
        text-align: start;
        white-space: normal;
      }
    `,
  ];

  @property({ attribute: false }) settings!: TipSettings;

  protected override render() {
    const { face, name, meaning } = this.settings;
    const close = this.open && (() => (this.open = false));
    return html`<button
        class="quiet opener"
        aria-label=${name ?? nothing}
        aria-expanded=${this.open}
        @click=${() => (this.open = !this.open)}
        @keydown=${(event: KeyboardEvent) => claim(event, { Escape: close })}
      >
        ${name ? face : html`<span>${face}</span>`}
      </button>
      <span role="status"
        >${this.open ? html`<span class="card" popover="manual">${meaning}</span>` : nothing}</span
      >`;
  }
}

interface TipSettings {
  face: unknown;
  /** Its accessible name, where its face is an icon. */
  name?: string;
  meaning: string;
}

define("batchyard-tip", Tip);

export const tip = (settings: TipSettings): TemplateResult =>
  html`<batchyard-tip class="screen-only" .settings=${settings}></batchyard-tip>`;

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-tip": Tip;
  }
}
