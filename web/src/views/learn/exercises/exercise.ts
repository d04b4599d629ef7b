import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { parseField } from "#internal";
import type { Plan } from "#package";
import { messageOf } from "../../../text/index.ts";
import { claim, define, Derived, icon, valueOf } from "../../../ui/index.ts";
import { fault } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import "../figures/by-hand.ts";
import "../figures/order-row.ts";
import { jobTable, plantLine } from "../parts/jobs.ts";
import type { ExerciseId } from "./list.ts";
import { algorithmOrder, smith } from "./order-tasks.ts";
import { beat, optimum } from "./plan-tasks.ts";
import { algorithmCost, cost, guarantee } from "./number-tasks.ts";
import { type Marking, pose, type Posed, type Task } from "./task.ts";

const TASKS: Record<ExerciseId, Task> = {
  cost,
  smith,
  "algorithm-order": algorithmOrder,
  "algorithm-cost": algorithmCost,
  guarantee,
  beat,
  optimum,
};

const PANELS = ["chart"];

/** A decimal with a point or a comma, or one such divided by another. */
function readNumber(text: string): number {
  const [top, bottom = 1, extra] = text.split("/").map((part) => {
    const read = parseField("weight", part);
    return read.ok && part.trim() !== "" ? Number(read.value) : NaN;
  });
  if (extra !== undefined || !Number.isFinite(top / bottom)) {
    throw new Error("Type a number, such as 120, 2.5 or 5/2.");
  }
  return top / bottom;
}

/** What the reader has done so far. */
interface Attempt {
  text?: string;
  order?: string[];
  plan?: Plan;
  marking?: Marking;
  refusal?: string;
  hint?: boolean;
  worked?: boolean;
}

/**
 * One exercise. Fires `marked` with the seed and whether an answer was right, and `revealed` with
 * the seed when the worked answer is opened.
 */
class Exercise extends LitElement {
  static override properties = {
    exercise: {},
    seed: { type: Number },
    /** Whether the worked answer has been seen, so that answers no longer count. */
    spoiled: { type: Boolean },
    attempt: { state: true },
  };
  static override styles = [
    figureStyles,
    css`
      .question {
        font-size: var(--by-text-large);
      }
      input {
        width: 8em;
      }
      .worked {
        padding-top: var(--by-space-3);
        border-top: 1px solid var(--by-line);
      }
    `,
  ];

  declare exercise: ExerciseId;
  declare seed: number;
  declare spoiled: boolean;
  declare private attempt: Attempt;
  private attempted?: Posed;
  private readonly posed = new Derived(
    this,
    () => [TASKS[this.exercise].practice, this.seed] as const,
    ([practice, seed], signal) => pose(practice, seed, signal),
  );

  constructor() {
    super();
    this.attempt = {};
  }

  override willUpdate(): void {
    if (this.posed.value === this.attempted) return;
    [this.attempted, this.attempt] = [this.posed.value, {}];
  }

  private change(edit: Attempt): void {
    this.attempt = { ...this.attempt, ...edit };
  }

  override render() {
    const posed = this.posed.value;
    if (!posed) return fault(this.posed.error);
    const task = TASKS[this.exercise];
    const { marking, refusal, hint = false, worked = false } = this.attempt;
    const reveal = () => {
      this.change({ worked: !worked });
      this.dispatchEvent(new CustomEvent("revealed", { detail: posed.seed }));
    };
    return html`<div class="stack">
      <p class="question">${task.question(posed)}</p>
      ${task.practice === "smith" ? nothing : html`<p>${plantLine(posed.instance)}</p>`}
      ${jobTable(posed.instance)}
      ${task.form === "number" ? nothing : this.answerField(task, posed)}
      <div class="row">
        ${task.form === "number" ? this.answerField(task, posed) : nothing}
        <button class="primary" @click=${() => this.check(task, posed)}>
          ${icon("check")} Check
        </button>
        <button aria-expanded=${hint} @click=${() => this.change({ hint: !hint })}>Hint</button>
        <button aria-expanded=${worked} @click=${reveal}>Worked answer</button>
      </div>
      <div role="status">
        ${
          marking
            ? html`<p class="note ${marking.correct ? "good" : "warn"}">
                <b>${marking.correct ? "Right." : "Not yet."}</b> ${marking.comment}
                ${this.spoiled ? "You have seen the worked answer, so take another seed to score." : nothing}
              </p>`
            : refusal && html`<p class="note bad">${refusal}</p>`
        }
      </div>
      ${hint ? html`<p class="note" data-hint><b>Hint.</b> ${task.hint}</p>` : nothing}
      ${worked ? html`<div class="stack worked">${task.worked(posed)}</div>` : nothing}
    </div>`;
  }

  /** The answer as it stands: what the reader has entered, or else what the exercise starts with. */
  private answerTo({ instance, paper }: Posed) {
    const { text = "", order = instance.jobs.map((job) => job.id), plan = paper } = this.attempt;
    return { text, order, plan };
  }

  private answerField(task: Task, posed: Posed) {
    const { text, order, plan } = this.answerTo(posed);
    const answer = (edit: Attempt) =>
      this.change({ ...edit, marking: undefined, refusal: undefined });
    switch (task.form) {
      case "number":
        return html`<label class="row">
          Your answer
          <input
            inputmode="decimal"
            autocomplete="off"
            .value=${live(text)}
            @input=${(event: Event) => answer({ text: valueOf(event) })}
            @keydown=${(event: KeyboardEvent) => claim(event, { Enter: () => void this.check(task, posed) })}
          />
        </label>`;
      case "order":
        return html`<batchyard-order-row
          .instance=${posed.instance}
          .order=${order}
          @answer=${({ detail }: CustomEvent<string[]>) => answer({ order: detail })}
        ></batchyard-order-row>`;
      case "plan":
        return html`<batchyard-by-hand
          .instance=${posed.instance}
          .plan=${plan}
          .panels=${PANELS}
          @answer=${({ detail }: CustomEvent<Plan>) => answer({ plan: detail })}
        ></batchyard-by-hand>`;
    }
  }

  private async check(task: Task, posed: Posed): Promise<void> {
    const given = this.answerTo(posed);
    try {
      const marking = await (task.form === "number"
        ? task.mark(posed, readNumber(given.text))
        : task.form === "order"
          ? task.mark(posed, given.order)
          : task.mark(posed, given.plan));
      // The answer may have been edited while the core was costing it.
      const same = JSON.stringify(given) === JSON.stringify(this.answerTo(posed));
      if (same && posed === this.attempted) this.change({ marking });
      this.dispatchEvent(
        new CustomEvent("marked", { detail: { seed: posed.seed, correct: marking.correct } }),
      );
    } catch (error) {
      this.change({ refusal: messageOf(error) });
    }
  }
}

define("batchyard-exercise", Exercise);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-exercise": Exercise;
  }
}
