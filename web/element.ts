// The types of "batchyard/element". They name nothing from Lit, which users need not install.

import type { Algorithm, CompleteInstance, Instance, Result } from "../wasm/src/index.ts";

/** A student's answer to one exercise. */
export interface Answer {
  exercise: string;
  chapter: string;
  /** A seed that was given as text comes as the number that it stands for. */
  seed: number;
  correct: boolean;
  /** Present if the exercise was set on the element's instance, and not on the seed's numbers. */
  own?: true;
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

/** What `<batch-yard>` takes in JSX, beside what every element takes. */
export interface BatchYardProps {
  example?: string;
  src?: string;
  view?: "solve" | "learn" | "hardness" | "experiment";
  chapter?: string;
  /** A whole number, or any text such as a name. */
  seed?: number | string;
  algorithm?: Algorithm | "manual";
  compare?: Algorithm | "manual" | "none";
  /** A changed plant to run beside this one, such as `vehicles=2,capacity=4`. */
  beside?: string;
  /** More changes for What if? to try, such as `vehicles=4|capacity=8,batchTime=45`. */
  tries?: string;
  plot?: "vehicles" | "capacity" | "batchTime" | "batchCost";
  panels?: string;
  /** As text, because React drops an attribute that is `false`, and the default is to play. */
  autoplay?: "true" | "false";
  readonly?: boolean;
  theme?: "auto" | "light" | "dark";
  answers?: "shown" | "hidden";
  exercises?: "seed" | "instance";
  page?: boolean;
  presentation?: boolean;
  /** This and the two handlers need React 19. Before it, use a ref. */
  instance?: Instance;
  "onbatchyard-result"?(event: CustomEvent<Result>): void;
  "onbatchyard-answer"?(event: CustomEvent<Answer>): void;
}

declare global {
  /* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
  // This merges with React's types where they are installed. Elsewhere the two empty interfaces
  // stand in for its own, so that nobody needs it.
  namespace React {
    interface HTMLAttributes<T> {}
    interface RefAttributes<T> {}
    namespace JSX {
      interface IntrinsicElements {
        "batch-yard": BatchYardProps &
          HTMLAttributes<BatchYardElement> &
          RefAttributes<BatchYardElement>;
      }
    }
  }
  /* eslint-enable */

  interface HTMLElementTagNameMap {
    "batch-yard": BatchYardElement;
  }

  interface GlobalEventHandlersEventMap {
    "batchyard-result": CustomEvent<Result>;
    "batchyard-answer": CustomEvent<Answer>;
  }
}
