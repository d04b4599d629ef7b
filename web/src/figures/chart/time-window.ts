import { clamp, Observable } from "../../ui/index.ts";

/** Deep enough to tell apart the jobs of the largest schedule, and well within a double. */
const DEEPEST_ZOOM = 1e7;

export interface TimeSpan {
  from: number;
  to: number;
}

/** The stretch of time that the charts show. It is kept as shares of the whole run. */
export class TimeWindow extends Observable {
  #start = 0;
  #share = 1;

  get zoomed(): boolean {
    return this.#share < 1;
  }

  /** A run that takes no time still gets an axis. */
  span(duration: number): TimeSpan {
    const whole = duration || 1;
    return { from: this.#start * whole, to: (this.#start + this.#share) * whole };
  }

  /** Magnifies by `factor`, holding still the point at `anchor` (0 is the left edge, 1 the right). */
  zoom(factor: number, anchor: number): void {
    const share = clamp(this.#share / factor, 1 / DEEPEST_ZOOM, 1);
    this.#set(this.#start + anchor * (this.#share - share), share > 0.999 ? 1 : share);
  }

  /** Moves later by this many widths of the window. */
  pan(widths: number): void {
    this.#set(this.#start + widths * this.#share, this.#share);
  }

  /** Turns the page if this point of the run, from 0 to 1, is out of sight. */
  reveal(point: number): void {
    if (point >= this.#start && point <= this.#start + this.#share) return;
    this.#set(point - 0.1 * this.#share, this.#share);
  }

  reset(): void {
    this.#set(0, 1);
  }

  #set(start: number, share: number): void {
    const inside = clamp(start, 0, 1 - share);
    if (inside === this.#start && share === this.#share) return;
    this.#start = inside;
    this.#share = share;
    this.notify();
  }
}
