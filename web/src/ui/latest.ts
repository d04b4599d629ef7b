/** One request, which a later one may overtake. */
export interface Turn {
  /** Aborted when the request is stopped or overtaken. */
  readonly signal: AbortSignal;
  /** Whether its answer is no longer wanted. */
  readonly overtaken: boolean;
}

interface Handlers<Value> {
  done?(value: Value): void;
  failed(error: unknown): void;
}

/** The latest request wins: each new one aborts the one before, whose answer is then dropped. */
export class Latest {
  #current: AbortController | undefined;

  /** Whether a request has yet to end. */
  get running(): boolean {
    return this.#current !== undefined;
  }

  /**
   * Starts a request. Unless it is overtaken, one of the handlers is called, and at once if the
   * request gives no promise. Resolves when it is over, either way.
   */
  async run<Value>(
    request: (turn: Turn) => Value | Promise<Value>,
    { done, failed }: Handlers<Value>,
  ): Promise<void> {
    this.cancel();
    const controller = (this.#current = new AbortController());
    const isOvertaken = () => controller !== this.#current;
    let finish: () => void;
    try {
      const answer = request({
        signal: controller.signal,
        get overtaken() {
          return isOvertaken();
        },
      });
      const value = answer instanceof Promise ? await answer : answer;
      finish = () => done?.(value);
    } catch (error) {
      finish = () => failed(error);
    }
    if (isOvertaken()) return;
    this.#current = undefined;
    finish();
  }

  /** Asks the request to end early. Its answer still counts. */
  stop(): void {
    this.#current?.abort();
  }

  /** Drops the request, and its answer. */
  cancel(): void {
    const dropped = this.#current;
    this.#current = undefined;
    dropped?.abort();
  }
}
