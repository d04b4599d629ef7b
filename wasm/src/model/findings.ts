import { InputError, type Problem } from "./errors.ts";
import { inEnglish } from "./language.ts";
import { limits } from "./limits.ts";
import { type Phrase, phrase, phraseOf, sentences, withPhrase } from "./phrase.ts";
import type { Notice, Place } from "./types.ts";
import { placed } from "./wording.ts";

/** Adds a row and a column to a place in an instance that came from a table. */
export type Locate = (place: Place) => Place;

/** A problem or a notice that says exactly `wording`: in English, and as a phrase for the page. */
export function finding(code: string, place: Place, wording: Phrase): Notice {
  return withPhrase({ code, ...place, message: inEnglish(wording) }, wording);
}

/** Collects the faults and notices of one input, so that they can be reported together. */
export class Findings {
  readonly #problems: Problem[] = [];
  readonly #notices = new Map<string, { first: Notice; others: number }>();
  readonly #deferred: Problem[] = [];
  locate: Locate = (place) => place;

  /** Records a fault. Throws once there are as many as anyone would read. */
  fault(code: string, place: Place, sentence: Phrase): void {
    this.#problems.push(this.#entry(code, place, sentence));
    if (this.#problems.length >= limits.problems) this.throwFaults();
  }

  /** Records a fault to be listed after all the others. */
  defer(code: string, place: Place, sentence: Phrase): void {
    this.#deferred.push(this.#entry(code, place, sentence));
  }

  /** Records a notice whose sentence says for itself where it applies. */
  remark(code: string, place: Place, sentence: Phrase): void {
    const first = finding(code, place, sentence);
    this.#notices.set(first.message, { first, others: 0 });
  }

  /** Records a notice. Those of one kind become one, with a count: a file may have a million. */
  notice(code: string, place: Place, sentence: Phrase | (() => Phrase), kind = code): void {
    const known = this.#notices.get(kind);
    if (known) known.others++;
    else {
      const wording = typeof sentence === "function" ? sentence() : sentence;
      this.#notices.set(kind, { first: this.#entry(code, place, wording), others: 0 });
    }
  }

  throwFaults(): void {
    const [first, ...others] = [...this.#problems, ...this.#deferred];
    if (first) throw new InputError(first, ...others);
  }

  get notices(): Notice[] {
    return [...this.#notices.values()].map(({ first, others }) => {
      if (others === 0) return first;
      const more = phrase("{others, plural, one {(# more like it.)} other {(# more like it.)}}", {
        others,
      });
      return finding(first.code, first, sentences(phraseOf(first), more));
    });
  }

  #entry(code: string, place: Place, sentence: Phrase): Problem {
    const located = this.locate(place);
    return finding(code, located, placed(located, sentence));
  }
}

/** An error with one fault. */
export function refusal(code: string, sentence: Phrase, place: Place = {}): InputError {
  return new InputError(finding(code, place, placed(place, sentence)));
}
