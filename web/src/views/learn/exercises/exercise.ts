import { css, html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { phraseOf } from "#internal";
import type { CompleteInstance, Plan } from "#package";
import type { StagePart } from "../../../figures/index.ts";
import type { Workspace } from "../../../state/workspace.ts";
import { type Phrase, say, sayRich, t } from "../../../text/index.ts";
import { define, Derived, emit, icon, Latest, Subscription, textInput } from "../../../ui/index.ts";
import { fault } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import "../figures/by-hand.ts";
import "../figures/order-row.ts";
import { jobTable } from "../parts/jobs.ts";
import { plantSentence } from "../parts/wording.ts";
import { readNumber } from "./read-number.ts";
import { draw, type Drawn, type Marking, type Task } from "./task.ts";

const PANELS: StagePart[] = ["chart"];

/** What the reader has done so far. */
interface Attempt {
  text?: string;
  order?: string[];
  plan?: Plan;
  marking?: Marking;
  /** Why the answer could not be marked. */
  refusal?: Phrase;
  hintOpen?: boolean;
  workedOpen?: boolean;
}

class Exercise extends LitElement {
  static override styles = [
    figureStyles,
    css`
      .question {
        font-size: var(--by-text-large);
      }
      input {
        width: 8em;
      }
      .blanks span {
        flex: 0 1 6em;
        height: 3em;
        border: 1px solid var(--by-line-strong);
        border-radius: var(--by-radius);
      }
      .worked {
        padding-top: var(--by-space-3);
        border-top: 1px solid var(--by-line);
      }
    `,
  ];

  @property({ attribute: false }) task!: Task;
  @property({ attribute: false }) seed!: number;
  /** Whether the worked answer has been seen, so that answers no longer count. */
  @property({ attribute: false }) spoiled = false;
  /** Set it on this instance, instead of the one that the seed gives. */
  @property({ attribute: false }) instance: CompleteInstance | undefined;
  @property({ attribute: false }) workspace!: Workspace;
  @state() private attempt: Attempt = {};
  #attempted: Drawn | undefined;
  readonly #checking = new Latest();
  readonly #drawn = new Derived(
    this,
    () => [this.task.practice, this.seed] as const,
    ([practice, seed], signal) => draw(practice, seed, signal),
  );

  constructor() {
    super();
    new Subscription(this, () => this.workspace);
  }

  override willUpdate(): void {
    if (this.#drawn.value === this.#attempted) return;
    this.#checking.cancel();
    [this.#attempted, this.attempt] = [this.#drawn.value, {}];
  }

  #change(edit: Attempt): void {
    this.attempt = { ...this.attempt, ...edit };
  }

  override render() {
    const { value: drawn, error } = this.#drawn;
    if (!drawn) return fault(error);
    const { task } = this;
    const { hintOpen = false, workedOpen = false } = this.attempt;
    const reveal = () => {
      this.#change({ workedOpen: !workedOpen });
      emit(this, "revealed", drawn.seed);
    };
    return html`<div class="stack">
      <p class="question">${task.question(drawn)}</p>
      ${task.practice === "smith" ? nothing : html`<p>${plantSentence(drawn.instance)}</p>`}
      ${jobTable(drawn.instance)} ${task.form === "number" ? nothing : this.#answerField(drawn)}
      <div class="row">
        ${task.form === "number" ? this.#answerField(drawn) : nothing}
        <button class="primary" @click=${() => this.#check(drawn)}>
          ${icon("check")} ${t("Check")}
        </button>
        <button aria-expanded=${hintOpen} @click=${() => this.#change({ hintOpen: !hintOpen })}>
          ${t("Hint")}
        </button>
        <button aria-expanded=${workedOpen} @click=${reveal}>${t("Worked answer")}</button>
      </div>
      <div class="stack" role="status">${this.#verdict()}</div>
      ${
        hintOpen
          ? html`<p class="note" data-hint><b>${t("Hint.")}</b> ${sayRich(task.hint)}</p>`
          : nothing
      }
      ${workedOpen ? html`<div class="stack worked">${task.worked(drawn)}</div>` : nothing}
    </div>`;
  }

  #verdict() {
    const { marking, refusal } = this.attempt;
    if (!marking) return refusal ? html`<p class="note bad">${say(refusal)}</p>` : nothing;
    const { warning } = this.workspace.progress;
    return html`<p class="note ${marking.correct ? "good" : "warn"}">
        <b>${marking.correct ? t("Right.") : t("Not yet.")}</b> ${say(marking.remark)}
        ${this.spoiled ? t("You have seen the worked answer, so take another seed to score.") : nothing}
      </p>
      ${warning ? html`<p class="note warn" data-unrecorded>${say(warning)}</p>` : nothing}`;
  }

  /** The answer as it stands: what the reader has entered, or else what the exercise starts with. */
  #answerTo({ instance, paper }: Drawn) {
    const { text = "", order = instance.jobs.map((job) => job.id), plan = paper } = this.attempt;
    return { text, order, plan };
  }

  #answerField(drawn: Drawn) {
    const { text, order, plan } = this.#answerTo(drawn);
    const answer = (edit: Attempt) => {
      this.#checking.cancel();
      this.#change({ ...edit, marking: undefined, refusal: undefined });
    };
    switch (this.task.form) {
      case "number":
        return html`<label class="row">
          ${t("Your answer")}
          ${textInput({
            value: text,
            change: (typed) => answer({ text: typed }),
            mode: "decimal",
            keys: { Enter: () => this.#check(drawn) },
          })}
        </label>`;
      case "order": {
        // The order that the exercise starts with is no answer, so paper gets a blank for each place.
        const answered = this.attempt.order ?? this.attempt.marking;
        const blanks = html`<div class="row blanks paper-only">
          ${t("Your answer")} ${order.map(() => html`<span></span>`)}
        </div>`;
        return html`${answered ? nothing : blanks}<batchyard-order-row
            class=${answered ? "" : "screen-only"}
            .instance=${drawn.instance}
            .order=${order}
            @reordered=${({ detail }: HTMLElementEventMap["reordered"]) => answer({ order: detail })}
          ></batchyard-order-row>`;
      }
      case "plan":
        return html`<batchyard-by-hand
          .instance=${drawn.instance}
          .plan=${plan}
          .panels=${PANELS}
          @replanned=${({ detail }: HTMLElementEventMap["replanned"]) => answer({ plan: detail })}
        ></batchyard-by-hand>`;
    }
  }

  #mark(drawn: Drawn) {
    const { task } = this;
    const { text, order, plan } = this.#answerTo(drawn);
    if (task.form === "number") return task.mark(drawn, readNumber(text));
    return task.form === "order" ? task.mark(drawn, order) : task.mark(drawn, plan);
  }

  #check(drawn: Drawn): void {
    // Every check is reported, even one that an edit has overtaken and whose remark is not shown.
    const markAndReport = async () => {
      const marking = await this.#mark(drawn);
      emit(this, "marked", { seed: drawn.seed, correct: marking.correct });
      return marking;
    };
    void this.#checking.run(markAndReport, {
      done: (marking) => this.#change({ marking }),
      failed: (error) => this.#change({ refusal: phraseOf(error) }),
    });
  }
}

define("batchyard-exercise", Exercise);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-exercise": Exercise;
  }
  interface HTMLElementEventMap {
    marked: CustomEvent<{ seed: number; correct: boolean }>;
    /** The worked answer for this seed was opened or closed. */
    revealed: CustomEvent<number>;
  }
}
