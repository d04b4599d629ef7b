import { css, html, nothing } from "lit";
import { query, state } from "lit/decorators.js";
import { wordedError } from "#internal";
import { type CompleteInstance, explain, solve } from "#package";
import { Clock, type StagePart, Timeline } from "../../../figures/index.ts";
import { phrase, sayRich, t } from "../../../text/index.ts";
import {
  claim,
  define,
  Derived,
  icon,
  Printing,
  slider,
  span,
  withinField,
} from "../../../ui/index.ts";
import type { Direction, Steps } from "../../common/clicker.ts";
import { fault } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import { Glide } from "../parts/glide.ts";
import { EXAMPLE } from "../parts/instances.ts";
import { plantSentence } from "../parts/wording.ts";
import { type InstanceSource, sourcePicker } from "./controls.ts";
import { LessonFigure } from "./lesson-figure.ts";
import { pseudocode, pseudocodeStyles } from "./pseudocode.ts";
import { ratioTable, ratioTableStyles } from "./ratio-table.ts";
import { stepsOf } from "./steps.ts";

/** Nobody steps through more, and the table would slow the page. */
const MOST_JOBS = 200;
const PANELS: StagePart[] = ["plant", "chart"];
const UNDECIDED_PANELS: StagePart[] = ["plant"];
const PRINTED_PANELS: StagePart[] = ["chart"];
/** What the code, the buttons and the sentence leave of a projector's height. */
const ROOM_ON_SCREEN = "calc(100vh - 27 * var(--by-text))";

/** At time 0 the first job is already on the road, which would give the order away. */
class BeforeTheStart extends Clock {
  override get time(): number {
    return -Number.MAX_SAFE_INTEGER;
  }
}

async function workThrough(instance: CompleteInstance) {
  const count = instance.jobs.length;
  if (count === 0 || count > MOST_JOBS) {
    throw wordedError(
      phrase(
        `Your instance in Solve has {count, plural, one {# job} other {# jobs}}. This figure steps
        through 1 to {most, number}.`,
        { count, most: MOST_JOBS },
      ),
    );
  }
  const [explanation, result] = await Promise.all([
    explain(instance),
    solve(instance, { algorithm: "paper" }),
  ]);
  const timeline = Timeline.of(instance, result);
  return { instance, explanation, timeline, steps: stepsOf(instance, explanation) };
}

type Working = Awaited<ReturnType<typeof workThrough>>;

/** Algorithm 1, forwards and backwards. */
class Stepper extends LessonFigure {
  static override styles = [
    figureStyles,
    pseudocodeStyles,
    ratioTableStyles,
    css`
      .stack {
        outline: none;
      }
      .slider {
        flex: 1 1 4em;
      }
      .slider > b {
        display: none;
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

  @state() private source: InstanceSource = "example";
  @state() private index = 0;
  @query(".rows") private rows!: HTMLElement | null;
  @query("tr.lit") private litRow!: HTMLElement | null;
  #shown: Working | undefined;
  readonly #beforeTheStart = new BeforeTheStart();
  readonly #printing = new Printing(this);
  readonly #working = new Derived(
    this,
    () => (this.source === "example" ? EXAMPLE : this.context.instance),
    workThrough,
    (instance) => instance,
  );

  constructor() {
    super();
    new Glide(this);
    this.clock.speed = 2;
  }

  get steps(): Steps {
    return {
      figure: this,
      canStep: (by) => this.#shown?.steps[this.index + by] !== undefined,
      step: (by) => this.#go(this.index + by),
    };
  }

  override willUpdate(): void {
    if (this.#working.value === this.#shown) return;
    [this.#shown, this.index] = [this.#working.value, 0];
    this.clock.pauseAt(0);
  }

  override updated(): void {
    const { rows, litRow } = this;
    if (rows && litRow) rows.scrollTop = litRow.offsetTop - rows.clientHeight / 2;
  }

  override render() {
    const { error } = this.#working;
    const shown = error ? undefined : this.#shown;
    return html`<div class="stack" tabindex="-1" @keydown=${this.#onKey}>
      <div class="row spread">
        ${sourcePicker(this.source, (source) => (this.source = source))}
        <p class="muted">${shown ? plantSentence(shown.instance) : nothing}</p>
      </div>
      ${shown ? this.#step(shown) : fault(error)}
    </div>`;
  }

  #step({ steps, timeline, explanation }: Working) {
    const { presenting, ownsScreen } = this.context;
    const printed = this.#printing.active;
    const index = printed ? steps.length - 1 : this.index;
    const [step, last] = [steps[index], steps.length - 1];
    const [back, next] = [-1, 1].map((by) => () => this.#go(this.index + by));
    return html`${
        explanation.outside.some((field) => field !== "capacity")
          ? html`<p class="note warn">
              ${t(`The paper’s algorithm has one vehicle and no price on batches. Batchyard extends it:
                each job takes the vehicle that is free first, and batch costs are added at the
                end.`)}
            </p>`
          : nothing
      }
      <div class="columns">
        ${pseudocode(step.line)} ${ratioTable(timeline, explanation.order, step)}
      </div>
      <div class="row screen-only">
        <button aria-disabled=${index === 0} @click=${back}>
          ${icon("previous")} ${t("Back")}
        </button>
        <button class="primary" aria-disabled=${index === last} @click=${next}>
          ${t("Next")} ${icon("next")}
        </button>
        ${slider(html`<span class="visually-hidden">${t("Step")}</span>`, span(0, last), index, (to) => this.#go(to))}
        <span class="muted number"
          >${t("{step, number} of {last, number}", { step: index, last })}</span
        >
      </div>
      <p class="note sentence screen-only" role="status">${sayRich(step.narration)}</p>
      <batchyard-stage
        .timeline=${timeline}
        .clock=${step.carried ? this.clock : this.#beforeTheStart}
        .fitHeight=${presenting && ownsScreen ? ROOM_ON_SCREEN : undefined}
        .panels=${printed ? PRINTED_PANELS : step.carried ? PANELS : UNDECIDED_PANELS}
      ></batchyard-stage>`;
  }

  #onKey(event: KeyboardEvent): void {
    const move = (by: Direction) => () => this.#go(this.index + by);
    // Past either end the page scrolls, but a slider would take Page Down for "back".
    const page = (by: Direction) => (this.steps.canStep(by) || withinField(event)) && move(by);
    claim(event, { ArrowLeft: move(-1), ArrowRight: move(1), PageUp: page(-1), PageDown: page(1) });
  }

  #go(index: number): void {
    const step = this.#shown?.steps[index];
    if (!step) return;
    // One step forwards plays from the step before; anything else jumps.
    const from = index === this.index + 1 ? this.#shown?.steps[this.index] : undefined;
    this.clock.pauseAt((from ?? step).time);
    this.clock.playTo(step.time);
    this.index = index;
  }
}

define("batchyard-stepper", Stepper);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-stepper": Stepper;
  }
}
