import { html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { decideThreePartition, type Decision } from "#internal";
import type { Reduction, ThreePartition } from "#package";
import { formatNumber, math, messageOf, phrase, rich, sayRich, t } from "../../text/index.ts";
import { define, emit, icon, jobChip, Latest } from "../../ui/index.ts";
import { fault } from "../common/parts.ts";
import { figureStyles } from "../common/styles.ts";
import { against, digits, digitStyles } from "./digits.ts";

const FIRST_SECONDS = 10;

const VERDICTS = {
  yes: {
    tone: "good",
    wording: phrase(`<b>Yes.</b> The solver found a schedule that costs exactly <m>Q</m>. Its
      batches, after job 0, are the triples.`),
  },
  no: {
    tone: "bad",
    wording: phrase(`<b>No.</b> The solver proved that every schedule costs more than <m>Q</m>, so
      these numbers have no partition.`),
  },
  undecided: {
    tone: "warn",
    wording: phrase(`<b>Undecided.</b> The search stopped with no schedule of cost <m>Q</m> and no
      bound above <m>Q</m>. That proves nothing either way.`),
  },
};

/** Lets the solver decide a puzzle. */
class Decider extends LitElement {
  static override styles = [figureStyles, digitStyles];

  @property({ attribute: false }) puzzle!: Required<ThreePartition>;
  @property({ attribute: false }) reduction!: Reduction;
  @state() private searching = false;
  @state() private decision?: Decision;
  @state() private failure: unknown;
  readonly #search = new Latest();
  #seconds = FIRST_SECONDS;
  #posed = "";

  /** A search that the reader walked away from is dropped: they did not ask for its verdict. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.searching) this.#clear();
  }

  protected override willUpdate(): void {
    const posed = String([this.puzzle.capacity, this.puzzle.numbers]);
    if (posed === this.#posed) return;
    this.#clear();
    [this.#posed, this.#seconds] = [posed, FIRST_SECONDS];
  }

  protected override render(): TemplateResult {
    const { decision, searching, failure } = this;
    const verdict = decision && VERDICTS[decision.verdict.answer];
    return html`<div class="stack">
      <div class="row">
        <button
          class=${searching ? "" : "primary"}
          @click=${() => (searching ? this.#search.stop() : this.#decide())}
        >
          ${icon(searching ? "stop" : "play")} ${this.#action()}
        </button>
      </div>
      <div role="status">
        ${searching ? html`<p class="note">${t("Searching…")}</p>` : nothing}
        ${verdict && html`<p class="note ${verdict.tone}">${sayRich(verdict.wording)}</p>`}
      </div>
      ${failure ? fault(messageOf(failure)) : nothing} ${decision && this.#evidence(decision)}
    </div>`;
  }

  #action(): string {
    if (this.searching) return t("Stop");
    if (this.decision?.verdict.answer !== "undecided") return t("Let the solver decide");
    return t("Search for {seconds, plural, one {# second} other {# seconds}}", {
      seconds: this.#seconds,
    });
  }

  #evidence({ verdict, result }: Decision): TemplateResult {
    const { threshold, target } = this.reduction;
    const table = digits([
      [t("Best cost"), against(verdict.cost, threshold)],
      [t("Lower bound"), against(result.exact.lowerBound, threshold)],
      [math("Q"), formatNumber(threshold)],
      [rich("cost − <m>Q</m>"), formatNumber(verdict.excess)],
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
          <button @click=${() => emit(this, "puzzle-regroup", order)}>
            ${icon("up")} ${t("Use these triples in step 3")}
          </button>
        </div>
      </div>
    </div>`;
  }

  #clear(): void {
    this.#search.cancel();
    this.searching = false;
    this.decision = this.failure = undefined;
  }

  #decide(): void {
    this.#clear();
    this.searching = true;
    const { numbers, capacity } = this.puzzle;
    void this.#search.run(
      ({ signal }) =>
        decideThreePartition({ numbers, capacity }, { timeLimit: this.#seconds, signal }),
      {
        done: (decision) => {
          [this.searching, this.decision] = [false, decision];
          if (decision.result.search?.stopped === "timeLimit") this.#seconds *= 3;
        },
        failed: (error) => ([this.searching, this.failure] = [false, error]),
      },
    );
  }
}

define("batchyard-decider", Decider);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-decider": Decider;
  }
  interface HTMLElementEventMap {
    /** The order of the partition that the solver found. */
    "puzzle-regroup": CustomEvent<number[]>;
  }
}
