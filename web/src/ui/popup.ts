import { css, LitElement, type PropertyValues } from "lit";
import { query, state } from "lit/decorators.js";
import { clamp } from "./arithmetic.ts";

/** Pixels between a popup and its button, and the edges of the screen. */
const GAP = 4;

/** Puts a popup under its button, or else above it, or else wherever all of it is on the screen. */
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

export const popupStyles = css`
  :host {
    display: inline-flex;
  }
  [popover] {
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 5;
    display: grid;
    width: max-content;
    /* WebKit stretches a grid with a popover's own height to the whole screen. */
    height: auto;
    margin: 0;
    overflow: auto;
    overscroll-behavior: contain;
    color: inherit;
    box-shadow: var(--by-shadow);
  }
`;

/** An `.opener` button with a `[popover]`, which is there only while it is open. */
export class Popup extends LitElement {
  @state() protected open = false;
  @query(".opener") protected opener!: HTMLElement;
  @query("[popover]") private list!: HTMLElement | null;
  #listening: AbortController | undefined;

  constructor() {
    super();
    // It reaches the host only when the focus leaves both the button and the popup.
    this.addEventListener("focusout", () => (this.open = false));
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
}
