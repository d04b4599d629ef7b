import { LitElement, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import { pause, Subscription, Visibility } from "../../ui/index.ts";
import type { Clock } from "../model/clock.ts";
import type { Highlight } from "../model/highlight.ts";
import type { TimedBatch, TimedJob, Timeline } from "../model/timeline.ts";
import { JobPointer } from "./job-pointer.ts";

/** From this many jobs, a figure draws a new schedule in a task of its own. */
const MANY_JOBS = 2000;

/** A view of one run, or of two, that shares a highlight with the other views. */
export class Figure extends LitElement {
  @property({ attribute: false }) timeline?: Timeline | undefined;
  /** A second run of the same instance, to compare with. */
  @property({ attribute: false }) rival?: Timeline | undefined;
  @property({ attribute: false }) clock?: Clock | undefined;
  @property({ attribute: false }) highlight?: Highlight | undefined;

  #drawn: Timeline | undefined;

  constructor() {
    super();
    new JobPointer(this, () => this.highlight);
  }

  /** Reading a large schedule and drawing every view of it at once would hold up the page. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const heavy =
      this.timeline !== this.#drawn && (this.timeline?.byBatch.length ?? 0) >= MANY_JOBS;
    this.#drawn = this.timeline;
    if (!heavy) return super.scheduleUpdate();
    return pause().then(() => super.scheduleUpdate());
  }

  /** Gives the clock these runs, but only when they are news: its owner may already have newer. */
  protected leadClock(changed: PropertyValues): void {
    const news = ["timeline", "rival", "clock"].some((name) => changed.has(name));
    if (news && this.timeline) this.clock?.follow(this.runs);
  }

  /** The selected batch, or the selected job with its batch, in the run that is meant. */
  protected get selection(): { run: Timeline; batch: TimedBatch; job?: TimedJob } | undefined {
    const { highlight, runs } = this;
    const run = runs.at(highlight?.run ?? 0) ?? runs.at(0);
    if (!highlight || !run) return undefined;
    const job = run.job(highlight.selected);
    // A change of plan may leave fewer batches.
    const batch = highlight.batch
      ? (run.batches.at(highlight.batch - 1) ?? run.batches.at(-1))
      : job?.batch;
    return batch && { run, batch, job };
  }

  protected get runs(): Timeline[] {
    if (!this.timeline) return [];
    return this.rival ? [this.timeline, this.rival] : [this.timeline];
  }
}

/** A figure that moves with the clock, but only while it is on screen. */
export class MovingFigure extends Figure {
  readonly #visibility: Visibility = new Visibility(this, () => {
    this.clock?.setVisible(this, this.#visibility.visible);
    if (this.#visibility.visible && this.hasUpdated) this.onTick();
  });

  constructor() {
    super();
    new Subscription(
      this,
      () => this.clock,
      () => {
        if (this.#visibility.visible || !this.clock?.playing) this.onTick();
      },
    );
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("clock")) return;
    (changed.get("clock") as Clock | undefined)?.setVisible(this, false);
    this.clock?.setVisible(this, this.#visibility.visible);
  }

  /** Called when the clock changes. */
  protected onTick(): void {
    this.requestUpdate();
  }
}
