import { certified } from "#internal";
import type { CompleteInstance, Result } from "#package";
import { cached } from "../../figures/model/cached.ts";
import { sameProblem } from "../../state/form.ts";
import type { Options } from "../../state/options.ts";
import type { Round } from "./solver.ts";

/** A schedule with nothing that tells how good it is: 0 is a bound that anyone knows. */
const unjudged = cached((result: Result): Result => ({
  ...result,
  ...certified(result.exact.cost, "0"),
  guarantee: null,
}));

/** One object for each round, since the stage starts afresh when it is given another. */
const veils = cached((round: Round): Round => ({ ...round }));

/** A round as a class may see it. What is not in here cannot be shown, spoken or saved. */
export function veiled(round: Round): Round {
  const others = Object.entries(round.results).filter(([method]) => method !== "best");
  const results = Object.fromEntries(others.map(([method, result]) => [method, unjudged(result)]));
  return Object.assign(veils(round), { instance: round.instance, results, searching: false });
}

/** The input order stands in for the best: it is the plan that takes no thought. */
export const withoutBest = (options: Options): Options => ({
  ...options,
  algorithm: options.algorithm === "best" ? "fifo" : options.algorithm,
  compare: options.compare === "best" ? "none" : options.compare,
});

/** Remembers the one problem whose best schedule has been revealed. */
export class Secret {
  #isTold: ((instance: CompleteInstance) => boolean) | undefined;

  keeps(instance: CompleteInstance): boolean {
    return !this.#isTold?.(instance);
  }

  tell(told: CompleteInstance): void {
    this.#isTold = cached((instance: CompleteInstance) => sameProblem(instance, told));
  }

  forget(): void {
    this.#isTold = undefined;
  }
}
