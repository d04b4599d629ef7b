import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { generate } from "#package";
import { formatCompact, messageOf, methodName, t } from "../../../text/index.ts";
import { define, Derived, icon, Latest, span } from "../../../ui/index.ts";
import { fault } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import { analyse, type Analysis, bestName } from "../parts/analysis.ts";
import { EXAMPLE } from "../parts/instances.ts";
import { rounded } from "../parts/wording.ts";
import { type InstanceSource, plantSliders, sourcePicker } from "./controls.ts";
import { guarantees } from "./guarantees.ts";
import { LessonFigure } from "./lesson-figure.ts";
import { type Mark, numberLine, numberLineStyles } from "./number-line.ts";

const STOPS = {
  capacity: span(1, 6),
  batchTime: span(0, 30),
  returnTime: span(0, 12),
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
    mark(methodName("paper"), paper.cost, "above right"),
  ];
  if (theorem) {
    marks.unshift(mark(t("Floor"), theorem.lowerBound, "below left", "paper"));
    marks.push(mark(t("Ceiling"), theorem.upperBound, "below left", "paper"));
  }
  const most = Math.max(theorem?.upperBound ?? 0, 1.45 * paper.cost) || 1;
  return numberLine(
    [0, most],
    marks,
    theorem ? [theorem.lowerBound, theorem.upperBound] : undefined,
  );
}

/** The optimum and Algorithm 1, between the paper's floor and ceiling. */
class Bounds extends LessonFigure {
  static override styles = [figureStyles, numberLineStyles];

  @state() private source: InstanceSource = "example";
  @state() private example = EXAMPLE;
  @state() private failure: unknown;
  #seed = 0;
  readonly #drawing = new Latest();
  readonly #analysis = new Derived(
    this,
    () => (this.source === "example" ? this.example : this.context.instance),
    analyse,
    (instance) => instance,
  );

  readonly #drawJobs = () =>
    this.#drawing.run(() => generate({ jobs: 6, largest: 9, seed: ++this.#seed }), {
      done: ({ jobs }) => ([this.example, this.failure] = [{ ...this.example, jobs }, undefined]),
      failed: (error) => (this.failure = error),
    });

  override render() {
    const { value, error } = this.#analysis;
    const tunable = this.source === "example";
    return html`<div class="stack">
      <div class="row spread">
        ${sourcePicker(this.source, (source) => (this.source = source))}
        ${tunable ? html`<button @click=${this.#drawJobs}>${icon("dice")} ${t("Other jobs")}</button>` : nothing}
      </div>
      ${tunable ? plantSliders(this.example, STOPS, (changed) => (this.example = changed)) : nothing}
      ${this.failure ? fault(messageOf(this.failure)) : nothing}
      ${value && !error ? [costLine(value), guarantees(value)] : fault(error)}
    </div>`;
  }
}

define("batchyard-bounds", Bounds);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-bounds": Bounds;
  }
}
