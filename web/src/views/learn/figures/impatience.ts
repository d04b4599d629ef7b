import { html } from "lit";
import { Timeline } from "../../../figures/index.ts";
import { formatNumber, math } from "../../../text/index.ts";
import { define, Derived, slider, span } from "../../../ui/index.ts";
import { fault } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import { analyse, bestName } from "../parts/analysis.ts";
import { lettered } from "../parts/instances.ts";
import { LessonFigure } from "./lesson-figure.ts";
import { numberLineStyles } from "./number-line.ts";
import { ratioLine } from "./ratio-line.ts";

export const BATCH_TIMES = [1, 2, 3, 4, 6, 8, 10, 15, 20, 30, 50, 100, 200, 500, 1000];
const PANELS = ["chart"];

/** The family on which Algorithm 1 tends to 2 − 1/c times the optimum. */
class Impatience extends LessonFigure {
  static override styles = [figureStyles, numberLineStyles];

  capacity = 4;
  batchTime = 15;
  private readonly analysis = new Derived(
    this,
    () =>
      lettered(
        { capacity: this.capacity, batchTime: this.batchTime, returnTime: 1 },
        span(1, this.capacity).map(() => [0, 1]),
      ),
    analyse,
  );

  override render() {
    const { value, error } = this.analysis;
    if (!value) return fault(error);
    const { instance, paper, best } = value;
    return html`<div class="stack">
      <div class="columns sliders">
        ${slider(html`Batch time ${math("p")}`, BATCH_TIMES, this.batchTime, this.setter("batchTime"))}
        ${slider(html`Capacity ${math("c")}`, span(2, 8), this.capacity, this.setter("capacity"))}
      </div>
      <batchyard-stage
        .timeline=${Timeline.of(instance, paper, `Algorithm 1 costs ${formatNumber(paper.exact.cost)}`)}
        .rival=${Timeline.of(instance, best, `${bestName(value)} costs ${formatNumber(best.exact.cost)}`)}
        .panels=${PANELS}
      ></batchyard-stage>
      ${ratioLine(value)}
    </div>`;
  }
}

define("batchyard-impatience", Impatience);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-impatience": Impatience;
  }
}
