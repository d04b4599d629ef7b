// The one place that reads which key was pressed.

/** Actions by key, as in `Enter`, `Space`, `Shift+ArrowLeft` or `Ctrl+z`. Ctrl is also ⌘. */
export type KeyActions = Record<string, (() => unknown) | false | undefined>;

const FIELDS = "input, select, textarea";
const BUTTONS = "button, summary, a[href], [role=button]";
const BUTTON_KEYS = ["Space", "Enter"];
const SCROLL_KEYS = /^(Arrow|Page|Home$|End$)/;

/** The legacy code of a key that an input method has taken. */
const COMPOSING = 229;
const SYMBOLS_BY_PLACE: Partial<Record<string, string>> = { Minus: "-", Equal: "=" };

/** Safari ends a composition before the key that ends it arrives, which only its code then tells. */
const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === COMPOSING;

/** A key of another script, such as я or ๐, goes by the Latin character on the same key cap. */
function keyOf({ key = "", code = "", keyCode, ctrlKey, metaKey }: KeyboardEvent): string {
  if (key === " ") return "Space";
  if (/^[A-Z]\w+$/.test(key)) return key;
  if (/^\p{Script=Latin}$/u.test(key)) return key.toLowerCase();
  // Arabic and Thai put ASCII symbols on shifted letters. On Dvorak, such a key is no letter at all.
  const letter = String.fromCharCode(keyCode);
  if ((ctrlKey || metaKey) && /[A-Z]/.test(letter)) return letter.toLowerCase();
  if (/^[!-~]?$/.test(key)) return key;
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase() ?? SYMBOLS_BY_PLACE[code] ?? key;
}

/** Shift is part of a key's name, unless it is only how a keyboard types a symbol such as +. */
function nameOf(event: KeyboardEvent): string {
  const key = keyOf(event);
  const shift = event.shiftKey && /^[a-z]/i.test(key) ? "Shift+" : "";
  return `${event.ctrlKey || event.metaKey ? "Ctrl+" : ""}${shift}${key}`;
}

/** Runs the action for a key, if there is one, and keeps that key from everything further out. */
export function claim(event: KeyboardEvent, actions: KeyActions): boolean {
  const name = nameOf(event);
  const action = Object.hasOwn(actions, name) && actions[name];
  if (!action || event.altKey || isComposing(event)) return false;
  event.preventDefault();
  event.stopPropagation();
  action();
  return true;
}

export const isPageKey = (event: KeyboardEvent): boolean => keyOf(event).startsWith("Page");

/** Keeps the Escape that gives up a composition from closing the dialog around it too. */
export function keepComposingEscape(event: KeyboardEvent): void {
  if (isComposing(event) && keyOf(event) === "Escape") event.preventDefault();
}

/** Whether an event passes through an element that matches, in any shadow root. */
export const within = (event: Event, selector: string): boolean =>
  event.composedPath().some((node) => node instanceof Element && node.matches(selector));

export const withinField = (event: Event): boolean => within(event, FIELDS);

/** Whether the focused control, or the dialog or menu around it, has its own use for this key. */
export function controlUses(event: KeyboardEvent): boolean {
  if (keyOf(event) === "Tab") return false;
  if (within(event, `${FIELDS}, dialog, [role=menu], [data-scrolls]`)) return true;
  return BUTTON_KEYS.includes(keyOf(event)) && within(event, BUTTONS);
}

/**
 * Lets a button, a field or a scrolling box have the keys that the browser gives it, and nobody
 * else. Returns whether it did.
 */
export function keepNativeKey(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  if (!(target instanceof Element)) return false;
  const key = keyOf(event);
  const scrolls = target.matches("select, input[type=number], [data-scrolls]");
  const native = BUTTON_KEYS.includes(key)
    ? scrolls || target.matches("button")
    : scrolls && SCROLL_KEYS.test(key);
  if (native) event.stopPropagation();
  return native;
}

/** Whether a click asks for a new tab or window, or a download. */
export const isModified = (event: MouseEvent): boolean =>
  event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
