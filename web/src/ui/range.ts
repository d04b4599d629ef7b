import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { hasTravelled, isSideways } from "./drag.ts";

export interface RangeInput {
  /** The least value is 0. */
  max: number;
  step?: "any";
  value: number;
  /** The value as a screen reader should say it. */
  spoken: string;
  change(value: number): void;
  /** Its accessible name, where no label goes round it. */
  name?: string;
  style?: string;
}

/** The sliders under a finger that may be about to scroll, each with the change that waits on that. */
const undecided = new WeakMap<EventTarget, (() => void) | undefined>();

/** A browser moves a slider as soon as it is touched. Only a tap or a sideways drag means that. */
function awaitIntent(press: PointerEvent): void {
  const input = press.currentTarget as HTMLInputElement;
  undecided.delete(input);
  if (press.pointerType === "mouse") return;
  undecided.set(input, undefined);
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: true };
  let scrolling = false;
  const decide = () => {
    listening.abort();
    if (!scrolling) undecided.get(input)?.();
    undecided.delete(input);
  };
  const moved = (pointer: PointerEvent) => {
    if (scrolling || !hasTravelled(press, pointer)) return;
    if (isSideways(press, pointer)) decide();
    else scrolling = true;
  };
  input.addEventListener("pointermove", moved, options);
  // The pointer is cancelled as the scroll begins, but the slider may hear the touch to its end.
  input.addEventListener("pointercancel", () => (scrolling = true), options);
  for (const end of ["pointerup", "touchend", "touchcancel", "keydown"]) {
    input.addEventListener(end, decide, options);
  }
}

/** The bare slider, from which every other is made. */
export function rangeInput(settings: RangeInput): TemplateResult {
  const { max, step, value, spoken, change, name, style = "" } = settings;
  const moved = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    const wanted = input.valueAsNumber;
    if (!undecided.has(input)) return change(wanted);
    undecided.set(input, () => change(wanted));
    input.valueAsNumber = value;
  };
  return html`<input
    type="range"
    aria-label=${name ?? nothing}
    aria-valuetext=${spoken}
    min="0"
    max=${max}
    step=${step ?? nothing}
    .value=${live(String(value))}
    .style=${`touch-action: pan-y pinch-zoom; ${style}`}
    @pointerdown=${awaitIntent}
    @input=${moved}
  />`;
}
