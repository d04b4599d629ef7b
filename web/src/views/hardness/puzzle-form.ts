import { css, html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { drawThreePartition } from "#internal";
import { reduceThreePartition } from "#package";
import { seedAfter } from "../../state/options.ts";
import { messageOf, rich, t } from "../../text/index.ts";
import { define, emit, field, icon, Latest, slider, span, textInput } from "../../ui/index.ts";
import { figureStyles } from "../common/styles.ts";
import { readNumbers } from "./puzzle.ts";

const TARGET = 100;

export interface PosedNumbers {
  numbers: number[];
  seed: number;
}

/** Typed or drawn numbers. Fires `puzzle-pose` whenever they are an instance. */
class PuzzleForm extends LitElement {
  static override styles = [
    figureStyles,
    css`
      .field input {
        font-size: var(--by-text-large);
        word-spacing: 0.3em;
      }
      .slider {
        flex: 0 1 12em;
        margin-inline-end: var(--by-space-3);
      }
    `,
  ];

  @property({ attribute: false }) numbers!: number[];
  @property({ attribute: false }) seed!: number;
  /** What is wrong with `numbers`, which may come from a link. */
  @property({ attribute: false }) refusal?: string;
  /** What is in the field, once that is not simply `numbers`. */
  @state() private typed?: string;
  @state() private failure: unknown;
  @state() private triples = 3;
  /** The numbers that `typed` and `failure` go with. */
  #known = "";
  readonly #posing = new Latest();

  /** Numbers from elsewhere, such as a link, replace whatever was under way here. */
  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has("numbers") || String(this.numbers) === this.#known) return;
    this.#known = String(this.numbers);
    this.#posing.cancel();
    this.typed = this.failure = undefined;
  }

  protected override render(): TemplateResult {
    const error = this.failure ? messageOf(this.failure) : this.refusal;
    const input = textInput({
      value: this.typed ?? this.numbers.join(" "),
      change: (text) => this.#type(text),
      faultId: error !== undefined && "about",
    });
    const setTriples = (triples: number) => (this.triples = triples);
    return html`<div class="stack">
      ${field(rich("The numbers <m>a_1, a_2, …</m>"), input)}
      <p id="about" aria-live="polite" class=${error ? "note bad" : "muted"}>
        ${error ?? html`<slot></slot>`}
      </p>
      <div class="row">
        ${slider(rich("Triples to draw <m>t</m>"), span(2, 8), this.triples, setTriples)}
        <button @click=${() => this.#draw(true)}>
          ${icon("dice")} ${t("Draw a yes-instance")}
        </button>
        <button @click=${() => this.#draw(false)}>
          ${icon("dice")} ${t("Draw a no-instance")}
        </button>
      </div>
    </div>`;
  }

  #type(text: string): void {
    this.typed = text;
    const numbers = readNumbers(text);
    this.#pose(this.seed, () => reduceThreePartition({ numbers }).then(() => numbers));
  }

  #draw(solvable: boolean): void {
    this.typed = undefined;
    const [seed, triples] = [seedAfter(this.seed), this.triples];
    this.#pose(seed, () => drawThreePartition({ triples, target: TARGET, solvable, seed }));
  }

  #pose(seed: number, find: () => Promise<number[]>): void {
    void this.#posing.run(find, {
      done: (numbers) => {
        this.failure = undefined;
        this.numbers = numbers;
        this.#known = String(numbers);
        emit(this, "puzzle-pose", { numbers, seed });
      },
      failed: (error) => (this.failure = error),
    });
  }
}

define("batchyard-puzzle-form", PuzzleForm);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-puzzle-form": PuzzleForm;
  }
  interface HTMLElementEventMap {
    "puzzle-pose": CustomEvent<PosedNumbers>;
  }
}
