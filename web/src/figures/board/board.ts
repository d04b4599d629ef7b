import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Plan } from "#package";
import { t } from "../../text/index.ts";
import {
  base,
  buttons,
  chips,
  claim,
  clamp,
  colourIndex,
  define,
  emit,
  fields,
  followDrag,
  icon,
  keepNativeKey,
  px,
  Subscription,
} from "../../ui/index.ts";
import type { Drop, DropZone } from "../common/drop.ts";
import { Figure } from "../common/figure.ts";
import { jobOf } from "../common/job-pointer.ts";
import { Highlight } from "../model/highlight.ts";
import { jobLabel } from "../model/job-labels.ts";
import type { Point } from "../model/sizes.ts";
import type { MoveOutcome } from "./arrangement.ts";
import { boardDrop } from "./board-drop.ts";
import { boardStyles } from "./board-styles.ts";
import { PlanEditor } from "./editor.ts";
import { RovingFocus } from "./roving-focus.ts";
import { renderActions, renderStatus } from "./toolbar.ts";
import { renderTrays } from "./trays.ts";

/** A longer plan is shown this many jobs at a time. */
const PAGE = 24;

export interface PlanChange {
  plan: Plan;
}

/** A job in the air: where it is, where it would land, and what would come of that. */
interface Drag extends Point {
  job: string;
  drop: Drop | undefined;
  outcome: MoveOutcome | undefined;
}

const keysHint = (vehicles: number) =>
  vehicles > 1
    ? t(`Press Space to pick the job up or put it down. While it is up, the left and right arrows
      move it, and the up and down arrows change its vehicle.`)
    : t(`Press Space to pick the job up or put it down. While it is up, the left and right arrows
      move it.`);

/** The plan, to edit by mouse, touch or keys. It fires `plan-change` with each new plan. */
export class Board extends Figure implements DropZone {
  static override styles = [base, buttons, fields, chips, boardStyles];

  /** Finds a chart of the same plan, on which jobs can be dropped too. */
  @property({ attribute: false }) chart: () => DropZone | null = () => null;

  readonly #editor = new PlanEditor((plan) => emit(this, "plan-change", { plan }));
  readonly #focus = new RovingFocus(this);
  @state() private drag: Drag | undefined;
  #cancelDrag: (() => void) | undefined;
  /** The rank of the first job shown. */
  @state() private first = 0;
  #followed = -1;
  #explained: MoveOutcome | undefined;

  constructor() {
    super();
    new Subscription(this, () => this.#editor);
    this.addEventListener("keydown", keepNativeKey);
  }

  /** Starts to drag the job that was pressed, here or in another figure. */
  grab(press: PointerEvent): void {
    const job = jobOf(press);
    if (job === null || press.button !== 0 || !press.isPrimary) return;
    this.#cancelDrag?.();
    const zones = [this, this.chart()];
    this.#cancelDrag = followDrag(press, this, {
      moved: ({ x, y }) => {
        const drop = zones.map((zone) => zone?.dropAt(job, x, y)).find(Boolean);
        const same = JSON.stringify(drop?.move) === JSON.stringify(this.drag?.drop?.move);
        const outcome = same ? this.drag?.outcome : drop && this.#editor.preview(drop.move);
        this.drag = { job, x, y, drop, outcome };
      },
      ended: (release) => {
        const move = release && this.drag?.drop?.move;
        this.drag = undefined;
        this.highlight?.point(null);
        this.#editor.attempt(move);
      },
    });
  }

  dropAt(job: string, clientX: number, clientY: number): Drop | undefined {
    return boardDrop(this.renderRoot, job, clientX, clientY);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cancelDrag?.();
  }

  get #selected(): string | undefined {
    return this.timeline?.job(this.highlight?.selected)?.id;
  }

  get #refusal(): MoveOutcome | undefined {
    const { outcome } = this.#editor;
    return !this.drag && outcome?.status === "declined" ? outcome : undefined;
  }

  /** Pinning cannot help from a chart below the board, or in a frame as tall as its content. */
  protected override updated(): void {
    const refusal = this.#refusal;
    if (!refusal || refusal === this.#explained) return;
    this.#explained = refusal;
    this.renderRoot.querySelector(".status")?.scrollIntoView({ block: "nearest" });
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    this.highlight ??= new Highlight();
    const before = changed.get("timeline");
    if (before && before.instance !== this.timeline?.instance) this.#cancelDrag?.();
    this.#editor.show(this.timeline);
    this.toggleAttribute("dragging", this.drag !== undefined);

    // The page turns to wherever the selected job goes.
    const total = this.timeline?.byBatch.length ?? 0;
    const rank =
      total > PAGE && this.#selected !== undefined
        ? this.#editor.order.indexOf(this.#selected)
        : -1;
    const hidden = rank < this.first || rank >= this.first + PAGE;
    if (rank >= 0 && rank !== this.#followed && hidden) this.first = rank - PAGE / 2;
    this.#followed = rank;
    this.first = clamp(this.first, 0, Math.max(0, total - PAGE));
  }

  protected override render(): unknown {
    const { timeline } = this;
    if (!timeline) return nothing;
    const editor = this.#editor;
    const selected = this.#selected;
    const trays = renderTrays({
      timeline,
      editor,
      first: this.first,
      count: PAGE,
      selected,
      pointed: this.highlight?.pointed,
      dragged: this.drag?.job,
    });
    return html`<div
        class="trays"
        role="toolbar"
        aria-label=${t("Your plan, batch by batch")}
        @pointerdown=${this.grab}
        @click=${this.#onClick}
        @keydown=${this.#onKey}
      >
        ${trays}
      </div>
      <div class="bar ${this.#refusal ? "pinned" : ""}">
        ${renderStatus(editor, selected, this.drag)}
        ${this.#pages(timeline.byBatch.length)}${renderActions(editor, selected)}
      </div>
      <span id="keys" hidden>${keysHint(editor.vehicles)}</span>
      ${this.drag ? this.#ghost(this.drag) : nothing}`;
  }

  #pages(total: number): unknown {
    if (total <= PAGE) return nothing;
    // Pages overlap, so that any two neighbours can be seen together.
    const turn = (by: number) => () => (this.first += by * (PAGE - 4));
    return html`<div class="pages">
      <button
        class="quiet"
        aria-label=${t("Show earlier jobs")}
        aria-disabled=${this.first === 0}
        @click=${turn(-1)}
      >
        ${icon("previous")}
      </button>
      <span class="number muted">
        ${t("Jobs {first, number}–{last, number} of {total, number}", { first: this.first + 1, last: this.first + PAGE, total })}
      </span>
      <button
        class="quiet"
        aria-label=${t("Show later jobs")}
        aria-disabled=${this.first + PAGE >= total}
        @click=${turn(1)}
      >
        ${icon("next")}
      </button>
    </div>`;
  }

  /** The job under the pointer, and a mark where it would land. */
  #ghost({ job, x, y, drop, outcome }: Drag): TemplateResult {
    const box = this.getBoundingClientRect();
    const index = this.timeline?.job(job)?.index ?? 0;
    // A slide deck may have scaled the page.
    const length = (pixels: number) => `${px((pixels * this.offsetWidth) / box.width)}px`;
    const at = (left: number, top: number) =>
      `left: ${length(left - box.left)}; top: ${length(top - box.top)};`;
    const mark = (area: DOMRect) =>
      html`<div
        class="mark ${area.width < 6 ? "line" : ""} ${outcome?.status === "declined" ? "refused" : ""}"
        .style=${`${at(area.x, area.y)} width: ${length(area.width)}; height: ${length(area.height)}`}
      ></div>`;
    return html`${drop && outcome?.status !== "unchanged" ? mark(drop.mark) : nothing}
      <div class="ghost" aria-hidden="true" .style=${at(clamp(x, box.left, box.right), y)}>
        <b data-colour=${colourIndex(index)}
          >${this.timeline && jobLabel(this.timeline.instance, index)}</b
        >
      </div>`;
  }

  #onClick(event: MouseEvent): void {
    const job = jobOf(event);
    if (job !== null) this.highlight?.toggle(job);
  }

  #onKey(event: KeyboardEvent): void {
    const job = jobOf(event);
    const editor = this.#editor;
    if (job === null || job !== this.#selected) {
      this.#focus.onKey(event);
      return;
    }
    claim(event, {
      ArrowLeft: () => editor.nudge(job, -1),
      ArrowRight: () => editor.nudge(job, 1),
      ArrowUp: () => editor.shiftVehicle(job, -1),
      ArrowDown: () => editor.shiftVehicle(job, 1),
      Escape: () => this.highlight?.select(null),
    });
  }
}

define("batchyard-board", Board);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-board": Board;
  }
  interface HTMLElementEventMap {
    "plan-change": CustomEvent<PlanChange>;
  }
}
