import { html } from "lit";
import { state } from "lit/decorators.js";
import type { StagePart } from "../../../figures/index.ts";
import { formatRatio, math, methodName, t } from "../../../text/index.ts";
import { define, Derived, span } from "../../../ui/index.ts";
import { fault } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import { analyse, bestName } from "../parts/analysis.ts";
import { letteredInstance } from "../parts/instances.ts";
import { costedRun } from "../parts/runs.ts";
import { plantSliders } from "./controls.ts";
import { LessonFigure } from "./lesson-figure.ts";
import { numberLineStyles } from "./number-line.ts";
import { ratioLine } from "./ratio-line.ts";

const BATCH_TIMES = [1, 2, 3, 4, 6, 8, 10, 15, 20, 30, 50, 100, 200, 500, 1000];
const STOPS = { batchTime: BATCH_TIMES, capacity: span(2, 6) };
const PANELS: StagePart[] = ["chart"];

/** The family on which Algorithm 1 tends to 2 − 1/c times the optimum. */
class Impatience extends LessonFigure {
  static override styles = [figureStyles, numberLineStyles];

  @state() private plant = { capacity: 4, batchTime: 15, returnTime: 1 };
  readonly #analysis = new Derived(
    this,
    () =>
      letteredInstance(
        this.plant,
        span(1, this.plant.capacity).map(() => [0, 1]),
      ),
    analyse,
  );

  override render() {
    const { value, error } = this.#analysis;
    if (!value) return fault(error);
    const { instance, paper, best } = value;
    const limit = 2 - 1 / instance.capacity;
    return html`<div class="stack">
      ${plantSliders(this.plant, STOPS, (changed) => (this.plant = changed))}
      <batchyard-stage
        .timeline=${costedRun(instance, methodName("paper"), paper)}
        .rival=${costedRun(instance, bestName(value), best)}
        .panels=${PANELS}
      ></batchyard-stage>
      ${ratioLine(t("Algorithm 1 ÷ optimum"), value.ratio, {
        name: math("2 − 1/c"),
        value: limit,
        text: formatRatio(limit),
        corner: "below left",
      })}
    </div>`;
  }
}

define("batchyard-impatience", Impatience);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-impatience": Impatience;
  }
}
