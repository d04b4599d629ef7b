/** Focuses what is no control, for as long as it has the focus and with no ring. */
function lendFocus(element: HTMLElement): void {
  if (!element.hasAttribute("tabindex") && element.tabIndex < 0) {
    element.tabIndex = -1;
    element.style.outline = "none";
    element.addEventListener("blur", () => element.removeAttribute("tabindex"), { once: true });
  }
  element.focus({ preventScroll: true });
}

/** A shadow host will not do: Tab would pass over all that is in it. */
const canHold = (node: unknown): node is HTMLElement =>
  node instanceof HTMLElement && node.isConnected && !node.shadowRoot;

/** Where a node stood: in which parent, and after which of its children. */
interface Place {
  parent: Node;
  after: Node | null;
}

/** What now stands in the innermost of these places that is left, or else that place's parent. */
function heirOf(places: Place[]): HTMLElement | undefined {
  const place = places.find(({ parent }) => canHold(parent));
  if (!place) return undefined;
  let next = place.after?.isConnected ? place.after.nextSibling : place.parent.firstChild;
  while (next && !(next instanceof Element)) next = next.nextSibling;
  return [next, place.parent].find(canHold);
}

/**
 * A control that goes away once used, such as Dismiss, would drop the focus to the top of the page,
 * where a guest hears no keys. This hands it to whatever has taken the control's place.
 */
export function keepFocusWithin(root: HTMLElement, signal: AbortSignal): void {
  let control: Node | undefined;
  let places: Place[] = [];
  const observer = new MutationObserver(() => {
    if (control?.isConnected) return;
    observer.disconnect();
    const heir = document.activeElement === document.body && heirOf(places);
    if (heir) lendFocus(heir);
  });
  // Some browsers blur a control just before they remove it.
  const left = ({ target }: Event) =>
    queueMicrotask(() => target === control && control.isConnected && observer.disconnect());

  const watch = (event: Event) => {
    observer.disconnect();
    const path = event.composedPath().filter((node) => node instanceof Node);
    const depth = path.findIndex((node) => node instanceof Element && node.matches(":focus"));
    if (depth < 0) return;
    const ancestors = path.slice(depth + 1, path.indexOf(root));
    control = path[depth];
    places = ancestors.map((parent, at) => ({ parent, after: path[depth + at].previousSibling }));
    for (const parent of ancestors) observer.observe(parent, { childList: true });
    control.addEventListener("blur", left, { once: true });
  };
  root.addEventListener("click", watch, { signal, capture: true });
  root.addEventListener("keydown", watch, { signal, capture: true });
  signal.addEventListener("abort", () => observer.disconnect());
}
