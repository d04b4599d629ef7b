import { css, html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "./define.ts";
import { icon, type IconName } from "./icons.ts";
import { claim } from "./keys.ts";
import { shared } from "./theme/styles.ts";

export interface MenuItem {
  label: string;
  disabled?: boolean;
  run(): void;
}

/** A button that opens a menu. */
export class Menu extends LitElement {
  static override styles = [
    shared,
    css`
      :host {
        position: relative;
        display: inline-flex;
      }
      [role="menu"] {
        position: absolute;
        top: calc(100% + var(--by-space-1));
        right: 0;
        z-index: 5;
        display: grid;
        padding: var(--by-space-1);
        box-shadow: var(--by-shadow);
      }
      button[role="menuitem"] {
        justify-content: flex-start;
        outline-offset: -2px;
        white-space: nowrap;
      }
      @container yard (width < 68em) {
        .opener span {
          display: none;
        }
        button.opener {
          padding-inline: var(--by-space-2);
        }
      }
    `,
  ];

  @property() label = "";
  @property() symbol: IconName = "menu";
  /** Asked each time that the open menu is drawn, so a closed one costs nothing. */
  @property({ attribute: false }) items: () => MenuItem[] = () => [];
  @state() private open = false;

  get #entries(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>("[role=menuitem]:enabled")];
  }

  async #toggle(): Promise<void> {
    this.open = !this.open;
    await this.updateComplete;
    this.#entries[0]?.focus();
  }

  #close(): void {
    this.open = false;
    this.renderRoot.querySelector("button")?.focus();
  }

  #key(event: KeyboardEvent): void {
    const entries = this.#entries;
    const at = entries.indexOf(event.target as HTMLElement);
    const focus = (index: number) => () => entries.at(index % entries.length)?.focus();
    claim(event, {
      Escape: () => this.#close(),
      ArrowDown: focus(at + 1),
      ArrowUp: focus(at - 1),
      Home: focus(0),
      End: focus(-1),
    });
  }

  #left(event: FocusEvent): void {
    if (!this.renderRoot.contains(event.relatedTarget as Node | null)) this.open = false;
  }

  #entry({ label, disabled, run }: MenuItem) {
    const choose = () => {
      this.#close();
      run();
    };
    return html`<button
      role="menuitem"
      class="quiet"
      tabindex="-1"
      ?disabled=${disabled}
      @click=${choose}
    >
      ${label}
    </button>`;
  }

  protected override render() {
    // Safari gives no focus to a pressed button, and would close the menu before the click.
    const keepFocus = (event: Event) => this.open && event.preventDefault();
    return html`<button
        class="quiet opener"
        aria-label=${this.label}
        aria-haspopup="menu"
        aria-expanded=${this.open}
        @mousedown=${keepFocus}
        @click=${this.#toggle}
      >
        ${icon(this.symbol)} <span>${this.label}</span>
      </button>
      ${
        this.open
          ? html`<div
              role="menu"
              class="card"
              aria-label=${this.label}
              @mousedown=${keepFocus}
              @keydown=${this.#key}
              @focusout=${this.#left}
            >
              ${this.items().map((item) => this.#entry(item))}
            </div>`
          : nothing
      }`;
  }
}

define("batchyard-menu", Menu);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-menu": Menu;
  }
}
