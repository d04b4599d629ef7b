import type { ReactiveController, ReactiveElement } from "lit";

/** The least scale, at which the type is 11 pixels. A stage that is still too tall is cramped. */
const LEAST_SCALE = 0.8;
const SHRINK = 0.97;
/** Pixels left free under the stage. */
const MARGIN = 8;

/** The height that a `ScreenFit` leaves for the figures, for CSS. */
export const FITTED_ROOM = "var(--room)";

/**
 * Fits a presentation to the screen: it lowers the host's scale until the stage ends above the
 * screen's edge, and gives the figures whatever height is then left.
 */
export class ScreenFit implements ReactiveController {
  /** Whether the stage was too tall at the least scale, so that the host should show less of it. */
  cramped = false;
  #subject: unknown[] | undefined;
  #isNew = false;
  #frame = 0;
  readonly #resizes = new ResizeObserver(() => this.#plan());

  /**
   * `subject` lists what is on show, or is undefined when nothing should be fitted. While it stays
   * the same the scale never rises, so that a line of text that comes and goes cannot make it flicker.
   */
  constructor(
    private readonly host: ReactiveElement,
    private readonly subject: () => unknown[] | undefined,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    const [before, now] = [this.#subject, this.subject()];
    if (now?.length === before?.length && !now?.some((part, at) => part !== before?.[at])) return;
    [this.#subject, this.#isNew] = [now, true];
    if (this.cramped) this.#setCramped(false);
    if (now) this.#resizes.observe(this.host);
    else this.#resizes.disconnect();
    this.#plan();
  }

  hostDisconnected(): void {
    this.#resizes.disconnect();
    this.#subject = undefined;
    this.#plan();
  }

  #setCramped(cramped: boolean): void {
    [this.cramped, this.#isNew] = [cramped, true];
    this.host.requestUpdate();
    this.#plan();
  }

  #plan(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#fit());
  }

  #fit(): void {
    const { host } = this;
    const stage = host.renderRoot.querySelector("batchyard-stage");
    const card = stage?.parentElement;
    if (this.#isNew || !this.#subject) host.style.removeProperty("--by-scale");
    this.#isNew = false;
    host.style.setProperty("--room", "0px");
    if (!this.#subject || !card) return;
    const bottom = () =>
      host.offsetTop + card.getBoundingClientRect().bottom - host.getBoundingClientRect().top;
    let scale = Number(getComputedStyle(host).getPropertyValue("--by-scale"));
    while (bottom() > innerHeight - MARGIN && scale > LEAST_SCALE) {
      scale = Math.max(LEAST_SCALE, scale * SHRINK);
      host.style.setProperty("--by-scale", scale.toFixed(3));
    }
    if (bottom() > innerHeight && !this.cramped) return this.#setCramped(true);
    const room = stage.offsetHeight + innerHeight - MARGIN - bottom();
    host.style.setProperty("--room", `${Math.floor(room)}px`);
  }
}
