import { InputError, type Problem } from "./errors.ts";
import type { Notice, Place } from "./types.ts";
import { limits } from "./limits.ts";
import { placed } from "./wording.ts";

/** Adds a row and a column to a place in an instance that came from a table. */
export type Locate = (place: Place) => Place;

/** Collects the faults and notices of one input, so that they can be reported together. */
export class Findings {
  readonly #problems: Problem[] = [];
  readonly #notices = new Map<string, { first: Notice; others: number }>();
  readonly #deferred: Problem[] = [];
  locate: Locate = (place) => place;

  /** Records a fault. Throws once there are as many as anyone would read. */
  fault(code: string, place: Place, sentence: string): void {
    this.#problems.push(this.#entry(code, place, sentence));
    if (this.#problems.length >= limits.problems) this.throwFaults();
  }

  /** Records a fault to be listed after all the others. */
  defer(code: string, place: Place, sentence: string): void {
    this.#deferred.push(this.#entry(code, place, sentence));
  }

  /** Records a notice whose sentence says for itself where it applies. */
  remark(code: string, place: Place, message: string): void {
    this.#notices.set(message, { first: { code, ...place, message }, others: 0 });
  }

  /** Records a notice. Those of one kind become one, with a count: a file may have a million. */
  notice(code: string, place: Place, sentence: string | (() => string), kind = code): void {
    const known = this.#notices.get(kind);
    if (known) known.others++;
    else {
      const text = typeof sentence === "string" ? sentence : sentence();
      this.#notices.set(kind, { first: this.#entry(code, place, text), others: 0 });
    }
  }

  throwFaults(): void {
    const [first, ...others] = [...this.#problems, ...this.#deferred];
    if (first) throw new InputError(first, ...others);
  }

  get notices(): Notice[] {
    return [...this.#notices.values()].map(({ first, others }) =>
      others === 0
        ? first
        : { ...first, message: `${first.message} (${others.toLocaleString("en")} more like it.)` },
    );
  }

  #entry(code: string, place: Place, sentence: string): Problem {
    const located = this.locate(place);
    return { code, ...located, message: placed(located, sentence) };
  }
}

/** An error with one fault. */
export function refusal(code: string, sentence: string, place: Place = {}): InputError {
  return new InputError({ code, ...place, message: placed(place, sentence) });
}
