import { css, html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { difference } from "#internal";
import { formatMoment, formatTime, jobCount, rich, t } from "../text/index.ts";
import { base, buttons, chips, define, iconButton, jobChip, keepNativeKey } from "../ui/index.ts";
import { costSum } from "./chart/curve-drawing.ts";
import { Figure } from "./common/figure.ts";
import type { TimedBatch, TimedJob, Timeline } from "./model/timeline.ts";

const value = (key: string) => (text: unknown) =>
  html`<b class="number" data-fact=${key}>${text}</b>`;

const batchFact = ({ instance }: Timeline, { number, exact }: TimedBatch) =>
  rich("batch {batch, number} runs <value>{from}–{to}</value>", {
    batch: number,
    from: formatMoment(exact.start, instance),
    to: formatMoment(exact.end, instance),
    value: value("batch"),
  });

/** The selected job's trip, wait, batch and share of the cost, in each run; or the selected batch. */
export class JobDetails extends Figure {
  static override styles = [
    base,
    buttons,
    chips,
    css`
      :host {
        position: relative;
        display: flex;
        gap: 0.3em;
        align-items: center;
        min-height: 2em;
        font-size: var(--by-text-small);
      }
      .text {
        display: grid;
        flex: 1;
        align-self: stretch;
        align-content: center;
        min-width: 0;
      }
      .told {
        display: flex;
        align-items: center;
        background: var(--by-surface);
      }
      /* It lies over the hint and grows upwards, since a change of height would move the chart. */
      .afloat {
        position: absolute;
        inset: auto 0 0;
        min-height: 100%;
        padding-right: 7.5em;
      }
      .runs {
        flex: 1;
        min-width: 0;
      }
      .covered {
        visibility: hidden;
      }
      p {
        display: flex;
        flex-wrap: wrap;
        gap: 0 1.1em;
        align-items: center;
        margin: 0;
        overflow-wrap: anywhere;
      }
      b {
        color: var(--by-ink);
        font-weight: 600;
      }
      .steps {
        position: relative;
        display: flex;
        margin-right: 0.7em;
        color: var(--by-muted);
      }
      button.quiet {
        min-height: 2em;
        padding-block: 0;
      }
      button.square {
        width: 2.15em;
      }
    `,
  ];

  /** Opens or closes the reasons, on a stage that gives them. */
  @property({ attribute: false }) ask?: (() => void) | undefined;
  @property({ type: Boolean }) asked = false;

  /** Where the text is. It may rise above the element. */
  get box(): DOMRect {
    return (this.renderRoot.querySelector(".afloat") ?? this).getBoundingClientRect();
  }

  focusAsk(): void {
    this.renderRoot.querySelector("button")?.focus({ preventScroll: true });
  }

  protected override render(): unknown {
    const { timeline, highlight } = this;
    if (!timeline || !highlight || timeline.byBatch.length === 0) return nothing;
    const { selection, ask } = this;
    const selected = timeline.job(highlight.selected);
    const ofBatch = selection && !selection.job ? selection : undefined;
    const step = (by: number) => () => {
      if (ofBatch) {
        const count = ofBatch.run.batches.length;
        return highlight.selectBatch(((ofBatch.batch.number - 1 + by + count) % count) + 1);
      }
      const jobs = timeline.byDeparture;
      const from = selected ? jobs.indexOf(selected) : Math.min(0, -by);
      highlight.select(jobs.at((from + by) % jobs.length)?.id ?? null);
    };
    const clear = () => highlight.select(null);
    const hint = html`<p class="muted screen-only ${selection ? "covered" : ""}">
      ${ask ? t("Select a job or batch to see why it runs when it does.") : t("Select a job to see its trip, its wait and its cost.")}
    </p>`;
    const summary =
      ofBatch &&
      html`<p>
        ${this.rival ? ofBatch.run.label : nothing}
        <span class="muted">${batchFact(ofBatch.run, ofBatch.batch)}</span>
        <span class="muted">${jobCount(ofBatch.batch.jobs.length)}</span>
      </p>`;
    const why = html`<button class="quiet compact" aria-expanded=${this.asked} @click=${ask}>
      ${t("Why?")}
    </button>`;
    return html`<div class="text" @keydown=${keepNativeKey}>
        ${selection && !ask ? nothing : hint}
        <div class="told ${ask && selection ? "afloat" : ""}">
          <div class="runs" aria-live="polite">
            ${selected ? this.runs.map((run) => this.#line(run, run.job(selected.id))) : summary}
          </div>
          ${ask && selection ? why : nothing}
        </div>
      </div>
      <div class="steps" @keydown=${keepNativeKey}>
        ${iconButton({ icon: "previous", label: ofBatch ? t("Select the previous batch") : t("Select the previous job"), act: step(-1) })}
        ${iconButton({ icon: "next", label: ofBatch ? t("Select the next batch") : t("Select the next job"), act: step(1) })}
        ${iconButton({ icon: "close", label: t("Clear the selection"), hint: t("Esc"), idle: !selection, act: clear })}
      </div>`;
  }

  #line(run: Timeline, job: TimedJob | undefined): TemplateResult | undefined {
    if (!job) return undefined;
    const { trip, batch } = job;
    const { vehicles, timeUnit } = run.instance;
    const facts = [
      rich(
        `{vehicles, plural, =1 {trip} other {trip on vehicle {vehicle}}}
        <value>{from}–{to}</value>`,
        {
          vehicles,
          vehicle: trip.vehicle,
          from: formatMoment(trip.depart, run.instance),
          to: formatMoment(trip.arrive, run.instance),
          value: value("trip"),
        },
      ),
      rich("waits <value>{time}</value>", {
        time: formatTime(difference(batch.exact.start, trip.arrive), timeUnit),
        value: value("wait"),
      }),
      batchFact(run, batch),
      rich("cost <m>w_jC_j</m> <value>{sum}</value>", {
        sum: costSum(run, job),
        value: value("cost"),
      }),
    ];
    return html`<p>
      <span>${jobChip(job.id, job.index)} ${this.rival ? run.label : nothing}</span>
      ${facts.map((fact) => html`<span class="muted">${fact}</span> `)}
    </p>`;
  }
}

define("batchyard-job", JobDetails);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-job": JobDetails;
  }
}
