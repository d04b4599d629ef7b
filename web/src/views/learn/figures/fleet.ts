import { html } from "lit";
import { state } from "lit/decorators.js";
import { standingOf } from "#internal";
import { type CompleteInstance, type Result, solve } from "#package";
import { type StagePart, Timeline } from "../../../figures/index.ts";
import { formatNumber, formatPercent, methodName, t } from "../../../text/index.ts";
import { define, Derived, span } from "../../../ui/index.ts";
import { fault, readout } from "../../common/parts.ts";
import { analyse, bestName } from "../parts/analysis.ts";
import { letteredInstance } from "../parts/instances.ts";
import { plantSliders } from "./controls.ts";
import { LessonFigure } from "./lesson-figure.ts";

const JOBS = [
  [4, 5],
  [7, 4],
  [5, 2],
  [9, 3],
  [6, 4],
  [8, 1],
];
const STOPS = { vehicles: span(1, 4), batchCost: [0, 5, 10, 20, 30, 50, 75, 100, 150, 200] };
const PANELS: StagePart[] = ["plant", "player", "chart"];

function costParts({ summary, batches }: Result): string {
  return t(
    `{jobsCost, number} for the jobs + {batchingCost, number} for
    {count, plural, one {# batch} other {# batches}}`,
    {
      jobsCost: summary.weightedCompletion,
      batchingCost: summary.batchingCost,
      count: batches.length,
    },
  );
}

function comparison(result: Result, best: Result): string {
  const { above } = standingOf(result, [best]);
  const count = result.batches.length;
  return above > 0
    ? t("{percent} more, with {count, plural, one {# batch} other {# batches}}", {
        percent: formatPercent(above),
        count,
      })
    : t("the same, with {count, plural, one {# batch} other {# batches}}", { count });
}

async function withRebatched(instance: CompleteInstance, signal: AbortSignal) {
  const [analysis, rebatched] = await Promise.all([
    analyse(instance, signal),
    solve(instance, { algorithm: "rebatched" }),
  ]);
  return { ...analysis, rebatched };
}

/** The best schedule as vehicles are added and batches get a price. */
class Fleet extends LessonFigure {
  @state() private instance = letteredInstance(
    { capacity: 4, batchTime: 6, returnTime: 2, batchCost: 30 },
    JOBS,
  );
  readonly #analysis = new Derived(this, () => this.instance, withRebatched);

  override render() {
    const { value, error } = this.#analysis;
    if (!value) return fault(error);
    const { instance, paper, rebatched, best } = value;
    return html`<div class="stack">
      ${plantSliders(this.instance, STOPS, (changed) => (this.instance = changed))}
      <div class="columns readouts" role="status">
        ${readout(bestName(value), formatNumber(best.exact.cost), costParts(best))}
        ${[paper, rebatched].map((result) => readout(methodName(result.algorithm), formatNumber(result.exact.cost), comparison(result, best)))}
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
