import { html } from "lit";
import { type Plan, solve } from "#package";
import { formatNumber } from "../../../text/index.ts";
import { define, Derived } from "../../../ui/index.ts";
import { fault, readout } from "../../common/parts.ts";
import { analyse, bestName } from "../parts/analysis.ts";
import { EXAMPLE } from "../parts/instances.ts";
import "./by-hand.ts";
import { LessonFigure } from "./lesson-figure.ts";

const PANELS = ["chart", "curve"];

/** The example's cost as an area that the reader can shrink. */
class CostArea extends LessonFigure {
  plan?: Plan;
  private readonly given = new Derived(
    this,
    () => EXAMPLE,
    (instance, signal) =>
      Promise.all([solve(instance, { algorithm: "fifo" }), analyse(instance, signal)]),
  );

  override render() {
    if (!this.given.value) return fault(this.given.error);
    const [start, analysis] = this.given.value;
    const show = this.setter("plan");
    return html`<batchyard-by-hand
      .instance=${EXAMPLE}
      .plan=${this.plan ?? start}
      .panels=${PANELS}
      fitHeight="500"
      @answer=${({ detail }: CustomEvent<Plan>) => show(detail)}
    >
      ${readout(bestName(analysis), formatNumber(analysis.best.exact.cost))}
      <div><button @click=${() => show(undefined)}>Start again</button></div>
    </batchyard-by-hand>`;
  }
}

define("batchyard-cost-area", CostArea);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-cost-area": CostArea;
  }
}
