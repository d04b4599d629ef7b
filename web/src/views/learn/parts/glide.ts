import type { ReactiveController, ReactiveElement } from "lit";
import { prefersReducedMotion } from "../../../figures/index.ts";

/** Lets the host's `[data-glide]` elements slide to their new places when they are reordered. */
export class Glide implements ReactiveController {
  private before = new Map<HTMLElement, [number, number]>();

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostUpdate(): void {
    const items = Array.from(
      this.host.shadowRoot?.querySelectorAll<HTMLElement>("[data-glide]") ?? [],
    );
    this.before = new Map(items.map((item) => [item, [item.offsetLeft, item.offsetTop]]));
  }

  hostUpdated(): void {
    if (prefersReducedMotion()) return;
    for (const [item, [left, top]] of this.before) {
      const [dx, dy] = [left - item.offsetLeft, top - item.offsetTop];
      if (dx === 0 && dy === 0) continue;
      item.animate({ translate: [`${dx}px ${dy}px`, "0 0"] }, { duration: 400, easing: "ease" });
    }
  }
}
