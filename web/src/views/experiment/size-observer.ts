import type { ReactiveController, ReactiveElement } from "lit";

/** Reports the width of an element and the size of its type, in pixels, whenever it is resized. */
export class SizeObserver implements ReactiveController {
  // Redrawing can change the height, and doing so inside the observer's callback is an error.
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#read()));

  constructor(
    private readonly host: ReactiveElement,
    private readonly report: (width: number, em: number) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #read(): void {
    const width = this.host.clientWidth;
    if (width > 0) this.report(width, parseFloat(getComputedStyle(this.host).fontSize));
  }
}
