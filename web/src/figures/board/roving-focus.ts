import type { ReactiveController, ReactiveElement } from "lit";
import { claim, clamp } from "../../ui/index.ts";

/**
 * Makes the host's `[data-key]` buttons one stop for Tab, with the arrows to move among them.
 * Focus stays with its key when a change of plan redraws that button somewhere else.
 */
export class RovingFocus implements ReactiveController {
  #key: string | undefined;
  #hadFocus = false;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  get #buttons(): HTMLElement[] {
    return Array.from(this.host.renderRoot.querySelectorAll<HTMLElement>("[data-key]"));
  }

  get #focused(): HTMLElement | undefined {
    return this.#buttons.find((button) => button === this.host.shadowRoot?.activeElement);
  }

  hostUpdate(): void {
    const focused = this.#focused;
    this.#hadFocus = focused !== undefined;
    this.#key = focused?.dataset.key ?? this.#key;
  }

  hostUpdated(): void {
    const buttons = this.#buttons;
    this.#rest(
      buttons.find((button) => button.dataset.key === this.#key) ?? buttons.at(0),
      this.#hadFocus,
    );
  }

  onKey(event: KeyboardEvent): void {
    const [buttons, focused] = [this.#buttons, this.#focused];
    if (!focused) return;
    const step = (by: number) => () =>
      this.#rest(buttons[clamp(buttons.indexOf(focused) + by, 0, buttons.length - 1)], true);
    claim(event, {
      ArrowLeft: step(-1),
      ArrowRight: step(1),
      Home: step(-Infinity),
      End: step(Infinity),
    });
  }

  #rest(stop: HTMLElement | undefined, focus: boolean): void {
    this.#key = stop?.dataset.key;
    for (const button of this.#buttons) button.tabIndex = button === stop ? 0 : -1;
    if (focus) stop?.focus({ preventScroll: true });
  }
}
