import { css, html, LitElement, nothing } from "lit";
import { property } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import type { CompleteInstance } from "#package";
import { t } from "../../../text/index.ts";
import { define, emit, iconButton } from "../../../ui/index.ts";
import { figureStyles } from "../../common/styles.ts";
import { Glide } from "../parts/glide.ts";
import { chip } from "../parts/jobs.ts";

/** Jobs in a row, with a button between each two that swaps them. */
class OrderRow extends LitElement {
  static override styles = [
    figureStyles,
    css`
      .grid {
        position: relative;
        display: grid;
        grid-auto-columns: minmax(0, 1fr);
        gap: var(--by-space-1);
        max-width: 40em;
        margin: 0;
      }
      ol {
        grid-auto-flow: column;
        padding: 0;
        list-style: none;
      }
      li {
        display: grid;
        justify-items: center;
        padding: var(--by-space-2) 0 var(--by-space-4);
        border: 1px solid transparent;
        border-radius: var(--by-radius);
        background: var(--by-sunken);
        text-align: center;
      }
      .chip {
        font-size: var(--by-text-large);
      }
      .swaps {
        display: flex;
        justify-content: space-evenly;
        margin-top: calc(-0.4 * var(--by-control));
      }
      .swaps span {
        display: flex;
        justify-content: center;
        width: 0;
      }
      button.square {
        width: calc(1.35 * var(--by-control));
        border-color: var(--by-line-strong);
        border-radius: 2em;
      }
      button.square:not(:hover) {
        background: var(--by-surface);
      }
    `,
  ];

  @property({ attribute: false }) instance!: CompleteInstance;
  @property({ attribute: false }) order!: string[];
  /** What to write under a job. */
  @property({ attribute: false }) details: ((id: string) => unknown) | undefined;

  constructor() {
    super();
    new Glide(this);
  }

  override render() {
    const { instance, order } = this;
    const swap = (place: number) => () => {
      this.order = this.order.toSpliced(place, 2, this.order[place + 1], this.order[place]);
      emit(this, "reordered", this.order);
    };
    return html`<ol class="grid" aria-label=${t("Order of the trips")}>
        ${repeat(
          order,
          (id) => id,
          (id) => html`<li data-glide>${chip(instance, id)} ${this.details?.(id) ?? nothing}</li>`,
        )}
      </ol>
      <div class="grid swaps screen-only">
        ${order
          .slice(1)
          .map(
            (id, place) =>
              html`<span>
                ${iconButton({ icon: "swap", label: t("Swap {first} and {second}", { first: order[place], second: id }), act: swap(place) })}
              </span>`,
          )}
      </div>`;
  }
}

define("batchyard-order-row", OrderRow);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-order-row": OrderRow;
  }
  interface HTMLElementEventMap {
    reordered: CustomEvent<string[]>;
  }
}
