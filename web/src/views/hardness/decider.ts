import { html, LitElement, nothing } from "lit";
import { decideThreePartition, type Decision } from "#internal";
import type { Reduction, ThreePartition } from "#package";
import { formatNumber, math, messageOf } from "../../text/index.ts";
import { define, icon, jobChip } from "../../ui/index.ts";
import { fault } from "../common/parts.ts";
import { figureStyles } from "../common/styles.ts";
import { against, digits, digitStyles } from "./digits.ts";

const FIRST_SECONDS = 10;

/** Lets the solver decide a puzzle. Fires `regroup` with the order of the partition it found. */
class Decider extends LitElement {
  static override properties = {
    puzzle: { attribute: false },
    reduction: { attribute: false },
    decision: { state: true },
    search: { state: true },
    error: { state: true },
  };
  static override styles = [figureStyles, digitStyles];

  declare puzzle: Required<ThreePartition>;
  declare reduction: Reduction;
  declare private decision?: Decision;
  declare private search?: AbortController;
  declare private error?: string;
  private seconds = FIRST_SECONDS;
  private posed = "";

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.search?.abort();
  }

  override willUpdate(): void {
    const posed = String([this.puzzle.capacity, this.puzzle.numbers]);
    if (posed === this.posed) return;
    this.search?.abort();
    this.search = this.decision = this.error = undefined;
    [this.posed, this.seconds] = [posed, FIRST_SECONDS];
  }

  override render() {
    const { decision, search } = this;
    const again = decision?.verdict.answer === "undecided";
    return html`<div class="stack">
      <div class="row">
        <button
          class=${search ? "" : "primary"}
          @click=${search ? () => search.abort() : this.decide}
        >
          ${icon(search ? "stop" : "play")}
          ${search ? "Stop" : again ? `Search for ${this.seconds} seconds` : "Let the solver decide"}
        </button>
      </div>
      <div role="status">${search ? html`<p class="note">Searching…</p>` : this.verdict()}</div>
      ${fault(this.error)} ${decision ? this.evidence(decision) : nothing}
    </div>`;
  }

  private verdict() {
    const q = math("Q");
    switch (this.decision?.verdict.answer) {
      case "yes":
        return html`<p class="note good">
          <b>Yes.</b> The solver found a schedule that costs exactly ${q}. Its batches, after job 0,
          are the triples.
        </p>`;
      case "no":
        return html`<p class="note bad">
          <b>No.</b> The solver proved that every schedule costs more than ${q}, so these numbers
          have no partition.
        </p>`;
      case "undecided":
        return html`<p class="note warn">
          <b>Undecided.</b> The search stopped with no schedule of cost ${q} and no bound above
          ${q}. That proves nothing either way.
        </p>`;
      default:
        return nothing;
    }
  }

  private evidence({ verdict, result }: Decision) {
    const { threshold, target } = this.reduction;
    const table = digits([
      ["Best cost", against(verdict.cost, threshold)],
      ["Lower bound", against(result.exact.lowerBound, threshold)],
      [math("Q"), formatNumber(threshold)],
      [math("cost − Q"), formatNumber(verdict.excess)],
    ]);
    if (verdict.answer !== "yes") return table;
    const order = verdict.handovers.flatMap(({ members }) => members);
    const chip = (index: number) => jobChip(formatNumber(this.puzzle.numbers[index]), index + 1);
    return html`<div class="columns">
      ${table}
      <div class="stack">
        ${verdict.handovers.map(
          ({ members: [first, second, third] }) =>
            html`<p data-triple>
              ${chip(first)} + ${chip(second)} + ${chip(third)} = ${formatNumber(target)}
            </p>`,
        )}
        <div>
          <button @click=${() => this.dispatchEvent(new CustomEvent("regroup", { detail: order }))}>
            ${icon("up")} Use these triples in step 3
          </button>
        </div>
      </div>
    </div>`;
  }

  private async decide(): Promise<void> {
    const search = (this.search = new AbortController());
    this.error = this.decision = undefined;
    try {
      const { numbers, capacity } = this.puzzle;
      const decision = await decideThreePartition(
        { numbers, capacity },
        { timeLimit: this.seconds, signal: search.signal },
      );
      if (this.search !== search) return;
      this.decision = decision;
      if (decision.result.search?.stopped === "timeLimit") this.seconds *= 3;
    } catch (error) {
      if (this.search === search) this.error = messageOf(error);
    }
    if (this.search === search) this.search = undefined;
  }
}

define("batchyard-decider", Decider);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-decider": Decider;
  }
}
