import type { ReactiveController, ReactiveControllerHost } from "lit";

/** Milliseconds between looks for hiding by style, of which no event tells. */
const LOOKING_PAUSE = 250;

/** reveal.js tells a frame when its slide comes and goes. */
let slideShowing = true;
if (globalThis.window && window.parent !== window) {
  addEventListener("message", ({ source, data }) => {
    if (source !== window.parent || (data !== "slide:start" && data !== "slide:stop")) return;
    slideShowing = data === "slide:start";
  });
}

/** Whether an element can be seen: on screen, not hidden by a style, in a tab and slide on show. */
export class Visibility implements ReactiveController {
  #timer: ReturnType<typeof setInterval> | undefined;
  #onScreen = false;
  readonly #observer = new IntersectionObserver((entries) => {
    this.#setOnScreen(entries.at(-1)?.isIntersecting ?? false);
  });

  /** `visible` is what to assume until the browser has said. */
  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly changed: () => void,
    public visible = false,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.host);
    document.addEventListener("visibilitychange", this.#look);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    document.removeEventListener("visibilitychange", this.#look);
    this.#setOnScreen(false);
  }

  #setOnScreen(onScreen: boolean): void {
    this.#onScreen = onScreen;
    clearInterval(this.#timer);
    if (onScreen) this.#timer = setInterval(this.#look, LOOKING_PAUSE);
    this.#look();
  }

  readonly #look = (): void => {
    const styles = { opacityProperty: true, visibilityProperty: true };
    const showing = this.#onScreen && slideShowing && !document.hidden;
    const visible = showing && (this.host.checkVisibility?.(styles) ?? true);
    if (visible === this.visible) return;
    this.visible = visible;
    this.changed();
  };
}
