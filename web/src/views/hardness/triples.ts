import { css, html, LitElement, type PropertyValues, unsafeCSS } from "lit";
import type { Handover } from "#internal";
import { formatNumber } from "../../text/index.ts";
import { claim, colourIndex, define, icon, JOB_INK } from "../../ui/index.ts";
import { figureStyles } from "../common/styles.ts";
import { magnifier, reachOf, sentenceOf } from "./magnifier.ts";

/** A press that moves less than this, in pixels, is a click. */
const SLOP = 6;

/** The triples, each beside its magnified chart. Fires `swap` with two places in the grouping. */
class Triples extends LitElement {
  static override properties = {
    numbers: { attribute: false },
    target: { attribute: false },
    handovers: { attribute: false },
    held: { state: true },
  };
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
      @container (width < 420px) {
        .sum {
          flex: 1 0 8em;
        }
      }
    `,
  ];

  declare numbers: number[];
  declare target: number;
  declare handovers: Handover[];
  /** The place of the number that was picked first. */
  declare private held?: number;
  private drag?: { x: number; y: number; moved: boolean };

  override willUpdate(changed: PropertyValues): void {
    const before = changed.get("numbers") as number[] | undefined;
    if (before && String(before) !== String(this.numbers)) this.held = undefined;
  }

  override render() {
    const reach = reachOf(this.handovers);
    return this.handovers.map((handover, row) => {
      const { members, sum, arrival, machineFree } = handover;
      const gap = arrival > machineFree ? "idles" : "waits";
      const miss = sum - this.target;
      return html`<div class="triple" role="group" aria-label="Triple ${row + 1}">
        <div class="row">${members.map((index, column) => this.tile(index, 3 * row + column))}</div>
        <div class="sum number">
          <b>= ${formatNumber(sum)}</b>
          <span class="badge ${miss === 0 ? "good" : "warn"}">
            ${miss === 0 ? html`${icon("check")} exact` : `${Math.abs(miss)} ${miss > 0 ? "over" : "short"}`}
          </span>
          <div class="muted small">
            ${arrival === machineFree ? "" : html`<span class="key ${gap}"></span>`}
            ${sentenceOf(handover)}
          </div>
        </div>
        ${magnifier(handover, row + 1, reach)}
      </div>`;
    });
  }

  private tile(index: number, place: number) {
    return html`<button
      data-place=${place}
      data-colour=${colourIndex(index + 1)}
      aria-pressed=${this.held === place}
      @click=${() => this.pick(place)}
      @keydown=${(event: KeyboardEvent) => {
        this.drag = undefined;
        if (this.held !== undefined) claim(event, { Escape: () => (this.held = undefined) });
      }}
      @pointerdown=${this.grab}
      @pointermove=${this.follow}
      @pointerup=${(event: PointerEvent) => this.drop(event, place)}
      @lostpointercapture=${(event: Event) => ((event.target as HTMLElement).style.translate = "")}
    >
      ${formatNumber(this.numbers[index])} <small>J${index + 1}</small>
    </button>`;
  }

  private pick(place: number): void {
    if (this.drag?.moved) this.drag = undefined;
    else if (this.held === undefined) this.held = place;
    else this.swap(this.held, place);
  }

  private swap(first: number, second: number): void {
    this.held = undefined;
    if (first !== second) this.dispatchEvent(new CustomEvent("swap", { detail: [first, second] }));
  }

  private grab(event: PointerEvent): void {
    (event.target as Element).setPointerCapture(event.pointerId);
    this.drag = { x: event.clientX, y: event.clientY, moved: false };
  }

  private follow(event: PointerEvent): void {
    const tile = event.target as HTMLElement;
    if (!this.drag || !tile.hasPointerCapture(event.pointerId)) return;
    const [dx, dy] = [event.clientX - this.drag.x, event.clientY - this.drag.y];
    this.drag.moved ||= Math.hypot(dx, dy) > SLOP;
    // A slide deck may have scaled the page.
    const scale = this.getBoundingClientRect().width / this.offsetWidth || 1;
    if (this.drag.moved) tile.style.translate = `${dx / scale}px ${dy / scale}px`;
  }

  private drop(event: PointerEvent, place: number): void {
    if (!this.drag?.moved) return;
    const under = this.shadowRoot
      ?.elementsFromPoint(event.clientX, event.clientY)
      .find((element) => element !== event.target && element.hasAttribute("data-place"));
    this.swap(place, Number(under?.getAttribute("data-place") ?? place));
  }
}

define("batchyard-triples", Triples);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-triples": Triples;
  }
}
