import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Phrase, say } from "../text/index.ts";
import { claim } from "./keys.ts";

export type Choice<Value> = readonly [value: Value, text: string];

interface ChoiceGroup<Value> {
  group: string;
  options: readonly Choice<Value>[];
}

export interface Select<Value> {
  options: readonly (Choice<Value> | ChoiceGroup<Value>)[];
  /** The first option shows if this is none of them. */
  value: Value | undefined;
  change(value: Value): void;
  /** Its accessible name, where no label goes round it. */
  name?: string;
  title?: string;
  /** The id of a text that explains the choice. */
  describedBy?: string;
  class?: string;
  /** Whether choosing does something, so that an arrow key must open the list and not choose. */
  acts?: boolean;
}

function openByArrows(event: KeyboardEvent): void {
  const open = () => {
    try {
      (event.target as HTMLSelectElement).showPicker();
    } catch {
      // Foreign frames and older browsers refuse. Space still opens the list.
    }
  };
  claim(event, { ArrowDown: open, ArrowUp: open, ArrowLeft: open, ArrowRight: open });
}

/** A drop-down list. It always shows `value`, so a choice that is refused springs back. */
export function select<Value extends string | number>(settings: Select<Value>): TemplateResult {
  const { options, value, change, name, title } = settings;
  const values = options.flatMap((entry) => ("group" in entry ? entry.options : [entry]));
  const shown = Math.max(
    0,
    values.findIndex(([own]) => own === value),
  );
  const option = (entry: Choice<Value>) =>
    html`<option value=${entry[0]} .selected=${live(entry === values[shown])}>${entry[1]}</option>`;
  const choose = (event: Event) => {
    const list = event.target as HTMLSelectElement;
    const [chosen] = values[list.selectedIndex];
    list.selectedIndex = shown;
    change(chosen);
  };
  return html`<select
    class=${settings.class ?? nothing}
    aria-label=${name ?? nothing}
    aria-describedby=${settings.describedBy ?? nothing}
    title=${title ?? nothing}
    @change=${choose}
    @keydown=${settings.acts ? openByArrows : nothing}
  >
    ${options.map((entry) =>
      "group" in entry
        ? html`<optgroup label=${entry.group}>${entry.options.map(option)}</optgroup>`
        : option(entry),
    )}
  </select>`;
}

/** A row of buttons of which one is pressed. */
export function segmented<Value extends string | number>(
  settings: Pick<Select<Value>, "value" | "change"> & {
    name: string;
    options: readonly Choice<Value>[];
  },
): TemplateResult {
  const { name, options, value, change } = settings;
  return html`<div class="segmented" role="group" aria-label=${name}>
    ${options.map(
      ([own, text]) =>
        html`<button aria-pressed=${own === value} @click=${() => change(own)}>${text}</button>`,
    )}
  </div>`;
}

/** The options for a table of phrases by value. */
export const optionsOf = <Value extends string>(table: Record<Value, Phrase>): Choice<Value>[] =>
  (Object.keys(table) as Value[]).map((value) => [value, say(table[value])]);
