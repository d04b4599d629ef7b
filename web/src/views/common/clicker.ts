// A presenter's clicker sends Page Down for "next" and Page Up for "back", and has no other keys.

import { claim, clamp, isPageKey, within } from "../../ui/index.ts";

export type Direction = 1 | -1;

/** A figure that a clicker goes through step by step. */
export interface Steps {
  figure: Element;
  canStep(by: Direction): boolean;
  step(by: Direction): void;
}

/** What a view has for a clicker to go through. */
export interface Course {
  /** From the top of the view downwards. */
  figures?: readonly (Steps | null | undefined)[];
  /** Gives the action that turns to the next or the previous page, if there is one. */
  turn?(by: Direction): (() => void) | undefined;
}

/** The share of the screen by which one press scrolls. */
const PAGE_SHARE = 0.85;
/** A figure that is out of place by no more pixels than this is not worth a press of its own. */
const NUDGE = 24;
const USES_PAGE_KEYS = "dialog, [role=menu], textarea, batchyard-jobs";

const hasPage = (attribute = "") => document.querySelector(`batch-yard[page]${attribute}`) !== null;

/** A frame that is taller than the screen is a page to read, and no figure on a slide. */
const isFramedFigure = () => window.parent !== window && innerHeight <= screen.height && hasPage();

/** Whether a key may come from a clicker. If not, Page Up and Page Down are for scrolling. */
export function isFromClicker(event: KeyboardEvent): boolean {
  if (!isPageKey(event) || within(event, USES_PAGE_KEYS)) return false;
  return within(event, "batch-yard[presentation]") || hasPage("[presentation]") || isFramedFigure();
}

/** The box that is ours to scroll. A guest has none: the page belongs to its host. */
function scroller(): Element | null {
  const { fullscreenElement: full, scrollingElement } = document;
  return full?.matches("batch-yard") ? full : hasPage() ? scrollingElement : null;
}

/** How far to scroll to show all of a figure and its scroll margin, or to fill the screen with it. */
function distanceTo(figure: Element): number {
  const { top, bottom } = figure.getBoundingClientRect();
  const pastHead = top - parseFloat(getComputedStyle(figure).scrollMarginTop);
  const pastFoot = bottom - innerHeight;
  // A figure of the first screen is shown with all that stands above it.
  const scrolled = scroller()?.scrollTop ?? 0;
  if (scrolled > 0 && pastFoot + scrolled <= 0) return -scrolled;
  return clamp(0, Math.min(pastHead, pastFoot), Math.max(pastHead, pastFoot));
}

/** Scrolls as far as a figure that lies ahead. Steps one that is mostly in sight, and shows it whole. */
function stepping(steps: Steps, by: Direction): (() => void) | undefined {
  if (!steps.canStep(by)) return undefined;
  const { figure } = steps;
  const distance = distanceTo(figure);
  const ahead = by * distance;
  const approach = ahead > NUDGE ? scrolling(by, ahead) : undefined;
  const { top, bottom, height } = figure.getBoundingClientRect();
  const seen = Math.min(bottom, innerHeight) - Math.max(top, 0);
  if (approach || seen < Math.min(height, innerHeight) / 2) return approach;
  return () => {
    scroller()?.scrollBy(0, distance);
    steps.step(by);
  };
}

function scrolling(by: Direction, most = Infinity): (() => void) | undefined {
  const box = scroller();
  if (!box) return undefined;
  const room = by > 0 ? box.scrollHeight - box.clientHeight - box.scrollTop : box.scrollTop;
  const pixels = Math.min(most, PAGE_SHARE * innerHeight);
  return room > 1 ? () => box.scrollBy(0, by * pixels) : undefined;
}

/** Keys never leave a frame, so the deck around it is asked to move, in the words of reveal.js. */
function leaving(by: Direction): (() => void) | undefined {
  if (!isFramedFigure() || document.fullscreenElement) return undefined;
  return () => {
    window.parent.postMessage(JSON.stringify({ method: by > 0 ? "next" : "prev" }), "*");
    // The next press then reaches any host, also one that knows no such message.
    window.parent.focus();
  };
}

/** Takes the first of these that is possible: a step, a scroll, the next page, the next slide. */
export function followClicker(event: KeyboardEvent, { figures = [], turn }: Course = {}): boolean {
  if (!isFromClicker(event)) return false;
  // With nowhere left to go, the key must still not move a slider or a list that has the focus.
  const stay = scroller() !== null && (() => undefined);
  const step = (by: Direction) =>
    (by > 0 ? figures : figures.toReversed())
      .map((steps) => steps && stepping(steps, by))
      .find(Boolean);
  const go = (by: Direction) => step(by) ?? scrolling(by) ?? turn?.(by) ?? leaving(by) ?? stay;
  return claim(event, { PageDown: go(1), PageUp: go(-1) });
}
