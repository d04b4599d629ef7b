import { css, html, nothing, type TemplateResult } from "lit";
import { difference } from "#internal";
import { formatTime, rich, t } from "../text/index.ts";
import { base, buttons, chips, define, iconButton, jobChip, keepNativeKey } from "../ui/index.ts";
import { costSum } from "./chart/curve-drawing.ts";
import { Figure } from "./common/figure.ts";
import type { TimedJob, Timeline } from "./model/timeline.ts";

/** The selected job's trip, wait, batch and share of the cost, in each run. */
export class JobDetails extends Figure {
  static override styles = [
    base,
    buttons,
    chips,
    css`
      :host {
        display: flex;
        gap: 0.3em;
        align-items: center;
        min-height: 2em;
        font-size: var(--by-text-small);
      }
      .runs {
        flex: 1;
        min-width: 0;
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
        display: flex;
        margin-right: 0.7em;
        color: var(--by-muted);
      }
      button.square {
        width: 2.15em;
        min-height: 2em;
      }
    `,
  ];

  protected override render(): unknown {
    const { timeline, highlight } = this;
    if (!timeline || !highlight || timeline.byBatch.length === 0) return nothing;
    const selected = timeline.job(highlight.selected);
    const step = (by: number) => () => {
      const jobs = timeline.byDeparture;
      const from = selected ? jobs.indexOf(selected) : Math.min(0, -by);
      highlight.select(jobs.at((from + by) % jobs.length)?.id ?? null);
    };
    const clear = () => highlight.select(null);
    const hint = html`<p class="muted screen-only">
      ${t("Select a job to see its trip, its wait and its cost.")}
    </p>`;
    return html`<div class="runs" aria-live="polite">
        ${selected ? this.runs.map((run) => this.#line(run, run.job(selected.id))) : hint}
      </div>
      <div class="steps" @keydown=${keepNativeKey}>
        ${iconButton({ icon: "previous", label: t("Select the previous job"), act: step(-1) })}
        ${iconButton({ icon: "next", label: t("Select the next job"), act: step(1) })}
        ${iconButton({ icon: "close", label: t("Clear the selection"), hint: t("Esc"), idle: !selected, act: clear })}
      </div>`;
  }

  #line(run: Timeline, job: TimedJob | undefined): TemplateResult | undefined {
    if (!job) return undefined;
    const { trip, batch } = job;
    const { vehicles, timeUnit } = run.instance;
    const value = (key: string) => (text: unknown) =>
      html`<b class="number" data-fact=${key}>${text}</b>`;
    const facts = [
      rich(
        `{vehicles, plural, =1 {trip} other {trip on vehicle {vehicle}}}
        <value>{from, number}–{to, number}</value>`,
        {
          vehicles,
          vehicle: trip.vehicle,
          from: trip.depart,
          to: trip.arrive,
          value: value("trip"),
        },
      ),
      rich("waits <value>{time}</value>", {
        time: formatTime(difference(batch.exact.start, trip.arrive), timeUnit),
        value: value("wait"),
      }),
      rich("batch {batch, number} runs <value>{from, number}–{to, number}</value>", {
        batch: batch.number,
        from: batch.exact.start,
        to: batch.exact.end,
        value: value("batch"),
      }),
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
