import type { ReactiveController, ReactiveElement } from "lit";
import { BASE_TEXT } from "../../ui/index.ts";

/** The width of an element and the size of its type, in pixels. It redraws when the width changes. */
export class Measure implements ReactiveController {
  width = 640;
  em = BASE_TEXT;
  // Redrawing can change the height, and doing so inside the observer's callback is an error.
  private readonly observer = new ResizeObserver(() => requestAnimationFrame(() => this.read()));

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }

  private read(): void {
    const width = this.host.clientWidth;
    const em = parseFloat(getComputedStyle(this.host).fontSize);
    if (width === 0 || (width === this.width && em === this.em)) return;
    [this.width, this.em] = [width, em];
    this.host.requestUpdate();
  }
}
