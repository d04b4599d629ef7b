import { claim, clamp, followDrag, isSideways, within } from "../../ui/index.ts";
import { jobOf } from "../common/job-pointer.ts";
import type { TimeWindow } from "./time-window.ts";

export const ZOOM_STEP = 2;

/** What the gestures need of a chart. */
export interface GestureTarget extends HTMLElement {
  readonly view: TimeWindow;
  /** Whether a press on a job belongs to the plan editor. */
  readonly editable: boolean;
  /** How far across the plot a pointer is: 0 at its left edge, 1 at its right. */
  shareAt(clientX: number): number;
  seekToShare(share: number): void;
  /** Selects the batch that was clicked, and says whether there was one. */
  pickBatch(click: MouseEvent): boolean;
  zoomBy(factor: number): void;
}

/**
 * Click to seek, or to select a batch; drag to scrub, or to pan once zoomed; pinch or Ctrl + wheel to zoom; and keys.
 * A plain wheel is left alone, so that the page still scrolls.
 */
export class ChartGestures {
  /** The last known x of each pointer that is down. */
  readonly #pointers = new Map<number, number>();

  constructor(private readonly chart: GestureTarget) {
    chart.addEventListener("pointerdown", this.#press);
    for (const type of ["pointerup", "pointercancel", "pointerleave"] as const) {
      chart.addEventListener(type, (event) => this.#pointers.delete(event.pointerId));
    }
    chart.addEventListener("touchmove", this.#touch, { passive: false });
    chart.addEventListener("click", this.#click, { capture: true });
    chart.addEventListener("wheel", this.#wheel, { passive: false });
    chart.addEventListener("keydown", this.#key);
  }

  #grabsJob(event: Event): boolean {
    return this.chart.editable && within(event, '[data-run="0"] [data-job]');
  }

  /** Browsers ignore `touch-action` on the shapes within an SVG, and would scroll instead of drag. */
  readonly #touch = (touch: TouchEvent): void => {
    if (touch.cancelable && this.#grabsJob(touch)) touch.preventDefault();
  };

  readonly #press = (press: PointerEvent): void => {
    const { chart } = this;
    if (press.button !== 0 || onButton(press) || this.#grabsJob(press)) return;
    this.#pointers.set(press.pointerId, press.x);
    let [before, sideways] = [press.x, false];
    followDrag(press, chart, {
      moved: (pointer) => {
        sideways ||= this.#pointers.size > 1 || isSideways(press, pointer);
        if (!sideways) return;
        this.#drag(pointer.pointerId, before, pointer.x);
        before = pointer.x;
      },
    });
  };

  #drag(pointerId: number, from: number, to: number): void {
    const { chart } = this;
    this.#pointers.set(pointerId, to);
    const other = [...this.#pointers].find(([id]) => id !== pointerId)?.[1];
    if (other !== undefined) {
      const apart = (x: number) => Math.max(20, Math.abs(x - other));
      chart.view.zoom(apart(to) / apart(from), chart.shareAt(other));
    } else if (chart.view.zoomed) {
      chart.view.pan(chart.shareAt(from) - chart.shareAt(to));
    } else {
      chart.seekToShare(chart.shareAt(to));
    }
  }

  readonly #click = (event: MouseEvent): void => {
    if (onButton(event) || jobOf(event) !== null || event.defaultPrevented) return;
    const share = this.chart.shareAt(event.clientX);
    if (!this.chart.pickBatch(event) && share >= 0) this.chart.seekToShare(share);
  };

  readonly #wheel = (event: WheelEvent): void => {
    const { chart } = this;
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    const sideways = event.shiftKey ? event.deltaX || event.deltaY : event.deltaX;
    if (event.ctrlKey || event.metaKey) {
      // A pinch on a touchpad sends many small steps and a mouse one large one.
      const step = clamp(event.deltaY * pixels, -50, 50);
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
    const pan = (widths: number) => chart.view.zoomed && (() => chart.view.pan(widths));
    const [earlier, later] = [pan(-0.25), pan(0.25)];
    claim(event, {
      "+": zoomIn,
      "=": zoomIn,
      "-": () => chart.zoomBy(1 / ZOOM_STEP),
      "0": () => chart.view.reset(),
      ArrowLeft: earlier,
      ArrowRight: later,
      "Shift+ArrowLeft": earlier,
      "Shift+ArrowRight": later,
    });
  };
}

const onButton = (event: Event) => within(event, "button");
