import { DRAG_THRESHOLD } from "../chart/gestures.ts";
import type { Move } from "./draft.ts";

/** What letting go here would do, and the place to mark, in the viewport's coordinates. */
export interface Drop {
  move: Move;
  mark: DOMRect;
}

export interface DropZone {
  dropAt(job: string, clientX: number, clientY: number): Drop | undefined;
}

export interface Drag {
  job: string;
  x: number;
  y: number;
  drop: Drop | undefined;
}

export interface DragHandlers {
  zones: DropZone[];
  moved(drag: Drag): void;
  /** Called once if the press became a drag; `drop` is missing if it was called off. */
  ended(drop: Drop | undefined): void;
}

/**
 * Follows a press on a job until the pointer is lifted. A press that stays put remains a click.
 * Escape calls the drag off. Returns a function that does so too.
 */
export function followDrag(
  press: PointerEvent,
  job: string,
  owner: Element,
  handlers: DragHandlers,
): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let drag: Drag | undefined;

  const end = (drop?: Drop) => {
    if (listening.signal.aborted) return;
    listening.abort();
    if (drag) handlers.ended(drop);
  };
  const onPointer = (
    type: "pointermove" | "pointerup" | "pointercancel",
    act: (event: PointerEvent) => void,
  ) => {
    const filtered = (event: PointerEvent) => {
      if (event.pointerId === press.pointerId) act(event);
    };
    window.addEventListener(type, filtered, options);
  };

  onPointer("pointermove", ({ clientX: x, clientY: y }) => {
    if (!drag && Math.hypot(x - press.clientX, y - press.clientY) < DRAG_THRESHOLD) return;
    // With the pointer captured, the click that ends the drag lands on no job and no chart.
    if (!drag) owner.setPointerCapture(press.pointerId);
    const drop = handlers.zones.map((zone) => zone.dropAt(job, x, y)).find(Boolean);
    drag = { job, x, y, drop };
    handlers.moved(drag);
  });
  onPointer("pointerup", () => end(drag?.drop));
  onPointer("pointercancel", () => end());
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== "Escape" || !drag) return;
    event.stopPropagation();
    end();
  };
  window.addEventListener("keydown", onKey, options);
  return () => end();
}
