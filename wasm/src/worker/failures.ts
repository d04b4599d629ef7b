import { refusal } from "../model/findings.ts";
import { magnitudeError } from "../model/magnitude.ts";
import { phrase, verbatim } from "../model/phrase.ts";
import type { Death } from "../protocol/messages.ts";

interface Failure {
  failure: "input" | "batchingCost" | "memory" | "core";
  message: string;
}

/** What a binding returns: its value, or the C++ exception that it caught. */
export type Guarded<Value> = Value | Failure;

/** The core's refusals that checked input can still meet, all of them in `generate`. */
const REFUSALS = [
  phrase("load must be 0 or more, and give a batch time of at most 10^18."),
  phrase("The times add up to more than 10^18. Use a larger time unit."),
  phrase("Total time times total weight exceeds 10^32. Scale one of them down."),
];

class CoreFailure extends Error {
  constructor(readonly death: Death) {
    super(death.detail);
  }
}

function errorOf({ failure, message }: Failure, costPlaces?: number): Error {
  switch (failure) {
    case "input":
      return refusal("invalid", REFUSALS.find(({ text }) => text === message) ?? verbatim(message));
    case "batchingCost":
      return magnitudeError(failure, costPlaces);
    case "memory":
      return new CoreFailure({ cause: "memory" });
    case "core":
      return new CoreFailure({ cause: "error", detail: message });
  }
}

/** `costPlaces` are those of the instance that the binding was given. */
export function unwrap<Value>(outcome: Guarded<Value>, costPlaces?: number): Value {
  if (typeof outcome !== "object" || outcome === null || !("failure" in outcome)) return outcome;
  throw errorOf(outcome, costPlaces);
}

/** Defined if the core trapped, ran out of memory or met a fault of its own. */
export function deathBy(error: unknown): Death | undefined {
  if (error instanceof CoreFailure) return error.death;
  const trapped = typeof WebAssembly === "object" && error instanceof WebAssembly.RuntimeError;
  return trapped ? { cause: "error", detail: error.message } : undefined;
}
