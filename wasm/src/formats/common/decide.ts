// The reader never takes a reading just because it is the best. Wherever a file could mean several
// things, each becomes a candidate with the evidence for it, and `decide` takes one or asks.

import { InputError, type Problem } from "../../model/errors.ts";
import type { ReadOptions } from "../../model/file-types.ts";
import { finding } from "../../model/findings.ts";
import { inEnglish } from "../../model/language.ts";
import { type Phrase, withPhrase } from "../../model/phrase.ts";
import type { Place } from "../../model/types.ts";
import { placed } from "../../model/wording.ts";

export interface Evidence {
  /** Points from headings, units, formats, formulas and values. Only differences count. */
  support: number;
  /** Whether it rests on something that was not understood. It is offered, but never taken. */
  isUnsure?: boolean;
}

/** One answer to a question: a value of its option, and what that means. */
export interface Choice {
  value: string;
  label: Phrase;
}

export interface Question {
  option: keyof ReadOptions;
  sentence: Phrase;
  place?: Place | undefined;
}

/** A reading that is fewer points than this behind the best one is a real rival. */
export const CLEAR_LEAD = 2;
const MOST_CHOICES = 30;

/** The best supported candidate and its real rivals, in their order. */
export function rivalsAmong<Candidate extends Evidence>(candidates: Candidate[]): Candidate[] {
  const best = Math.max(...candidates.map(({ support }) => support));
  return candidates.filter(({ support }) => support > best - CLEAR_LEAD);
}

/** The error that puts a question to the user. */
export function question({ option, sentence, place = {} }: Question, choices: Choice[] = []) {
  const problem: Problem = finding("unclear", place, placed(place, sentence));
  problem.option = option;
  if (choices.length > 0) {
    problem.choices = choices
      .slice(0, MOST_CHOICES)
      .map(({ value, label }) => withPhrase({ value, label: inEnglish(label) }, label));
  }
  return new InputError(problem);
}

/** The candidate that the evidence agrees on. Otherwise it throws a question that offers the rivals. */
export function decide<Candidate extends Choice & Evidence>(
  candidates: Candidate[],
  ask: (rivals: Candidate[]) => Question,
): Candidate {
  const rivals = rivalsAmong(candidates);
  if (rivals.length === 1 && !rivals[0].isUnsure) return rivals[0];
  throw question(ask(rivals), rivals);
}
