import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { faultsIn } from "../../features/messages/wording.ts";
import { isText, readSeed, seedAfter, writeSeed } from "../../state/seed.ts";
import { type Phrase, say, t } from "../../text/index.ts";
import { define, shared, textInput } from "../../ui/index.ts";

class SeedField extends LitElement {
  static override styles = [
    shared,
    css`
      /* The fault takes a line of its own in the row or grid around the field. */
      :host {
        display: contents;
      }
      .error {
        flex-basis: 100%;
        grid-column: 1 / -1;
      }
    `,
  ];

  @property({ attribute: false }) seed!: number;
  @property({ attribute: false }) change!: (seed: number) => void;
  /** What is in the field, while that is not simply `seed`. */
  @state() private typed: string | undefined;
  @state() private fault: Phrase | undefined;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("seed")) this.typed = this.fault = undefined;
  }

  readonly #take = (): void => {
    if (this.typed === undefined) return;
    try {
      const before = writeSeed(this.seed);
      const seed = readSeed(this.typed);
      this.typed = this.fault = undefined;
      if (writeSeed(seed) !== before) this.change(seed);
    } catch (error) {
      [this.fault] = faultsIn(error);
    }
  };

  protected override render(): TemplateResult {
    const { seed, fault } = this;
    const steps = {
      ArrowUp: () => this.change(seedAfter(seed)),
      ArrowDown: () => this.change(Math.max(0, seed - 1)),
    };
    const input = textInput({
      value: this.typed ?? writeSeed(seed),
      change: (text) => (this.typed = text),
      faultId: fault && "fault",
      keys: { Enter: this.#take, ...(!isText(seed) && steps) },
      left: this.#take,
    });
    return html`<label class="field" part="label"><span>${t("Seed")}</span> ${input}</label>
      ${fault ? html`<div id="fault" class="error" role="alert">${say(fault)}</div>` : nothing}`;
  }
}

define("batchyard-seed", SeedField);

/** A field for a seed. It takes any text and goes on showing it, and `change` gets its number. */
export const seedField = (seed: number, change: (seed: number) => void): TemplateResult =>
  html`<batchyard-seed .seed=${seed} .change=${change}></batchyard-seed>`;

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-seed": SeedField;
  }
}
