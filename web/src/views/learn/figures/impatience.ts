import { html } from "lit";
import { state } from "lit/decorators.js";
import type { Result } from "#package";
import { type StagePart, Timeline } from "../../../figures/index.ts";
import { methodName, t } from "../../../text/index.ts";
import { define, Derived, span } from "../../../ui/index.ts";
import { fault } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import { analyse, bestName } from "../parts/analysis.ts";
import { letteredInstance } from "../parts/instances.ts";
import { plantSliders } from "./controls.ts";
import { LessonFigure } from "./lesson-figure.ts";
import { numberLineStyles } from "./number-line.ts";
import { ratioLine } from "./ratio-line.ts";

export const BATCH_TIMES = [1, 2, 3, 4, 6, 8, 10, 15, 20, 30, 50, 100, 200, 500, 1000];
const STOPS = { batchTime: BATCH_TIMES, capacity: span(2, 8) };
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
    const timeline = (name: string, result: Result) =>
      Timeline.of(
        instance,
        result,
        t("{name} costs {cost, number}", { name, cost: result.exact.cost }),
      );
    return html`<div class="stack">
      ${plantSliders(this.plant, STOPS, (changed) => (this.plant = changed))}
      <batchyard-stage
        .timeline=${timeline(methodName("paper"), paper)}
        .rival=${timeline(bestName(value), best)}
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
