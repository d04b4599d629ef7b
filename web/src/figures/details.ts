import { css, html, nothing, type TemplateResult } from "lit";
import { difference } from "#internal";
import { formatNumber, formatTime } from "../text/index.ts";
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
    const hint = html`<p class="muted">Select a job to see its trip, its wait and its cost.</p>`;
    return html`<div class="runs" aria-live="polite">
        ${selected ? this.runs.map((run) => this.#line(run, run.job(selected.id))) : hint}
      </div>
      <div class="steps" @keydown=${keepNativeKey}>
        ${iconButton({ icon: "previous", label: "Select the previous job", act: step(-1) })}
        ${iconButton({ icon: "next", label: "Select the next job", act: step(1) })}
        ${iconButton({ icon: "close", label: "Clear the selection", hint: "Esc", idle: !selected, act: clear })}
      </div>`;
  }

  #line(run: Timeline, job: TimedJob | undefined): TemplateResult | undefined {
    if (!job) return undefined;
    const { trip, batch } = job;
    const fact = (name: unknown, key: string, value: string) =>
      html`<span
        ><span class="muted">${name}</span> <b class="number" data-fact=${key}>${value}</b></span
      > `;
    const between = (from: number | string, to: number | string) =>
      `${formatNumber(from)}–${formatNumber(to)}`;
    const carrier = run.instance.vehicles > 1 ? `trip on vehicle ${trip.vehicle}` : "trip";
    const wait = formatTime(difference(batch.exact.start, trip.arrive), run.instance.timeUnit);
    const span = between(batch.exact.start, batch.exact.end);
    const symbol = html`<var>w<sub>j</sub>C<sub>j</sub></var>`;
    return html`<p>
      <span>${jobChip(job.id, job.index)} ${this.rival ? run.label : nothing}</span>
      ${fact(carrier, "trip", between(trip.depart, trip.arrive))}${fact("waits", "wait", wait)}
      ${fact(`batch ${formatNumber(batch.number)} runs`, "batch", span)}
      ${fact(html`cost ${symbol}`, "cost", costSum(run, job))}
    </p>`;
  }
}

define("batchyard-job", JobDetails);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-job": JobDetails;
  }
}
