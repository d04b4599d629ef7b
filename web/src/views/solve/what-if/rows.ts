import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { changeName, narrowedSaving } from "#internal";
import type { CompleteInstance, Saving } from "#package";
import { messageOf, say } from "../../../text/index.ts";
import { linearScale, type Scale } from "../../../ui/index.ts";
import { savingText } from "./saving-text.ts";
import { hasResult, type Trial } from "./trial.ts";

/** Solid as far as it is certain, and hatched over the range. A saving runs to the right. */
function bar(x: Scale, saving: Saving | undefined) {
  const [low, high] = [Number(saving?.atLeast ?? 0), Number(saving?.atMost ?? 0)];
  const part = (name: string, from: number, to: number) =>
    html`<i class=${name} .style=${`left: ${x(from)}%; width: ${x(to) - x(from)}%`}></i>`;
  return html`<span class="bar ${low >= 0 ? "good" : high <= 0 ? "bad" : ""}">
    ${part("sure", Math.min(high, 0), Math.max(low, 0))}${part("range", low, high)}
    ${saving && part("zero", 0, 0)}
  </span>`;
}

/** Each change with its bar, its saving in words, and what `acts` offers for it. */
export function rows(
  instance: CompleteInstance,
  cost: number,
  trials: Trial[],
  acts: (trial: Trial, name: string) => unknown,
) {
  const savings = trials.map((trial) =>
    hasResult(trial) ? narrowedSaving(instance, trial) : undefined,
  );
  const ends = savings.flatMap((saving) =>
    saving ? [saving.atLeast, saving.atMost].map(Number) : [],
  );
  const [least, most] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  const x = linearScale([least, most > least ? most : 1], [0, 100]);
  const row = (trial: Trial, index: number) => {
    const name = say(changeName(instance, trial.change));
    const saving = savings[index];
    const { amount = "…", share = "" } = saving ? savingText(saving, cost) : {};
    const words = trial.fault
      ? html`<span class="error">${messageOf(trial.fault)}</span>`
      : html`<span>${amount}</span>
          ${share ? html`<span class="muted">(${share})</span>` : nothing}`;
    return html`<li data-change=${trial.key}>
      <div class="name">${name}</div>
      ${bar(x, saving)}
      <span class="saving number">${words}</span>
      <span class="acts screen-only" role="group" aria-label=${name}>${acts(trial, name)}</span>
    </li>`;
  };
  return html`<ul class="changes">
    ${repeat(trials, ({ key }) => key, row)}
  </ul>`;
}
