import { claim } from "../../ui/index.ts";
import { jobOf } from "../common/job-pointer.ts";
import type { TimeWindow } from "./time-window.ts";

/** A press that travels less than this many pixels is a click. */
export const DRAG_THRESHOLD = 5;
export const ZOOM_STEP = 2;

/** What the gestures need of a chart. */
export interface GestureTarget extends HTMLElement {
  readonly view: TimeWindow;
  /** Whether a press on a job belongs to the plan editor. */
  readonly editable: boolean;
  /** How far across the plot a pointer is: 0 at its left edge, 1 at its right. */
  shareAt(clientX: number): number;
  seekToShare(share: number): void;
  zoomBy(factor: number): void;
}

/**
 * Click to seek; drag to scrub, or to pan once zoomed; pinch or Ctrl + wheel to zoom; and keys.
 * A plain wheel is left alone, so that the page still scrolls.
 */
export class ChartGestures {
  /** The last known x of each pointer that is down. */
  readonly #pointers = new Map<number, number>();
  #dragged = false;

  constructor(private readonly chart: GestureTarget) {
    chart.addEventListener("pointerdown", this.#press);
    chart.addEventListener("pointermove", this.#move);
    for (const type of ["pointerup", "pointercancel", "pointerleave"] as const) {
      chart.addEventListener(type, (event) => this.#pointers.delete(event.pointerId));
    }
    chart.addEventListener("click", this.#click, { capture: true });
    chart.addEventListener("wheel", this.#wheel, { passive: false });
    chart.addEventListener("keydown", this.#key);
  }

  readonly #press = (event: PointerEvent): void => {
    this.#dragged = false;
    if (event.button !== 0 || onButton(event) || (this.chart.editable && jobOf(event) !== null))
      return;
    this.#pointers.set(event.pointerId, event.clientX);
  };

  readonly #move = (event: PointerEvent): void => {
    const { chart } = this;
    const before = this.#pointers.get(event.pointerId);
    if (before === undefined) return;
    if (!this.#dragged && Math.abs(event.clientX - before) < DRAG_THRESHOLD) return;
    this.#dragged = true;
    chart.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, event.clientX);

    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other !== undefined) {
      const apart = (x: number) => Math.max(20, Math.abs(x - other));
      chart.view.zoom(apart(event.clientX) / apart(before), chart.shareAt(other));
    } else if (chart.view.zoomed) {
      chart.view.pan(chart.shareAt(before) - chart.shareAt(event.clientX));
    } else {
      chart.seekToShare(chart.shareAt(event.clientX));
    }
  };

  readonly #click = (event: MouseEvent): void => {
    if (onButton(event)) return;
    const share = this.chart.shareAt(event.clientX);
    if (this.#dragged) event.preventDefault();
    else if (jobOf(event) === null && share >= 0 && !event.defaultPrevented)
      this.chart.seekToShare(share);
  };

  readonly #wheel = (event: WheelEvent): void => {
    const { chart } = this;
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    const sideways = event.shiftKey ? event.deltaX || event.deltaY : event.deltaX;
    if (event.ctrlKey || event.metaKey) {
      // A pinch on a touchpad sends many small steps and a mouse one large one.
      const step = Math.max(-50, Math.min(50, event.deltaY * pixels));
      chart.view.zoom(Math.exp(-step / 100), chart.shareAt(event.clientX));
    } else if (chart.view.zoomed && Math.abs(sideways) >= Math.abs(event.deltaY)) {
      chart.view.pan(chart.shareAt(sideways * pixels) - chart.shareAt(0));
    } else {
      return;
    }
    event.preventDefault();
  };

  readonly #key = (event: KeyboardEvent): void => {
    const { chart } = this;
    const zoomIn = () => chart.zoomBy(ZOOM_STEP);
    claim(event, {
      "+": zoomIn,
      "=": zoomIn,
      "-": () => chart.zoomBy(1 / ZOOM_STEP),
      "0": () => chart.view.reset(),
      ...(chart.view.zoomed && {
        ArrowLeft: () => chart.view.pan(-0.25),
        ArrowRight: () => chart.view.pan(0.25),
      }),
    });
  };
}

const onButton = (event: Event) =>
  event.composedPath().some((target) => target instanceof HTMLButtonElement);
