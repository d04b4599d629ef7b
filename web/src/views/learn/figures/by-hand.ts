import { html, LitElement } from "lit";
import { property } from "lit/decorators.js";
import { type CompleteInstance, evaluate, type Plan } from "#package";
import { type PlanChange, type StagePart, Timeline } from "../../../figures/index.ts";
import { formatNumber, t } from "../../../text/index.ts";
import { define, Derived, emit } from "../../../ui/index.ts";
import { fault, readout } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";

/** A plan to edit, with its cost. */
class ByHand extends LitElement {
  static override styles = figureStyles;

  @property({ attribute: false }) instance!: CompleteInstance;
  @property({ attribute: false }) plan!: Plan;
  @property({ attribute: false }) panels!: StagePart[];
  @property() fitHeight: string | undefined;
  readonly #timeline = new Derived(
    this,
    () => ({ instance: this.instance, plan: this.plan }),
    async ({ instance, plan }) => Timeline.of(instance, await evaluate(instance, plan)),
  );

  override render() {
    const { value: timeline, error } = this.#timeline;
    if (!timeline) return fault(error);
    return html`<div class="stack">
      <batchyard-stage
        editable
        .timeline=${timeline}
        .panels=${this.panels}
        .fitHeight=${this.fitHeight}
        @plan-change=${({ detail }: CustomEvent<PlanChange>) =>
          emit(this, "replanned", detail.plan)}
      ></batchyard-stage>
      <div class="columns readouts">
        <div role="status">
          ${readout(t("Your cost"), formatNumber(timeline.result.exact.cost))}
        </div>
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
  interface HTMLElementEventMap {
    /** The reader has edited the plan. It shows once the owner sets it back. */
    replanned: CustomEvent<Plan>;
  }
}
