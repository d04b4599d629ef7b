import { checkJobCount } from "../../model/check-jobs.ts";
import { InputError, type Problem } from "../../model/errors.ts";
import type { ReadOptions } from "../../model/file-types.ts";
import { finding, type Findings, refusal } from "../../model/findings.ts";
import { inEnglish } from "../../model/language.ts";
import { limits } from "../../model/limits.ts";
import { type Phrase, phrase, sentences, withPhrase } from "../../model/phrase.ts";
import type { Place, Plan } from "../../model/types.ts";
import { placed } from "../../model/wording.ts";
import type { Preview } from "./preview.ts";

/** What every step of reading one file shares. */
export interface Reading {
  options: ReadOptions;
  findings: Findings;
  maxJobs: number;
  /** Filled in as the table is understood, so that it is there even if reading then fails. */
  preview: Preview;
}

/** An instance as a file gives it: any key may be missing, unknown or wrong. */
export type RawInstance = Record<string, unknown>;

/** What a file says, before its plant is completed and it is checked. */
export interface FileContents {
  instance: RawInstance;
  plan?: Plan | undefined;
}

/** The error for a file that can be read several ways. `choices` maps values to their meaning. */
export function question(
  option: keyof ReadOptions,
  sentence: Phrase,
  place: Place = {},
  choices: [value: string, label: Phrase][] = [],
): InputError {
  const problem: Problem = finding("unclear", place, placed(place, sentence));
  problem.option = option;
  if (choices.length > 0) {
    problem.choices = choices.map(([value, label]) =>
      withPhrase({ value, label: inEnglish(label) }, label),
    );
  }
  return new InputError(problem);
}

export function checkFileSize(bytes: number): void {
  if (bytes <= limits.fileBytes) return;
  const sentence = phrase(
    "The file is larger than {megabytes} MB, the limit. Save only the jobs.",
    { megabytes: limits.fileBytes / 2 ** 20 },
  );
  throw refusal("too-large", sentence);
}

export function checkTableSize(rows: number, cells: number): void {
  if (rows <= limits.rows && cells <= limits.cells) return;
  const fault =
    rows > limits.rows
      ? phrase("The table has more than {most, plural, one {# row} other {# rows}}, the limit.", {
          most: limits.rows,
        })
      : phrase("The table has more than {most, plural, one {# cell} other {# cells}}, the limit.", {
          most: limits.cells,
        });
  const mend = phrase("Remove the rows and columns that are not needed.");
  throw refusal("too-large", sentences(fault, mend));
}

/** Stops early in a table far past the limit on jobs. None has a total or a remark for every job. */
export function checkFilledRows(rows: number, maxJobs: number): void {
  if (rows > 2 * maxJobs + 1000) checkJobCount(rows, maxJobs);
}
