import { html } from "lit";
import { Timeline } from "../../../figures/index.ts";
import { formatCount, formatNumber, formatPercent, math } from "../../../text/index.ts";
import { define, Derived, slider, span } from "../../../ui/index.ts";
import { fault, readout } from "../../common/parts.ts";
import { analyse, bestName } from "../parts/analysis.ts";
import { lettered } from "../parts/instances.ts";
import { LessonFigure } from "./lesson-figure.ts";

const JOBS = [
  [4, 5],
  [7, 4],
  [5, 2],
  [9, 3],
  [6, 4],
  [8, 1],
];
const PRICES = [0, 5, 10, 20, 30, 50, 75, 100, 150, 200];
const PANELS = ["plant", "player", "chart"];

/** The best schedule as vehicles are added and batches get a price. */
class Fleet extends LessonFigure {
  vehicles = 1;
  batchCost = 30;
  private readonly analysis = new Derived(
    this,
    () => {
      const { vehicles, batchCost } = this;
      return lettered({ vehicles, batchCost, capacity: 4, batchTime: 6, returnTime: 2 }, JOBS);
    },
    analyse,
  );

  override render() {
    const { value, error } = this.analysis;
    if (!value) return fault(error);
    const { instance, paper, best, ratio } = value;
    const { weightedCompletion, batchingCost } = best.summary;
    const batches = (count: number) => formatCount(count, "batch", "batches");
    return html`<div class="stack">
      <div class="columns sliders">
        ${slider(html`Vehicles ${math("m")}`, span(1, 4), this.vehicles, this.setter("vehicles"))}
        ${slider(html`Price of a batch ${math("λ")}`, PRICES, this.batchCost, this.setter("batchCost"))}
      </div>
      <div class="columns readouts" role="status">
        ${readout(
          bestName(value),
          formatNumber(best.exact.cost),
          `${formatNumber(weightedCompletion)} for the jobs + ${formatNumber(batchingCost)} for ${batches(best.batches.length)}`,
        )}
        ${readout(
          "Algorithm 1",
          formatNumber(paper.exact.cost),
          `${ratio > 1 ? `${formatPercent(ratio - 1)} more` : "the same"}, with ${batches(paper.batches.length)}`,
        )}
      </div>
      <batchyard-stage
        .timeline=${Timeline.of(instance, best)}
        .clock=${this.clock}
        .panels=${PANELS}
      ></batchyard-stage>
    </div>`;
  }
}

define("batchyard-fleet", Fleet);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-fleet": Fleet;
  }
}
