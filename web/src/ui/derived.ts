import type { ReactiveController, ReactiveControllerHost } from "lit";
import { messageOf } from "../text/index.ts";
import { Latest } from "./latest.ts";

/**
 * A value computed from an element's newest input. One computation runs at a time, so a dragged
 * slider skips values instead of queueing them, and the last answer stays in view meanwhile.
 * An answer should carry the input that it belongs to, and be drawn from that.
 */
export class Derived<Input, Value> implements ReactiveController {
  value?: Value;
  #failure: unknown;
  #key: unknown;
  #connected = false;
  readonly #latest = new Latest();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly input: () => Input,
    private readonly compute: (input: Input, signal: AbortSignal) => Promise<Value>,
    /** Equal for inputs that have the same answer. */
    private readonly keyOf: (input: Input) => unknown = (input) => JSON.stringify([input]),
  ) {
    host.addController(this);
  }

  /** Why the last input has no answer. */
  get error(): string | undefined {
    return this.#failure === undefined ? undefined : messageOf(this.#failure);
  }

  hostConnected(): void {
    this.#connected = true;
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#connected = false;
    if (this.#latest.running) this.#key = undefined;
    this.#latest.cancel();
  }

  hostUpdate(): void {
    if (this.#latest.running || !this.#connected) return;
    const input = this.input();
    const key = this.keyOf(input);
    if (key === this.#key) return;
    this.#key = key;
    void this.#latest.run(({ signal }) => this.compute(input, signal), {
      done: (value) => this.#settle(value, undefined),
      failed: (error) => this.#settle(this.value, error),
    });
  }

  #settle(value: Value | undefined, failure: unknown): void {
    [this.value, this.#failure] = [value, failure];
    this.host.requestUpdate();
  }
}
