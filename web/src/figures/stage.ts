import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { formatMomentInFull, t } from "../text/index.ts";
import { base, claim, define, emit, Printing, within } from "../ui/index.ts";
import "./board/board.ts";
import type { Board, PlanChange } from "./board/board.ts";
import "./chart/curve.ts";
import "./chart/gantt.ts";
import type { Gantt } from "./chart/gantt.ts";
import { TimeWindow } from "./chart/time-window.ts";
import { Figure } from "./common/figure.ts";
import { runOf } from "./common/job-pointer.ts";
import "./details.ts";
import type { JobDetails } from "./details.ts";
import { Clock } from "./model/clock.ts";
import { Highlight } from "./model/highlight.ts";
import { exactTime } from "./model/narration.ts";
import type { Timeline } from "./model/timeline.ts";
import "./plant/plant.ts";
import { playbackKey } from "./playback/keys.ts";
import "./playback/player.ts";
import "./schedule-table.ts";
import { cardTop } from "./why/placing.ts";
import "./why/why.ts";

/** A figure that a stage can show. */
export type StagePart = "plant" | "player" | "chart" | "curve" | "table";

const DEFAULT_PANELS: readonly StagePart[] = ["plant", "player", "chart", "curve"];

/** The figures of one run, or of two one above the other, on one clock. */
export class Stage extends Figure {
  static override styles = [
    base,
    css`
      :host {
        display: block;
        min-width: 0;
      }
      .stage,
      .figures {
        display: flex;
        flex-direction: column;
        gap: var(--by-space-1);
        outline: none;
      }
      .stage {
        position: relative;
      }
      /* Each drawing starts from its least height, and they share out what is left. */
      .fitted > .drawing {
        flex: var(--stretch) 0 var(--least);
        min-height: 0;
        max-height: var(--most);
      }
      batchyard-board {
        padding-bottom: 2px;
        border-bottom: 1px solid var(--by-line);
      }
      .moment {
        margin: 0;
        break-after: avoid;
      }
      @media print {
        .stage,
        .figures {
          display: block;
          min-height: 0 !important;
        }
        .figures > .drawing {
          max-height: none;
          margin-top: var(--by-space-1);
        }
      }
    `,
  ];

  @property({ attribute: false }) panels?: readonly StagePart[] | undefined;
  /** Lets the user edit the plan of `timeline`. Each edit fires `plan-change`. */
  @property({ type: Boolean }) editable?: boolean;
  /** Gives reasons for the selected job or batch. A change that is tried fires `plan-change`. */
  @property({ attribute: false }) reasons?: "shown" | "tryable" | undefined;
  /** A CSS height for the drawings to stretch or shrink towards. The table comes below it. */
  @property({ attribute: false }) fitHeight?: string | undefined;

  @query("batchyard-board") private board!: Board | null;
  @query("batchyard-gantt") private gantt!: Gantt | null;
  @query("batchyard-job") private details!: JobDetails;
  /** Whether the card of reasons is open. */
  @state() private asked = false;
  #selected: unknown;
  readonly #view = new TimeWindow();
  readonly #printing = new Printing(this);

  protected override willUpdate(changed: PropertyValues<this>): void {
    this.clock ??= new Clock();
    this.highlight ??= new Highlight();
    this.leadClock(changed);
    // A job is also selected to edit it, in a table or on the board. A card would be in the way.
    const selected = this.highlight.selected ?? this.highlight.batch;
    if (selected !== this.#selected) {
      const isAsking = this.matches(":focus-within") && !this.board?.matches(":focus-within");
      this.asked = selected !== null && (this.asked || isAsking);
    }
    this.#selected = selected;
    // The zoom survives an edit, but not a change to another problem.
    const before = changed.get("timeline")?.instance;
    const now = this.timeline?.instance;
    if (before && (before.name !== now?.name || before.jobs.length !== now?.jobs.length))
      this.#view.reset();
  }

  protected override render(): unknown {
    const { timeline, rival, clock, fitHeight } = this;
    if (!timeline) return nothing;
    // Whichever job was last clicked or pointed at means nothing to the reader of a handout.
    const highlight = this.#printing.active ? undefined : this.highlight;
    const panels = this.panels ?? DEFAULT_PANELS;
    const show = (panel: StagePart, figure: () => unknown) =>
      panels.includes(panel) ? figure() : nothing;
    // A chart with no player and no plant beside it is a still picture.
    const moving = panels.includes("plant") || panels.includes("player") ? clock : undefined;
    // On paper the curve may fall on another sheet than the chart.
    const sharedAxis = panels.includes("chart") && !this.#printing.active;
    const board = () =>
      html`<batchyard-board
        .timeline=${timeline}
        .highlight=${highlight}
        .chart=${this.#findGantt}
        @plan-change=${this.#relay}
      ></batchyard-board>`;
    const player = () =>
      html`<batchyard-player
        class="screen-only"
        .timeline=${timeline}
        .rival=${rival}
        .clock=${clock}
      ></batchyard-player>`;
    const gantt = () =>
      html`<batchyard-gantt
        class="drawing"
        .timeline=${timeline}
        .rival=${rival}
        .clock=${moving}
        .highlight=${highlight}
        .view=${this.#view}
        .editable=${!!this.editable}
        ?batches=${!!this.reasons}
        @pointerdown=${this.#grab}
      ></batchyard-gantt>`;
    const curve = () =>
      html`<batchyard-curve
        class="drawing"
        .timeline=${timeline}
        .rival=${rival}
        .clock=${moving}
        .highlight=${highlight}
        .view=${this.#view}
        .sharedAxis=${sharedAxis}
      ></batchyard-curve>`;
    const table = () =>
      html`<batchyard-schedule .timeline=${timeline} .highlight=${highlight}></batchyard-schedule>`;
    const why = () =>
      html`<batchyard-why
        .timeline=${timeline}
        .rival=${rival}
        .highlight=${highlight}
        .tryable=${this.reasons === "tryable"}
        .place=${this.#place}
        .close=${this.#ask}
        @plan-change=${this.#relay}
      ></batchyard-why>`;
    return html`<div class="stage" tabindex="-1" @keydown=${this.#onKey}>
      <div
        class="figures ${fitHeight ? "fitted" : ""}"
        .style=${fitHeight ? `min-height: ${fitHeight}` : ""}
      >
        ${this.editable ? board() : nothing}
        ${this.#printing.active ? show("plant", () => this.#moment(timeline)) : nothing}
        ${show("plant", () => this.runs.map((run, index) => this.#plant(run, index, highlight)))}
        ${show("player", player)}${show("chart", gantt)}${show("curve", curve)}
        <batchyard-job
          .timeline=${timeline}
          .rival=${rival}
          .highlight=${highlight}
          .ask=${this.reasons && this.#ask}
          .asked=${this.asked}
        ></batchyard-job>
      </div>
      ${this.reasons && this.asked && highlight && this.selection ? why() : nothing}
      ${show("table", table)}
    </div>`;
  }

  /** Paper has no player to say what time it is. */
  #moment(timeline: Timeline): TemplateResult {
    const now = this.clock?.time ?? 0;
    const time = formatMomentInFull(exactTime(timeline, now) ?? now.toFixed(1), timeline.instance);
    return html`<p class="moment paper-only muted small">
      ${t("The plant at time {time}", { time })}
    </p>`;
  }

  #plant(run: Timeline, index: number, highlight: Highlight | undefined): TemplateResult {
    const tint = index > 0 ? "rival" : "accent";
    return html`<batchyard-plant
      class="drawing"
      data-run=${index}
      .timeline=${run}
      .rival=${this.runs[1 - index]}
      .clock=${this.clock}
      .highlight=${highlight}
      .tint=${this.rival && tint}
    ></batchyard-plant>`;
  }

  readonly #findGantt = (): Gantt | null => this.gantt;

  #grab(press: PointerEvent): void {
    if (runOf(press) !== 1) this.board?.grab(press);
  }

  readonly #ask = (): void => {
    this.asked = !this.asked;
    if (!this.asked) this.details.focusAsk();
  };

  /** The card floats, so that nothing moves under the pointer and a presentation still fits. */
  readonly #place = (card: HTMLElement): void => {
    const [stage, line] = [this.getBoundingClientRect(), this.details.box];
    const [plant, player, chart] = ["plant", "player", "gantt"].map((part) =>
      this.renderRoot.querySelector(`batchyard-${part}`)?.getBoundingClientRect(),
    );
    const bands = {
      stage,
      plant: plant ?? line,
      player: player ?? stage,
      chart: chart ?? line,
      line,
    };
    const top = cardTop(card.offsetHeight, bands, innerHeight);
    card.style.top = `${String(top - stage.top)}px`;
  };

  /** A figure's event stops at this shadow root, so that it never reaches a host page. */
  #relay({ detail }: CustomEvent<PlanChange>): void {
    emit(this, "plan-change", detail);
  }

  #onKey(event: KeyboardEvent): void {
    const { clock, highlight } = this;
    const clear = () => {
      if (within(event, "batchyard-why"))
        (event.currentTarget as HTMLElement).focus({ preventScroll: true });
      highlight?.select(null);
    };
    claim(event, { Escape: this.#selected != null && clear });
    if (clock && (this.panels ?? DEFAULT_PANELS).includes("player")) playbackKey(event, clock);
  }
}

define("batchyard-stage", Stage);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-stage": Stage;
  }
}
