import type { ReactiveElement } from "lit";
import { Subscription } from "../../ui/index.ts";
import type { Highlight } from "../model/highlight.ts";

/** The nearest `data-` attribute of this name on an event's path. */
export function dataOf(event: Event, name: "job" | "batch" | "run" | "lane"): string | null {
  for (const target of event.composedPath()) {
    const value = target instanceof Element ? target.getAttribute(`data-${name}`) : null;
    if (value !== null) return value;
  }
  return null;
}

/** The id of the job that an event is about. */
export const jobOf = (event: Event): string | null => dataOf(event, "job");

/** Which of the runs an event is in, if it is in one. */
export function runOf(event: Event): number | undefined {
  const run = dataOf(event, "run");
  return run === null ? undefined : Number(run);
}

/** Lights the job of any `[data-job]` under the pointer, and redraws the host when that changes. */
export class JobPointer extends Subscription {
  constructor(host: ReactiveElement, highlight: () => Highlight | undefined) {
    super(host, highlight);
    host.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "touch" && event.buttons === 0) highlight()?.point(jobOf(event));
    });
    host.addEventListener("pointerleave", () => highlight()?.point(null));
  }
}
