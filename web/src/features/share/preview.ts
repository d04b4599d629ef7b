import { css, html, LitElement, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import { define, emit } from "../../ui/index.ts";
import type { Snapshot } from "../export/markup.ts";
import { guestOf } from "./snippets.ts";

/** A usual width for the text column of a course page, in pixels. */
export const columnWidth = 800;

/**
 * A real element, made as the snippet makes it, as wide as a course page and scaled to fit.
 * Fires `measured` with its unscaled height.
 */
class SharePreview extends LitElement {
  static override styles = css`
    :host {
      display: block;
    }
    .window {
      overflow: hidden;
    }
    .column {
      width: ${columnWidth}px;
      transform-origin: 0 0;
    }
  `;

  @property({ attribute: false }) snapshot!: Snapshot;
  #frame = 0;
  // Resizing what is observed from within the callback would be reported as a loop.
  readonly #observer = new ResizeObserver(() => {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#fit());
  });

  get #column(): HTMLElement {
    return this.renderRoot.querySelector(".column") as HTMLElement;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    cancelAnimationFrame(this.#frame);
  }

  #fit(): void {
    const column = this.#column;
    const scale = Math.min(1, this.clientWidth / columnWidth);
    column.style.scale = String(scale);
    column.parentElement!.style.height = `${Math.ceil(column.offsetHeight * scale)}px`;
    emit(this, "measured", column.offsetHeight);
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has("snapshot")) return;
    const [attributes, data] = guestOf(this.snapshot);
    const guest = document.createElement("batch-yard");
    for (const [name, value] of attributes) guest.setAttribute(name, value);
    if (data) {
      const child = { type: "application/json", textContent: data };
      guest.append(Object.assign(document.createElement("script"), child));
    }
    // The host page is listening for the results of the element that it made, not of this one.
    guest.addEventListener("batchyard-result", (event) => event.stopPropagation());
    this.#column.replaceChildren(guest);
    this.#observer.observe(this);
    this.#observer.observe(this.#column);
  }

  protected override render() {
    return html`<div class="window"><div class="column" inert aria-hidden="true"></div></div>`;
  }
}

define("batchyard-preview", SharePreview);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-preview": SharePreview;
  }
  interface HTMLElementEventMap {
    measured: CustomEvent<number>;
  }
}
