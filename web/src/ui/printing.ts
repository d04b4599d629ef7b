import { html, nothing, type ReactiveController, ReactiveElement } from "lit";
import { type Phrase, phrase, say } from "../text/index.ts";

/** The jobs that one table prints: over a hundred sheets. Many more would hang the browser. */
export const MOST_PRINTED = 5000;

/** Says so if a table of this many jobs is cut short. */
export function unprintedText(count: number): Phrase | undefined {
  if (count <= MOST_PRINTED) return undefined;
  return phrase(
    "Only the first {printed, number} of {count, number} jobs are printed. Save as CSV for them all.",
    { printed: MOST_PRINTED, count },
  );
}

export function unprintedNote(count: number): unknown {
  const note = unprintedText(count);
  return note ? html`<p class="paper-only" data-unprinted><b>${say(note)}</b></p>` : nothing;
}

const hosts = new Set<ReactiveElement>();
let media: MediaQueryList | undefined;
let announced = false;
let printing = false;

/** Lit draws in a microtask, and none runs between a script's `print()` and the paper. */
function drawNow(element: Element): void {
  if (!(element instanceof ReactiveElement)) return;
  if (element.isUpdatePending) element["performUpdate"]();
  for (const child of Array.from(element.shadowRoot?.querySelectorAll("*") ?? [])) drawNow(child);
}

/** Phones end the event before they lay the paper out, so the media query counts as well. */
function follow({ type }: Event): void {
  if (type !== "change") announced = type === "beforeprint";
  if (printing === (announced || media?.matches)) return;
  printing = !printing;
  for (const host of hosts) host.requestUpdate();
  for (const host of hosts) if (host.isUpdatePending) drawNow(host);
}

/** Draws its host again, at once, as printing starts and ends. */
export class Printing implements ReactiveController {
  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** Whether what is drawn now goes on paper. */
  get active(): boolean {
    return printing;
  }

  hostConnected(): void {
    hosts.add(this.host);
    if (media) return;
    media = matchMedia("print");
    media.addEventListener("change", follow);
    addEventListener("beforeprint", follow);
    addEventListener("afterprint", follow);
  }

  hostDisconnected(): void {
    hosts.delete(this.host);
  }
}
