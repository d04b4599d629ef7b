import {
  css,
  html,
  LitElement,
  nothing,
  type PropertyValues,
  type TemplateResult,
  unsafeCSS,
} from "lit";
import { property, state } from "lit/decorators.js";
import type { Handover } from "#internal";
import { formatNumber, t } from "../../text/index.ts";
import { claim, colourIndex, define, emit, followDrag, icon, JOB_INK } from "../../ui/index.ts";
import { figureStyles } from "../common/styles.ts";
import { magnifier, meetingOf, reachOf } from "./magnifier.ts";

function badge(miss: number): TemplateResult {
  if (miss === 0) return html`<span class="badge good">${icon("check")} ${t("exact")}</span>`;
  const by = Math.abs(miss);
  const text = miss > 0 ? t("{by, number} over", { by }) : t("{by, number} short", { by });
  return html`<span class="badge warn">${text}</span>`;
}

function caption(handover: Handover): TemplateResult {
  const { meeting, time } = meetingOf(handover);
  const text = t(
    `{meeting, select, idles {the machine idles for {time, number}}
    waits {the triple waits for {time, number}} behind {no wait, but {time, number} behind}
    other {exactly on time}}`,
    { meeting, time },
  );
  const hasBar = meeting === "idles" || meeting === "waits";
  return html`<div class="muted small">
    ${hasBar ? html`<span class="key ${meeting}"></span>` : nothing} ${text}
  </div>`;
}

/** The triples, each beside its magnified chart. */
class Triples extends LitElement {
  static override styles = [
    figureStyles,
    css`
      .triple {
        display: flex;
        flex-wrap: wrap;
        gap: var(--by-space-1) var(--by-space-4);
        align-items: center;
        padding: var(--by-space-2) 0;
        border-top: 1px solid var(--by-line);
      }
      button,
      button:hover,
      button[aria-pressed="true"] {
        flex-direction: column;
        gap: 0;
        line-height: 1.15;
        min-width: 2.9em;
        height: 2.9em;
        padding: 0 0.3em;
        border-color: transparent;
        background: var(--job);
        color: ${unsafeCSS(JOB_INK)};
        font-weight: 600;
        cursor: grab;
        touch-action: none;
      }
      button[aria-pressed="true"] {
        box-shadow:
          0 0 0 2px var(--by-surface),
          0 0 0 5px var(--by-ink);
      }
      .sum {
        flex: 0 0 12em;
      }
      .strip {
        flex: 1 1 18em;
        width: auto;
        min-width: 0;
        height: 4.5em;
        font-size: var(--by-text-small);
      }
      rect {
        transition:
          x 0.3s,
          width 0.3s;
      }
      .trips {
        stroke: var(--by-line-strong);
        stroke-width: 0.5;
        fill: var(--by-road);
      }
      .earlier {
        fill: var(--by-steel-soft);
      }
      .runs {
        fill: var(--by-accent);
      }
      .batch {
        fill: var(--by-on-accent);
      }
      .waits {
        background: var(--by-heat);
        fill: var(--by-heat);
      }
      .key {
        display: inline-block;
        width: 0.8em;
        height: 0.8em;
        forced-color-adjust: none;
      }
      .key.idles {
        border: 1.5px solid var(--by-bad);
        background: var(--by-bad-soft);
      }
      button small {
        font-weight: 400;
      }
      .idles {
        fill: var(--by-bad-soft);
        stroke: var(--by-bad);
        stroke-width: 1.5;
      }
      @media print {
        .triple {
          break-inside: avoid;
        }
      }
      @container (width < 420px) {
        .sum {
          flex: 1 0 8em;
        }
      }
    `,
  ];

  @property({ attribute: false }) numbers!: number[];
  @property({ attribute: false }) target!: number;
  @property({ attribute: false }) handovers!: Handover[];
  /** The place of the number that was picked first. */
  @state() private held?: number;
  #cancelDrag?: () => void;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cancelDrag?.();
    this.held = undefined;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get("numbers");
    if (before && String(before) !== String(this.numbers)) this.held = undefined;
  }

  protected override render(): TemplateResult[] {
    const reach = reachOf(this.handovers);
    return this.handovers.map((handover, row) => {
      const { members, sum } = handover;
      const name = t("Triple {number}", { number: row + 1 });
      return html`<div class="triple" role="group" aria-label=${name}>
        <div class="row">
          ${members.map((index, column) => this.#tile(index, 3 * row + column))}
        </div>
        <div class="sum number">
          <b>= ${formatNumber(sum)}</b> ${badge(sum - this.target)} ${caption(handover)}
        </div>
        ${magnifier(handover, row + 1, reach)}
      </div>`;
    });
  }

  #tile(index: number, place: number): TemplateResult {
    const putDown = this.held !== undefined && (() => (this.held = undefined));
    return html`<button
      data-place=${place}
      data-colour=${colourIndex(index + 1)}
      aria-pressed=${this.held === place}
      @click=${() => this.#pick(place)}
      @keydown=${(event: KeyboardEvent) => claim(event, { Escape: putDown })}
      @pointerdown=${(press: PointerEvent) => this.#grab(press, place)}
    >
      ${formatNumber(this.numbers[index])} <small>J${index + 1}</small>
    </button>`;
  }

  #pick(place: number): void {
    if (this.held === undefined) this.held = place;
    else this.#swap(this.held, place);
  }

  #swap(first: number, second: number): void {
    this.held = undefined;
    if (first !== second) emit(this, "triples-swap", [first, second]);
  }

  #grab(press: PointerEvent, place: number): void {
    const tile = press.currentTarget;
    if (!(tile instanceof HTMLElement) || press.button !== 0) return;
    this.#cancelDrag?.();
    this.#cancelDrag = followDrag(press, tile, {
      moved: ({ x, y }) => {
        // A slide deck may have scaled the page.
        const scale = this.getBoundingClientRect().width / this.offsetWidth || 1;
        tile.style.translate = `${(x - press.x) / scale}px ${(y - press.y) / scale}px`;
      },
      ended: (release) => {
        tile.style.translate = "";
        const under = release && this.shadowRoot?.elementFromPoint(release.x, release.y);
        this.#swap(place, Number(under?.closest("button")?.dataset.place ?? place));
      },
    });
  }
}

define("batchyard-triples", Triples);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-triples": Triples;
  }
  interface HTMLElementEventMap {
    /** Two places in the grouping. */
    "triples-swap": CustomEvent<[number, number]>;
  }
}
