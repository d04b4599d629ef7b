import { sourceOf } from "../features/import/source.ts";
import { controlUses, within } from "../ui/index.ts";
import { followClicker, isFromClicker } from "../views/common/clicker.ts";
import { keepFocusWithin } from "./focus-keeper.ts";

export interface InputHandlers {
  /** Gets each key that nothing within has claimed, outside dialogs, and a clicker's keys first. */
  onKey(event: KeyboardEvent): void;
  takesFiles(): boolean;
  takesPaste(event: ClipboardEvent): boolean;
  /** Called as a file is dragged over the element, and as it leaves. */
  onHover(over: boolean): void;
  open(source: Blob | string): void;
}

function listenForKeys(target: HTMLElement, { onKey }: InputHandlers, signal: AbortSignal): void {
  // A slide deck around us must not also act on a key that was meant for us.
  const keepFromHost = (event: KeyboardEvent) => controlUses(event) && event.stopPropagation();
  const pressed = (event: KeyboardEvent) => {
    if (!event.defaultPrevented && !within(event, "dialog")) onKey(event);
    keepFromHost(event);
  };
  // A presenter cannot move the focus, so a clicker comes before whichever control was used last.
  const clicked = (event: KeyboardEvent) => {
    if (!isFromClicker(event)) return;
    onKey(event);
    if (!event.defaultPrevented) followClicker(event);
  };
  target.addEventListener("keydown", clicked, { signal, capture: true });
  target.addEventListener("keydown", pressed, { signal });
  target.addEventListener("keypress", keepFromHost, { signal });
}

function listenForFiles(target: HTMLElement, handlers: InputHandlers, signal: AbortSignal): void {
  const { takesFiles, takesPaste, onHover } = handlers;
  const open = (event: Event, data: DataTransfer | null) => {
    if (!takesFiles() || event.defaultPrevented || !data || within(event, "dialog")) return;
    const source = sourceOf(data);
    if (source === undefined) return;
    event.preventDefault();
    handlers.open(source);
  };
  const dragged = (event: DragEvent) => {
    if (!takesFiles() || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    onHover(true);
  };
  const dropped = (event: DragEvent) => {
    onHover(false);
    open(event, event.dataTransfer);
    // Otherwise the browser would leave the page to show a file dropped on a dialog.
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  };
  const pasted = (event: ClipboardEvent) => takesPaste(event) && open(event, event.clipboardData);
  target.addEventListener("dragover", dragged, { signal });
  target.addEventListener("dragleave", () => onHover(false), { signal });
  target.addEventListener("drop", dropped, { signal });
  target.addEventListener("paste", pasted, { signal });
}

/** Keys, drops, pastes and the focus. */
export function listenForInput(
  target: HTMLElement,
  handlers: InputHandlers,
  signal: AbortSignal,
): void {
  keepFocusWithin(target, signal);
  listenForKeys(target, handlers, signal);
  listenForFiles(target, handlers, signal);
}
