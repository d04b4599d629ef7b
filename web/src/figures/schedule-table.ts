import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { difference } from "#internal";
import { formatNumber } from "../text/index.ts";
import { base, chips, claim, clamp, define, jobChip, keepNativeKey, tables } from "../ui/index.ts";
import { jobOf } from "./common/job-pointer.ts";
import { Figure } from "./common/figure.ts";
import { rankOf, type TimedJob, type Timeline } from "./model/timeline.ts";

const ROW_EMS = 2;
/** A schedule of up to this many jobs is all there at once, for searching and for screen readers. */
const ALL_ROWS = 100;
/** Otherwise only this many rows exist, around those in sight. */
const WINDOW_ROWS = 36;

const symbol = (letter: string) => html`<var>${letter}<sub>j</sub></var>`;

const COLUMNS: [heading: unknown, value: (job: TimedJob, timeline: Timeline) => number | string][] =
  [
    [html`Weight ${symbol("w")}`, (job, { instance }) => instance.jobs[job.index].weight],
    ["Vehicle", (job) => job.trip.vehicle],
    ["Departs", (job) => job.trip.depart],
    ["Arrives", (job) => job.trip.arrive],
    ["Waits", (job) => difference(job.batch.exact.start, job.trip.arrive)],
    ["Batch", (job) => job.batch.number],
    ["Starts", (job) => job.batch.exact.start],
    [html`Done ${symbol("C")}`, (job) => job.batch.exact.end],
    [html`Cost ${symbol("w")}${symbol("C")}`, (job) => job.trip.cost],
  ];

/** The whole schedule, a row for each job, batch by batch. */
export class ScheduleTable extends Figure {
  static override styles = [
    base,
    tables,
    chips,
    css`
      :host {
        display: block;
        font-size: calc(var(--by-text) * 0.93);
      }
      .scroller {
        max-height: ${13 * ROW_EMS}em;
        overflow: auto;
        overflow-anchor: none;
        outline-offset: -2px;
      }
      table {
        border-collapse: separate;
        border-spacing: 0;
        white-space: nowrap;
      }
      tr {
        height: ${ROW_EMS}em;
      }
      th,
      td {
        padding-block: 0;
        line-height: 1;
      }
      thead,
      tfoot {
        position: sticky;
        z-index: 1;
        background: var(--by-surface);
      }
      thead {
        top: 0;
      }
      tfoot {
        bottom: 0;
      }
      tfoot :is(th, td) {
        border-bottom: 0;
        font-weight: 600;
      }
      tfoot tr:first-child > * {
        border-top: 1px solid var(--by-line-strong);
      }
      tbody tr:not(.last) > * {
        border-bottom-color: transparent;
      }
      tbody tr {
        background: var(--by-surface);
        cursor: pointer;
      }
      tbody tr.lit {
        background: var(--by-accent-soft);
      }
      tbody th {
        position: sticky;
        left: 0;
        background: inherit;
      }
      [aria-current="true"] .chip {
        outline: 2px solid var(--by-ink);
      }
    `,
  ];

  #firstRow = 0;
  #revealed: string | null | undefined;

  get #scroller(): HTMLElement | null {
    return this.renderRoot.querySelector(".scroller");
  }

  get #rowHeight(): number {
    return ROW_EMS * parseFloat(getComputedStyle(this).fontSize);
  }

  protected override render(): unknown {
    const { timeline } = this;
    if (!timeline) return nothing;
    const total = timeline.byBatch.length;
    const count = total <= ALL_ROWS ? total : WINDOW_ROWS;
    const first = clamp(this.#firstRow, 0, total - count);
    const spacer = (rows: number) =>
      rows > 0
        ? html`<tr aria-hidden="true" .style=${`height: ${rows * ROW_EMS}em`}>
            <td></td>
          </tr>`
        : nothing;
    const totals = this.#totals(timeline);
    return html`<div
      class="scroller"
      data-scrolls
      tabindex="0"
      role="group"
      aria-label="Schedule table; the up and down arrows select a job"
      @scroll=${this.#onScroll}
      @click=${this.#onClick}
      @keydown=${this.#onKey}
    >
      <table aria-label="Schedule: ${timeline.label}" aria-rowcount=${1 + total + totals.length}>
        <thead>
          <tr aria-rowindex="1">
            <th scope="col">Job</th>
            ${COLUMNS.map(([heading]) => html`<th scope="col" class="number">${heading}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${spacer(first)}
          ${repeat(
            timeline.byBatch.slice(first, first + count),
            (_, offset) => first + offset,
            (job, offset) => this.#row(timeline, job, first + offset),
          )}
          ${spacer(total - first - count)}
        </tbody>
        <tfoot>
          ${totals.map(
            ([name, value], index) =>
              html`<tr aria-rowindex=${total + 2 + index}>
                <th scope="row" colspan=${COLUMNS.length}>${name}</th>
                <td class="number">${formatNumber(value)}</td>
              </tr>`,
          )}
        </tfoot>
      </table>
    </div>`;
  }

  #totals({ result, label }: Timeline): [string, number | string][] {
    const total: [string, string] = [`Total cost (${label})`, result.exact.cost];
    const { batchingCost } = result.summary;
    return Number(batchingCost) === 0 ? [total] : [["Cost of the batches", batchingCost], total];
  }

  #row(timeline: Timeline, job: TimedJob, rank: number): TemplateResult {
    const selected = job.id === this.highlight?.selected;
    const lit = selected || job.id === this.highlight?.pointed;
    return html`<tr
      data-job=${job.id}
      aria-rowindex=${rank + 2}
      aria-current=${selected}
      class="${lit ? "lit" : ""} ${job === job.batch.jobs.at(-1) ? "last" : ""}"
    >
      <th scope="row">${jobChip(job.id, job.index)}</th>
      ${COLUMNS.map(([, value]) => html`<td class="number">${formatNumber(value(job, timeline))}</td>`)}
    </tr>`;
  }

  /** Scrolls a newly selected job into sight: within the table, never the page. */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const [job, scroller] = [this.timeline?.job(this.highlight?.selected), this.#scroller];
    if (job?.id === this.#revealed) return;
    this.#revealed = job?.id;
    if (!job || !scroller) return;
    const row = this.#rowHeight;
    const top = rankOf(job) * row;
    scroller.scrollTop = clamp(scroller.scrollTop, top + 4 * row - scroller.clientHeight, top);
  }

  #onScroll(): void {
    const firstRow =
      Math.floor((this.#scroller?.scrollTop ?? 0) / this.#rowHeight) - WINDOW_ROWS / 3;
    if (firstRow === this.#firstRow) return;
    this.#firstRow = firstRow;
    this.requestUpdate();
  }

  #onClick(event: MouseEvent): void {
    const id = jobOf(event);
    if (id !== null) this.highlight?.toggle(id);
  }

  #onKey(event: KeyboardEvent): void {
    const { timeline, highlight } = this;
    if (timeline && highlight) {
      const selected = timeline.job(highlight.selected);
      const step = (by: number) => () => {
        const rank = selected ? clamp(rankOf(selected) + by, 0, timeline.byBatch.length - 1) : 0;
        highlight.select(timeline.byBatch.at(rank)?.id ?? null);
      };
      claim(event, { ArrowUp: step(-1), ArrowDown: step(1) });
    }
    keepNativeKey(event);
  }
}

define("batchyard-schedule", ScheduleTable);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-schedule": ScheduleTable;
  }
}
