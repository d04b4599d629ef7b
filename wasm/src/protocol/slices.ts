import type { Steps } from "../model/steps.ts";
import { nextTurn } from "./next-turn.ts";

/** Milliseconds for which long work keeps its thread before other messages are let in. */
export const SLICE = 4;

/** Takes the first step at once, and lets the thread do other things between later ones. */
export async function inSlices<Value>(steps: Steps<Value>): Promise<Value> {
  for (let pauseAt = performance.now() + SLICE; ;) {
    const { done, value } = steps.next();
    if (done) return value;
    if (performance.now() < pauseAt) continue;
    await nextTurn();
    pauseAt = performance.now() + SLICE;
  }
}
