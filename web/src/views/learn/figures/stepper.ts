import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { type CompleteInstance, explain, solve } from "#package";
import { Timeline } from "../../../figures/index.ts";
import { formatNumber, math } from "../../../text/index.ts";
import { claim, define, Derived, icon, optionsOf, segmented, valueOf } from "../../../ui/index.ts";
import { fault } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import { EXAMPLE, SOURCES } from "../parts/instances.ts";
import { Glide } from "../parts/glide.ts";
import { chip, jobOf, plantLine, rounded } from "../parts/jobs.ts";
import { LessonFigure } from "./lesson-figure.ts";
import { PSEUDOCODE, type Step, stepsOf } from "./steps.ts";

/** Nobody steps through more, and the table would slow the page. */
const MOST_JOBS = 200;
const PANELS = ["plant", "chart"];

async function work(instance: CompleteInstance) {
  const count = instance.jobs.length;
  if (count === 0 || count > MOST_JOBS) {
    const limit = `This figure steps through 1 to ${MOST_JOBS}.`;
    throw new Error(`Your instance in Solve has ${formatNumber(count)} jobs. ${limit}`);
  }
  const [explanation, result] = await Promise.all([
    explain(instance),
    solve(instance, { algorithm: "paper" }),
  ]);
  const timeline = Timeline.of(instance, result);
  return { instance, explanation, timeline, steps: stepsOf(instance, explanation) };
}

type Working = Awaited<ReturnType<typeof work>>;

/** Algorithm 1, forwards and backwards. */
class Stepper extends LessonFigure {
  static override styles = [
    figureStyles,
    css`
      ol {
        margin: 0;
        padding: var(--by-space-2) 0;
        border-radius: var(--by-radius);
        background: var(--by-sunken);
        list-style: none;
        counter-reset: line;
      }
      li {
        display: flex;
        padding: 0.15em var(--by-space-2);
        border-inline-start: 3px solid transparent;
      }
      li::before {
        flex: 0 0 1.5em;
        color: var(--by-muted);
        content: counter(line);
        counter-increment: line;
      }
      li:is([data-line="idle"], [data-line="start"])::before {
        flex-basis: 3em;
      }
      li[aria-current="step"] {
        border-color: var(--by-accent);
        background: var(--by-accent-soft);
        color: var(--by-accent);
      }
      .rows {
        position: relative;
        max-height: 17em;
        overflow: auto;
      }
      td {
        padding-block: 0.15em;
      }
      thead {
        position: sticky;
        top: 0;
        background: var(--by-surface);
      }
      input {
        flex: 1 1 4em;
      }
      batchyard-stage {
        transition: opacity 0.4s;
      }
      batchyard-stage[inert] {
        opacity: 0.12;
      }
      .sentence {
        min-height: 4.2em;
      }
      @container (width < 560px) {
        .sentence {
          min-height: 7em;
        }
      }
    `,
  ];

  source: keyof typeof SOURCES = "example";
  private index = 0;
  private shown?: Working;
  private readonly working = new Derived(
    this,
    () => (this.source === "example" ? EXAMPLE : this.context.instance),
    work,
    (instance) => instance,
  );

  constructor() {
    super();
    new Glide(this);
    this.clock.speed = 2;
  }

  override willUpdate(): void {
    if (this.working.value === this.shown) return;
    [this.shown, this.index] = [this.working.value, 0];
    this.clock.pauseAt(0);
  }

  override updated(): void {
    const rows = this.renderRoot.querySelector(".rows");
    const lit = rows?.querySelector<HTMLElement>(".lit");
    if (rows && lit) rows.scrollTop = lit.offsetTop - rows.clientHeight / 2;
  }

  override render() {
    const { error } = this.working;
    const shown = error ? undefined : this.shown;
    return html`<div class="stack">
      <div class="row spread">
        ${segmented({ name: "Instance", options: optionsOf(SOURCES), value: this.source, change: this.setter("source") })}
        <p class="muted">${shown ? plantLine(shown.instance) : nothing}</p>
      </div>
      ${shown ? this.step(shown) : fault(error)}
    </div>`;
  }

  private step(working: Working) {
    const { steps, timeline, explanation } = working;
    const { index } = this;
    const step = steps[index];
    const [back, next] = [-1, 1].map((by) => () => this.go(this.index + by));
    return html`${
        explanation.outside.some((field) => field !== "capacity")
          ? html`<p class="note warn">
              The paper’s algorithm has one vehicle and free batches. Batchyard extends it: each job
              takes the vehicle that is free first, and batch costs are added at the end.
            </p>`
          : nothing
      }
      <div class="columns">
        <ol aria-label="Pseudocode">
          ${Object.entries(PSEUDOCODE).map(
            ([line, text]) =>
              html`<li data-line=${line} aria-current=${line === step.line ? "step" : nothing}>
                <span>${text}</span>
              </li>`,
          )}
        </ol>
        ${this.table(working, step)}
      </div>
      <div
        class="row"
        @keydown=${(event: KeyboardEvent) => claim(event, { ArrowLeft: back, ArrowRight: next })}
      >
        <button aria-disabled=${index === 0} @click=${back}>${icon("previous")} Back</button>
        <button class="primary" aria-disabled=${index === steps.length - 1} @click=${next}>
          Next ${icon("next")}
        </button>
        <input
          type="range"
          aria-label="Step"
          max=${steps.length - 1}
          .value=${live(String(index))}
          @input=${(event: Event) => this.go(Number(valueOf(event)))}
        />
        <span class="muted number">${index} of ${steps.length - 1}</span>
      </div>
      <p class="note sentence" role="status">${step.sentence}</p>
      <batchyard-stage
        ?inert=${!step.carried}
        .timeline=${timeline}
        .clock=${this.clock}
        .panels=${PANELS}
      ></batchyard-stage>`;
  }

  private table({ instance, explanation: { order }, timeline }: Working, step: Step) {
    const ranks = new Map(order.map((rank) => [rank.job, rank]));
    const rows = step.sorted ? order : instance.jobs.flatMap(({ id }) => ranks.get(id) ?? []);
    const row = ({ job, demand, ratio }: (typeof rows)[number], place: number) => {
      const { transportTime, weight } = jobOf(instance, job);
      const batch = timeline.job(job)?.batch.number ?? Infinity;
      const figures =
        place < step.rated ? [rounded(demand), ratio === null ? "∞" : rounded(ratio)] : ["", ""];
      return html`<tr data-glide class=${step.lit.includes(job) ? "lit" : nothing}>
        <td>${chip(instance, job)}</td>
        ${[
          formatNumber(transportTime),
          formatNumber(weight),
          ...figures,
          batch <= step.started ? batch : "",
        ].map((cell) => html`<td class="number">${cell}</td>`)}
      </tr>`;
    };
    return html`<div
      class="rows"
      tabindex="0"
      role="group"
      aria-label="Table of ratios"
      data-scrolls
    >
      <table>
        <thead>
          <tr>
            <th>Job</th>
            ${[math("τ_j"), math("w_j"), math("τ_j + τ + p/c"), "Ratio", "Batch"].map(
              (name) => html`<th class="number">${name}</th>`,
            )}
          </tr>
        </thead>
        <tbody>
          ${repeat(rows, (rank) => rank.job, row)}
        </tbody>
      </table>
    </div>`;
  }

  private go(index: number): void {
    const step = this.shown?.steps[index];
    if (!step) return;
    // One step forwards plays from the step before; anything else jumps.
    const from = index === this.index + 1 ? this.shown?.steps[this.index] : undefined;
    this.clock.pauseAt((from ?? step).time);
    this.clock.playTo(step.time);
    this.index = index;
    this.requestUpdate();
  }
}

define("batchyard-stepper", Stepper);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-stepper": Stepper;
  }
}
