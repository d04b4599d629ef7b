// The types of "batchyard/element". They name nothing from Lit, which users need not install.

import type { CompleteInstance, Instance, Result } from "../wasm/src/index.ts";

/** A student's answer to one exercise. */
export interface Answer {
  exercise: string;
  chapter: string;
  seed: number;
  correct: boolean;
  /** How many exercises the lesson has in all. */
  total: number;
}

export interface BatchYardElement extends HTMLElement {
  /** The instance being solved: the last good one, with the user's edits. */
  get instance(): CompleteInstance | undefined;
  set instance(instance: Instance | undefined);
  play(): void;
  pause(): void;
  /** Moves the clock to a time in the instance's own unit. */
  seek(time: number): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "batch-yard": BatchYardElement;
  }

  interface GlobalEventHandlersEventMap {
    "batchyard-result": CustomEvent<Result>;
    "batchyard-answer": CustomEvent<Answer>;
  }
}
