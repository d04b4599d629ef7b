import type { ReactiveController, ReactiveElement } from "lit";

/** State that several elements share, and that tells them when it changes. */
export class Observable {
  readonly #listeners = new Set<() => void>();

  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  protected notify(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}

/** Listens to whichever Observable `source` returns, for as long as the host is connected. */
export class Subscription implements ReactiveController {
  #current: Observable | undefined;
  #unsubscribe: (() => void) | undefined;

  constructor(
    private readonly host: ReactiveElement,
    private readonly source: () => Observable | undefined,
    private readonly onChange = (): void => {
      host.requestUpdate();
    },
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    if (this.host.isConnected) this.#listenTo(this.source());
  }

  hostDisconnected(): void {
    this.#listenTo(undefined);
  }

  #listenTo(source: Observable | undefined): void {
    if (source === this.#current) return;
    this.#unsubscribe?.();
    this.#current = source;
    this.#unsubscribe = source?.subscribe(this.onChange);
  }
}
