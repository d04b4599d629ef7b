import { claim, keepNativeKey, type KeyActions } from "../../ui/index.ts";
import type { Clock } from "../model/clock.ts";

/**
 * Space plays and pauses. The arrows step from event to event, or with Shift by a tenth of the run.
 * Home and End go to the ends.
 */
export function playbackKey(event: KeyboardEvent, clock: Clock): void {
  if (keepNativeKey(event)) return;
  const leap = (share: number) => () => clock.pauseAt(clock.time + share * clock.duration);
  const steps = (back: string, on: string): KeyActions => ({
    [back]: () => clock.previousEvent(),
    [on]: () => clock.nextEvent(),
    [`Shift+${back}`]: leap(-0.1),
    [`Shift+${on}`]: leap(0.1),
  });
  const onSlider = event.composedPath()[0] instanceof HTMLInputElement;
  claim(event, {
    Space: () => clock.toggle(),
    ...steps("ArrowLeft", "ArrowRight"),
    Home: () => clock.pauseAt(0),
    End: () => clock.pauseAt(clock.duration),
    // A presenter's clicker sends Page Down for "next", which a plain slider takes for "back".
    ...(onSlider && { ...steps("ArrowDown", "ArrowUp"), ...steps("PageUp", "PageDown") }),
  });
}
