import { css, html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Handover } from "#internal";
import { say, t } from "../../text/index.ts";
import { define } from "../../ui/index.ts";
import { figureStyles } from "../common/styles.ts";
import { magnifier, meetingOf, reachOf, storyOf } from "./magnifier.ts";
import { Tiles, tileStyles } from "./tiles.ts";

function caption(handover: Handover, carried: number): TemplateResult {
  const { vehicle, machine } = storyOf(handover, carried);
  const meeting = meetingOf(handover);
  return html`<p class="muted small">${say(vehicle)}</p>
    <p class="muted small">
      ${meeting === "meets" ? nothing : html`<span class="key ${meeting}"></span>`} ${say(machine)}
    </p>`;
}

/** The triples, each beside its magnified chart. */
class Triples extends Tiles {
  static override styles = [
    figureStyles,
    tileStyles,
    css`
      .triple {
        display: flex;
        flex-wrap: wrap;
        gap: var(--by-space-1) var(--by-space-4);
        align-items: center;
        padding: var(--by-space-2) 0;
        border-top: 1px solid var(--by-line);
      }
      .sum {
        flex: 0 1 22em;
      }
      .strip {
        flex: 1 1 18em;
        width: auto;
        min-width: 0;
        height: 5.4em;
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
      .arrow {
        fill: none;
        stroke: var(--by-ink);
        stroke-width: 1.5;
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
          display: contents;
        }
        .sum p {
          flex-basis: 100%;
        }
      }
    `,
  ];

  @property({ attribute: false }) handovers!: Handover[];

  protected override render(): TemplateResult[] {
    const reach = reachOf(this.handovers);
    return this.handovers.map((handover, row) => {
      const carried = row > 0 ? this.handovers[row - 1].arrival : 0;
      const tiles = handover.members.map((index, column) =>
        this.tile(3 * row + column, this.numbers[index], index + 1, `J${index + 1}`),
      );
      const name = t("Triple {number}", { number: row + 1 });
      return html`<div class="triple" role="group" aria-label=${name}>
        <div class="row">${tiles}</div>
        <div class="sum number">
          <div>${this.total(handover.sum)}</div>
          ${caption(handover, carried)}
        </div>
        ${magnifier(handover, carried, row + 1, reach)}
      </div>`;
    });
  }
}

define("batchyard-triples", Triples);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-triples": Triples;
  }
}
