import { css, html, nothing, type ReactiveController, type ReactiveElement } from "lit";
import { t } from "../text/index.ts";

// The suffix keeps a phone from drawing an arrow as an emoji.
const [ACROSS, UP_AND_DOWN] = ["↔\ufe0e", "↕\ufe0e"];

export const overflowStyles = css`
  .overflow-note {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    justify-content: space-between;
    margin: var(--by-space-1) var(--by-space-2) 0;
    color: var(--by-accent);
    font-size: var(--by-text-small);
  }
`;

/** Learns whether a table is wider than its scrolling box, since many screens show no scrollbar. */
export class Overflow implements ReactiveController {
  sideways = false;
  #box: Element | null | undefined;
  // Redrawing can change a size, and doing so inside the observer's callback is an error.
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));

  constructor(
    private readonly host: ReactiveElement,
    private readonly selector: string,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    const box = this.host.renderRoot.querySelector(this.selector);
    if (box === this.#box) return;
    this.#resizes.disconnect();
    this.#box = box;
    for (const part of [box, box?.firstElementChild]) if (part) this.#resizes.observe(part);
  }

  hostDisconnected(): void {
    this.#resizes.disconnect();
    this.#box = undefined;
  }

  /** A line for under the box. It says that there are more columns, and which `rows` show. */
  note(rows?: string): unknown {
    if (!this.sideways && !rows) return nothing;
    const columns = html`<span>${t("Scroll sideways for more columns")} ${ACROSS}</span>`;
    return html`<div class="overflow-note screen-only" aria-hidden="true">
      ${rows ? html`<span class="number">${rows} ${UP_AND_DOWN}</span>` : nothing}
      ${this.sideways ? columns : nothing}
    </div>`;
  }

  #measure(): void {
    const sideways = !!this.#box && this.#box.scrollWidth > this.#box.clientWidth + 1;
    if (sideways === this.sideways) return;
    this.sideways = sideways;
    this.host.requestUpdate();
  }
}
