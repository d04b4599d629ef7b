import { html, nothing } from "lit";
import { listed } from "#internal";
import { type CompleteInstance, type Explanation, generate } from "#package";
import { formatCompact, formatNumber, math } from "../../../text/index.ts";
import { define, Derived, icon, optionsOf, segmented, slider, span } from "../../../ui/index.ts";
import { fault, readout } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import { analyse, type Analysis, bestName } from "../parts/analysis.ts";
import { EXAMPLE, SOURCES } from "../parts/instances.ts";
import { rounded } from "../parts/jobs.ts";
import { LessonFigure } from "./lesson-figure.ts";
import { type Mark, numberLine, numberLineStyles } from "./number-line.ts";

const FAULTS: Record<Explanation["outside"][number], string> = {
  vehicles: "more than one vehicle",
  batchCost: "a batch cost",
  capacity: "capacity 1",
};

/** Labels have little room, so long figures are rounded, and say so. */
const LONGEST_LABEL = 1e6;
const label = (value: number) =>
  value < LONGEST_LABEL ? rounded(value) : `≈ ${formatCompact(value)}`;

function costLine(analysis: Analysis) {
  const { paper, best, explanation } = analysis;
  const { theorem } = explanation;
  const mark = (name: string, value: number, corner: Mark["corner"], source?: "paper"): Mark => ({
    name,
    value,
    text: label(value),
    corner,
    source,
  });
  const marks = [
    mark(bestName(analysis), best.cost, "above left"),
    mark("Algorithm 1", paper.cost, "above right"),
  ];
  if (theorem) {
    marks.unshift(mark("Lemma 2", theorem.lowerBound, "below left", "paper"));
    marks.push(mark("Bound (21)", theorem.upperBound, "below left", "paper"));
  }
  const most = Math.max(theorem?.upperBound ?? 0, 1.45 * paper.cost) || 1;
  return numberLine(
    [0, most],
    marks,
    theorem ? [theorem.lowerBound, theorem.upperBound] : undefined,
  );
}

function ratios(analysis: Analysis) {
  const { instance, explanation, ratio, best } = analysis;
  const { theorem, ownRatio, outside } = explanation;
  const proved = best.status === "optimal";
  return html`<div class="columns ratios">
      <div class="claim" data-source="classic" data-ratio="actual">
        <div class="source"><b>On this instance</b></div>
        ${readout(
          "Algorithm 1 ÷ optimum",
          `${proved ? "" : "≥ "}${rounded(ratio)}`,
          proved ? nothing : "The optimum is not proved, and may be lower.",
        )}
      </div>
      <div class="claim" data-source="paper" data-ratio="theorem">
        <div class="source"><b>From the paper</b> · Theorem 2</div>
        ${readout(
          html`Never above ${math("3β/(a + β)")}`,
          theorem?.ratio ? rounded(theorem.ratio) : "does not apply",
          theorem
            ? math(`a = ${formatNumber(theorem.a)}, β = ${formatNumber(theorem.beta)}`)
            : nothing,
        )}
      </div>
      <div class="claim" data-source="own" data-ratio="own">
        <div class="source"><b>Batchyard’s own</b></div>
        ${readout(
          html`Never above
          ${instance.capacity === 1 ? html`2, for ${math("c = 1")}` : math("3 − 2/c")}`,
          ownRatio ? rounded(ownRatio) : "does not apply",
        )}
      </div>
    </div>
    <div role="status">
      ${
        outside.length > 0
          ? html`<p class="note warn">
              <b>This instance is outside Theorem 2:</b> it has
              ${listed(outside.map((field) => FAULTS[field]))}. The theorem needs one vehicle, free
              batches and ${math("c ≥ 2")}, so the paper’s two bounds are not drawn.
            </p>`
          : theorem?.ratio === null
            ? html`<p class="note">
                Every time is 0, so every schedule costs 0 and there is no ratio.
              </p>`
            : nothing
      }
    </div>`;
}

/** The optimum and Algorithm 1, between the paper's two bounds. */
class Bounds extends LessonFigure {
  static override styles = [figureStyles, numberLineStyles];

  source: keyof typeof SOURCES = "example";
  instance = EXAMPLE;
  private seed = 0;
  private readonly analysis = new Derived(
    this,
    () => (this.source === "example" ? this.instance : this.context.instance),
    analyse,
    (instance) => instance,
  );

  private async drawJobs(): Promise<void> {
    const { jobs } = await generate({ jobs: 6, largest: 9, seed: ++this.seed });
    this.setter("instance")({ ...this.instance, jobs });
  }

  override render() {
    const { value, error } = this.analysis;
    const control = (name: unknown, field: keyof CompleteInstance, values: number[]) =>
      slider(name, values, Number(this.instance[field]), (chosen) =>
        this.setter("instance")({ ...this.instance, [field]: chosen }),
      );
    return html`<div class="stack">
      <div class="row spread">
        ${segmented({ name: "Instance", options: optionsOf(SOURCES), value: this.source, change: this.setter("source") })}
        ${this.source === "example" ? html`<button @click=${this.drawJobs}>${icon("dice")} Other jobs</button>` : nothing}
      </div>
      ${
        this.source === "example"
          ? html`<div class="columns sliders">
              ${control(html`Capacity ${math("c")}`, "capacity", span(1, 6))}
              ${control(html`Batch time ${math("p")}`, "batchTime", span(0, 30))}
              ${control(html`Return time ${math("τ")}`, "returnTime", span(0, 12))}
              ${control(html`Vehicles ${math("m")}`, "vehicles", span(1, 3))}
            </div>`
          : nothing
      }
      ${value && !error ? [costLine(value), ratios(value)] : fault(error)}
    </div>`;
  }
}

define("batchyard-bounds", Bounds);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-bounds": Bounds;
  }
}
