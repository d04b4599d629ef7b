import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { formatNumber } from "../../text/index.ts";
import { define } from "../../ui/index.ts";
import { type Heights, NARROW } from "../model/sizes.ts";
import { Chart } from "./chart.ts";
import { drawCurve, drawLitStripe } from "./curve-drawing.ts";
import { CurvePlot, NOTE_LINE } from "./curve-plot.ts";
import { AXIS_HEIGHT } from "./frame.ts";

/** The curve of unfinished weight, whose area is Σ wⱼCⱼ; with a rival, the saving between two. */
export class Curve extends Chart {
  static override properties = { ...Chart.properties, sharedAxis: { type: Boolean } };

  /** Leaves out the time axis, for when a Gantt chart stands directly above. */
  declare sharedAxis?: boolean;

  protected override heights(): Heights {
    const notes = this.width < NARROW ? NOTE_LINE * this.runs.length : 0;
    const extra = notes + (this.rival ? 20 : 0) + (this.sharedAxis ? 0 : AXIS_HEIGHT + 40);
    return { least: 76 + extra, natural: 140 + extra, most: 280 + extra };
  }

  protected override render(): TemplateResult {
    const { runs } = this;
    if (runs.length === 0) return this.canvas("Unfinished weight", () => nothing);
    const plot = new CurvePlot(this.frame, runs, this.height, !this.sharedAxis);
    const lit = this.highlight?.lit;
    const draw = () => svg`${guard([...this.inputs, this.sharedAxis], () => drawCurve(plot))}
      ${lit == null ? nothing : drawLitStripe(plot, lit)}`;
    const areas = runs.map(
      ({ label, result }) => `${formatNumber(result.summary.weightedCompletion)} for ${label}`,
    );
    const label = `Unfinished weight over time. The area under the curve is ${areas.join(" and ")}.`;
    return html`${this.canvas(label, draw)}${this.cursor(plot.top - 2, plot.bottom)}`;
  }
}

define("batchyard-curve", Curve);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-curve": Curve;
  }
}
