import type { ReactiveController, ReactiveElement } from "lit";

/** A parent's children as Lit left them, each with its text. */
type Children = Map<Node, string | null>;

/** The parents that someone else has changed since Lit last wrote in them. */
const changed = new WeakMap<Node, Children>();
/** For each of Lit's markers, the parents to put back before it is next used. */
const waiting = new WeakMap<Node, Set<Node>>();

const WAYS_FROM_A_MARKER = ["parentNode", "nextSibling"] as const;

function putBack(parent: Node): void {
  const children = changed.get(parent);
  if (!children) return;
  changed.delete(parent);
  for (const node of [...parent.childNodes]) {
    if (!(node instanceof Element && children.has(node))) node.remove();
  }
  // Elements that are still in order are not moved, and so keep the focus.
  let next: Node | null = parent.firstChild;
  for (const [node, text] of children) {
    if (node.nodeValue !== text) node.nodeValue = text;
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
  }
}

/** Lit finds its place from a marker, a comment, and only when it has something new to write. */
function putBackOnUse(marker: Node, parent: Node, isWriting: () => boolean): void {
  const parents = waiting.get(marker) ?? new Set();
  waiting.set(marker, parents.add(parent));
  for (const way of WAYS_FROM_A_MARKER) {
    const get = () => {
      if (isWriting()) {
        parents.forEach(putBack);
        parents.clear();
      }
      return Reflect.get(Node.prototype, way, marker);
    };
    Object.defineProperty(marker, way, { get, configurable: true });
  }
}

const markersIn = (node: Node): Node[] =>
  node instanceof Comment ? [node] : [...node.childNodes].flatMap(markersIn);

/** Works back from these changes to what was there before them. */
function remember(records: MutationRecord[], isWriting: () => boolean): void {
  const lists = new Map<Node, Node[]>();
  const texts = new Map<Node, string | null>();
  // To add a node, or to move an element, takes nothing from Lit.
  const robbed = new Set<Node>();
  for (const record of records.toReversed()) {
    const { target, previousSibling, addedNodes, removedNodes } = record;
    if (record.type === "characterData") {
      texts.set(target, record.oldValue);
    } else {
      const list = lists.get(target) ?? [...target.childNodes];
      const at = previousSibling ? list.indexOf(previousSibling) + 1 : 0;
      lists.set(target, list.toSpliced(at, addedNodes.length, ...removedNodes));
      if ([...removedNodes].some((node) => node instanceof CharacterData)) robbed.add(target);
    }
  }
  for (const [parent, list] of lists) {
    if (!robbed.has(parent)) continue;
    const children =
      changed.get(parent) ?? new Map(list.map((node) => [node, texts.get(node) ?? node.nodeValue]));
    const markers = [...children.keys()]
      .filter((node) => node instanceof Comment || !parent.contains(node))
      .flatMap(markersIn);
    if (markers.length > 0) changed.set(parent, children);
    for (const marker of markers) putBackOnUse(marker, parent, isWriting);
  }
}

/**
 * Keeps an element live under a browser's translator, which swaps text nodes for its own and may
 * drop the markers between them. A translation stays until Lit has something new to write there.
 * Then that one parent gets its own children back, and the translator meets them afresh.
 */
export class SwappedText implements ReactiveController {
  #writing = false;
  readonly #remember = (records: MutationRecord[]) => remember(records, () => this.#writing);
  readonly #observer = new MutationObserver(this.#remember);

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostUpdate(): void {
    this.#remember(this.#observer.takeRecords());
    this.#observer.disconnect();
    this.#writing = true;
  }

  hostUpdated(): void {
    this.#writing = false;
    const everything = { subtree: true, childList: true, characterDataOldValue: true };
    this.#observer.observe(this.host.renderRoot, everything);
  }
}
