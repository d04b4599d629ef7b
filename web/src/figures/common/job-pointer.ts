import type { ReactiveElement } from "lit";
import { Subscription } from "../../ui/index.ts";
import type { Highlight } from "../model/highlight.ts";

/** The id of the job that an event is about: the nearest `data-job` on its path. */
export function jobOf(event: Event): string | null {
  for (const target of event.composedPath()) {
    const id = target instanceof Element ? target.getAttribute("data-job") : null;
    if (id !== null) return id;
  }
  return null;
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
