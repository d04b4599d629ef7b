import { html } from "lit";
import { state } from "lit/decorators.js";
import { type Plan, solve } from "#package";
import type { StagePart } from "../../../figures/index.ts";
import { formatNumber, t } from "../../../text/index.ts";
import { define, Derived } from "../../../ui/index.ts";
import { fault, readout } from "../../common/parts.ts";
import { analyse, bestName } from "../parts/analysis.ts";
import { EXAMPLE } from "../parts/instances.ts";
import "./by-hand.ts";
import { LessonFigure } from "./lesson-figure.ts";

const PANELS: StagePart[] = ["chart", "curve"];

/** The example's cost as an area that the reader can shrink. */
class CostArea extends LessonFigure {
  @state() private plan: Plan | undefined;
  readonly #given = new Derived(
    this,
    () => EXAMPLE,
    (instance, signal) =>
      Promise.all([solve(instance, { algorithm: "fifo" }), analyse(instance, signal)]),
  );

  override render() {
    if (!this.#given.value) return fault(this.#given.error);
    const [start, analysis] = this.#given.value;
    return html`<batchyard-by-hand
      .instance=${EXAMPLE}
      .plan=${this.plan ?? start}
      .panels=${PANELS}
      fitHeight="500px"
      @replanned=${({ detail }: HTMLElementEventMap["replanned"]) => (this.plan = detail)}
    >
      ${readout(bestName(analysis), formatNumber(analysis.best.exact.cost))}
      <div><button @click=${() => (this.plan = undefined)}>${t("Start again")}</button></div>
    </batchyard-by-hand>`;
  }
}

define("batchyard-cost-area", CostArea);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-cost-area": CostArea;
  }
}
