import { claim } from "./keys.ts";

/** A press that travels fewer pixels than this is a click. A finger is less steady than a mouse. */
const THRESHOLD = { mouse: 5, touch: 10 };

export const hasTravelled = (press: PointerEvent, { x, y }: PointerEvent): boolean =>
  Math.hypot(x - press.x, y - press.y) >=
  THRESHOLD[press.pointerType === "touch" ? "touch" : "mouse"];

/** A finger that sets off up or down instead is about to scroll the page. */
export const isSideways = (press: PointerEvent, { x, y }: PointerEvent): boolean =>
  Math.abs(x - press.x) > Math.abs(y - press.y);

export interface DragHandlers {
  /** Called for each movement, once the press has become a drag. */
  moved(pointer: PointerEvent): void;
  /** Called once if the press became a drag: with the release, or without if it was called off. */
  ended?(release?: PointerEvent): void;
}

/**
 * Follows a press until its pointer is lifted. One that stays put remains a click; one that moves
 * becomes a drag, which `owner` captures and no click follows. Escape calls a drag off, and so does
 * the function returned.
 */
export function followDrag(
  press: PointerEvent,
  owner: Element,
  handlers: DragHandlers,
): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let dragging = false;

  const end = (release?: PointerEvent) => {
    if (listening.signal.aborted) return;
    listening.abort();
    if (!dragging) return;
    ignoreClick();
    handlers.ended?.(release);
  };
  const move = (pointer: PointerEvent) => {
    if (!dragging) {
      if (!hasTravelled(press, pointer)) return;
      dragging = true;
      owner.setPointerCapture(press.pointerId);
    }
    handlers.moved(pointer);
  };
  const ours = (act: (pointer: PointerEvent) => void) => (pointer: PointerEvent) => {
    if (pointer.pointerId === press.pointerId) act(pointer);
  };
  const cancel = () => end();

  window.addEventListener("pointermove", ours(move), options);
  window.addEventListener("pointerup", ours(end), options);
  window.addEventListener("pointercancel", ours(cancel), options);
  window.addEventListener("keydown", (key) => claim(key, { Escape: dragging && cancel }), options);
  return cancel;
}

/** Drops the click of the press in progress. A finger may send none, so the next press ends the wait. */
function ignoreClick(): void {
  const waiting = new AbortController();
  const options = { signal: waiting.signal, capture: true };
  const onClick = (click: MouseEvent) => {
    waiting.abort();
    const byPointer = click.detail > 0;
    if (!byPointer) return;
    click.preventDefault();
    click.stopPropagation();
  };
  window.addEventListener("click", onClick, options);
  window.addEventListener("pointerdown", () => waiting.abort(), options);
}
