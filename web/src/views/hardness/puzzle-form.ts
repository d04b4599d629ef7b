import { css, html, LitElement } from "lit";
import { live } from "lit/directives/live.js";
import { drawThreePartition } from "#internal";
import { reduceThreePartition } from "#package";
import { math, messageOf } from "../../text/index.ts";
import { define, icon, slider, span, valueOf } from "../../ui/index.ts";
import { figureStyles } from "../common/styles.ts";
import { readNumbers } from "./puzzle.ts";

const TARGET = 100;

/** Typed or drawn numbers. Fires `pose` with them, and the seed, whenever they are an instance. */
class PuzzleForm extends LitElement {
  static override properties = {
    numbers: { attribute: false },
    seed: { attribute: false },
    refusal: { attribute: false },
    draft: { state: true },
    triples: { state: true },
  };
  static override styles = [
    figureStyles,
    css`
      input[type="text"] {
        font-size: var(--by-text-large);
        word-spacing: 0.3em;
      }
      .slider {
        flex: 0 1 12em;
        margin-inline-end: var(--by-space-3);
      }
    `,
  ];

  declare numbers: number[];
  declare seed: number;
  /** What is wrong with `numbers`, which may come from a link. */
  declare refusal?: string;
  /** What is typed, for as long as `numbers` are the ones in `over`. */
  declare private draft?: { text: string; over: string; error?: string };
  declare private triples: number;

  constructor() {
    super();
    this.triples = 3;
  }

  override render() {
    const draft = this.draft?.over === String(this.numbers) ? this.draft : undefined;
    const error = draft?.error ?? this.refusal;
    return html`<div class="stack">
      <label class="field">
        <span>The numbers ${math("a_1, a_2, …")}</span>
        <input
          type="text"
          autocomplete="off"
          spellcheck="false"
          aria-invalid=${error !== undefined}
          aria-describedby="about"
          .value=${live(draft?.text ?? this.numbers.join(" "))}
          @input=${this.type}
        />
      </label>
      <p id="about" aria-live="polite" class=${error ? "note bad" : "muted"}>
        ${error ?? html`<slot></slot>`}
      </p>
      <div class="row">
        ${slider(html`Triples to draw ${math("t")}`, span(2, 8), this.triples, (t) => (this.triples = t))}
        <button @click=${() => this.draw(true)}>${icon("dice")} Draw a yes-instance</button>
        <button @click=${() => this.draw(false)}>${icon("dice")} Draw a no-instance</button>
      </div>
    </div>`;
  }

  private type(event: Event): void {
    const text = valueOf(event);
    void this.pose(text, this.seed, async () => {
      const numbers = readNumbers(text);
      await reduceThreePartition({ numbers });
      return numbers;
    });
  }

  private draw(solvable: boolean): void {
    const seed = this.seed + 1;
    const options = { triples: this.triples, target: TARGET, solvable, seed };
    void this.pose(undefined, seed, () => drawThreePartition(options));
  }

  private async pose(typed: string | undefined, seed: number, find: () => Promise<number[]>) {
    const text = typed ?? this.numbers.join(" ");
    const draft = (this.draft = { text, over: String(this.numbers), error: this.draft?.error });
    try {
      const numbers = await find();
      if (this.draft !== draft) return;
      this.draft = typed === undefined ? undefined : { text, over: String(numbers) };
      this.numbers = numbers;
      this.dispatchEvent(new CustomEvent("pose", { detail: { numbers, seed } }));
    } catch (error) {
      if (this.draft === draft) this.draft = { ...draft, error: messageOf(error) };
    }
  }
}

define("batchyard-puzzle-form", PuzzleForm);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-puzzle-form": PuzzleForm;
  }
}
