import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { property, query, state } from "lit/decorators.js";
import { clamp } from "./arithmetic.ts";
import { define } from "./define.ts";
import { icon, type IconName } from "./icons.ts";
import { claim } from "./keys.ts";
import { shared } from "./theme/styles.ts";

export interface MenuItem {
  label: string;
  /** What it shows in a row, where the row's label says the rest. */
  brief?: string;
  /** Makes it a switch, which leaves the menu open. */
  checked?: boolean;
  disabled?: boolean;
  run(): void;
}

/** Items that differ in one word, side by side after a label. */
export interface MenuRow {
  label: string;
  items: MenuItem[];
}

/** Pixels between a menu and its button, and the edges of the screen. */
const GAP = 4;

/** Puts a menu under its button, or else above it, or else wherever all of it is on the screen. */
function place(list: HTMLElement, opener: HTMLElement): void {
  const [width, height] = [Math.min(innerWidth, document.documentElement.clientWidth), innerHeight];
  Object.assign(list.style, {
    translate: "",
    maxWidth: `${width - 2 * GAP}px`,
    maxHeight: `${height - 2 * GAP}px`,
  });
  const [box, button] = [list.getBoundingClientRect(), opener.getBoundingClientRect()];
  const [below, above] = [button.bottom + GAP, button.top - GAP - box.height];
  const lowest = height - GAP - box.height;
  const x = clamp(button.right - box.width, GAP, width - GAP - box.width);
  const y = below > lowest && above >= GAP ? above : Math.min(below, lowest);
  // From where it is: without a top layer, a container and not the screen may be its origin.
  list.style.translate = `${Math.round(x - box.x)}px ${Math.round(y - box.y)}px`;
}

/** A button that opens a menu. */
export class Menu extends LitElement {
  static override styles = [
    shared,
    css`
      :host {
        display: inline-flex;
      }
      [role="menu"] {
        position: fixed;
        inset: 0 auto auto 0;
        z-index: 5;
        display: grid;
        width: max-content;
        /* WebKit stretches a grid with a popover's own height to the whole screen. */
        height: auto;
        margin: 0;
        padding: var(--by-space-1);
        overflow: auto;
        overscroll-behavior: contain;
        color: inherit;
        box-shadow: var(--by-shadow);
      }
      [role="group"] {
        display: grid;
        grid-template-columns: 1fr repeat(3, 4em);
        align-items: center;
      }
      [role="group"] span {
        padding-inline: calc(var(--by-space-3) + 1px) var(--by-space-1);
        color: var(--by-muted);
      }
      [role="group"] button[role] {
        justify-content: center;
        padding: 0;
      }
      [aria-checked] .icon {
        border: 1px solid var(--by-line-strong);
        border-radius: 3px;
      }
      [aria-checked="false"] path {
        display: none;
      }
      button[role] {
        justify-content: flex-start;
        outline-offset: -2px;
        text-align: start;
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
  @property({ attribute: false }) items: () => (MenuItem | MenuRow)[] = () => [];
  @state() private open = false;
  @query(".opener") private opener!: HTMLElement;
  @query("[role=menu]") private list!: HTMLElement | null;
  #listening: AbortController | undefined;

  constructor() {
    super();
    this.addEventListener("keydown", this.#key);
    // It reaches the host only when the focus leaves both the button and the list.
    this.addEventListener("focusout", () => (this.open = false));
  }

  get #entries(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>("[role^=menuitem]:enabled")];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.open = false;
  }

  protected override updated(changed: PropertyValues): void {
    // A switch may have moved the button.
    if (!changed.has("open")) return this.list ? place(this.list, this.opener) : undefined;
    this.#listening?.abort();
    const { list, opener } = this;
    if (!list) return;
    // In the top layer, nothing of the host page can cover or clip it.
    list.showPopover?.();
    const follow = () => place(list, opener);
    follow();
    // A tap on plain text moves no focus on an iPhone.
    const pressed = (press: Event) => (this.open &&= press.composedPath().includes(this));
    const options = { signal: (this.#listening = new AbortController()).signal, capture: true };
    addEventListener("pointerdown", pressed, options);
    addEventListener("resize", follow, options);
    addEventListener("scroll", follow, options);
  }

  async #openAt(index: number): Promise<void> {
    this.open = true;
    await this.updateComplete;
    const entries = this.#entries;
    entries.at(index % entries.length)?.focus();
  }

  #close(): void {
    this.open = false;
    this.opener.focus();
  }

  #key(event: KeyboardEvent): void {
    const at = this.#entries.indexOf(event.composedPath()[0] as HTMLElement);
    const focus = (index: number) => () => this.#openAt(index);
    const close = this.open && (() => this.#close());
    claim(event, {
      ArrowDown: focus(at + 1),
      ArrowUp: focus(Math.max(at, 0) - 1),
      ...(this.open && {
        ArrowRight: focus(at + 1),
        ArrowLeft: focus(Math.max(at, 0) - 1),
        Home: focus(0),
        End: focus(-1),
      }),
      Escape: close,
      Tab: close,
      "Shift+Tab": close,
    });
  }

  #row({ label, items }: MenuRow) {
    return html`<div role="group" aria-label=${label}>
      <span aria-hidden="true">${label}</span> ${items.map((item) => this.#entry(item))}
    </div>`;
  }

  #entry({ label, brief, checked, disabled, run }: MenuItem) {
    const isSwitch = checked !== undefined;
    const choose = () => {
      if (!isSwitch) this.#close();
      run();
      this.requestUpdate();
    };
    return html`<button
      role=${isSwitch ? "menuitemcheckbox" : "menuitem"}
      aria-checked=${checked ?? nothing}
      aria-label=${brief ? label : nothing}
      class="quiet"
      tabindex="-1"
      ?disabled=${disabled}
      @click=${choose}
    >
      ${isSwitch ? icon("check") : nothing} ${brief ?? label}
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
        @click=${() => (this.open ? this.#close() : this.#openAt(0))}
      >
        ${icon(this.symbol)} <span>${this.label}</span>
      </button>
      ${
        this.open
          ? html`<div
              role="menu"
              class="card"
              popover="manual"
              tabindex="-1"
              aria-label=${this.label}
              @mousedown=${keepFocus}
            >
              ${this.items().map((item) => ("items" in item ? this.#row(item) : this.#entry(item)))}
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
