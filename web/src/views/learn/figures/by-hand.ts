import { html, LitElement } from "lit";
import { type CompleteInstance, evaluate, type Plan } from "#package";
import { type PlanChange, type StagePart, Timeline } from "../../../figures/index.ts";
import { formatNumber } from "../../../text/index.ts";
import { define, Derived } from "../../../ui/index.ts";
import { fault, readout } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";

/** A plan to edit, with its cost. Fires `answer` with each new plan; the owner sets it back. */
class ByHand extends LitElement {
  static override properties = {
    instance: { attribute: false },
    plan: { attribute: false },
    panels: { attribute: false },
    fitHeight: { type: Number },
  };
  static override styles = figureStyles;

  declare instance: CompleteInstance;
  declare plan: Plan;
  declare panels: StagePart[];
  declare fitHeight?: number;
  private readonly timed = new Derived(
    this,
    () => ({ instance: this.instance, plan: this.plan }),
    async ({ instance, plan }) => Timeline.of(instance, await evaluate(instance, plan)),
  );

  override render() {
    const { value: timeline, error } = this.timed;
    if (!timeline) return fault(error);
    return html`<div class="stack">
      <batchyard-stage
        editable
        .timeline=${timeline}
        .panels=${this.panels}
        .fitHeight=${this.fitHeight}
        @plan-change=${({ detail }: CustomEvent<PlanChange>) =>
          this.dispatchEvent(new CustomEvent("answer", { detail: detail.plan }))}
      ></batchyard-stage>
      <div class="columns readouts">
        <div role="status">${readout("Your cost", formatNumber(timeline.result.exact.cost))}</div>
        <slot></slot>
      </div>
      ${fault(error)}
    </div>`;
  }
}

define("batchyard-by-hand", ByHand);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-by-hand": ByHand;
  }
}
