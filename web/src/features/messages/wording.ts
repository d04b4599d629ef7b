import { phraseOf } from "#internal";
import { InputError } from "#package";
import { type Fault, StateError } from "../../state/fault.ts";
import type { Message } from "../../state/workspace.ts";
import { type Phrase, phrase, sentences, series } from "../../text/index.ts";

const LONGEST_QUOTE = 40;

function wordingOf(fault: Fault): Phrase {
  switch (fault.kind) {
    case "no-such":
      return phrase(
        `{subject, select, algorithm {There is no algorithm “{text}”.} example {There is no example “{text}”.}
        panel {There is no panel “{text}”.} theme {There is no theme “{text}”.}
        view {There is no view “{text}”.} other {{subject} cannot be “{text}”.}} Use {allowed}.`,
        {
          subject: fault.subject,
          text: fault.text.slice(0, LONGEST_QUOTE),
          allowed: series(fault.allowed),
        },
      );
    case "empty-seed":
      return phrase("The seed is empty. Give a number, or any text such as your name.");
    case "damaged-link":
      return phrase(
        "This link is cut off or damaged, so it was not opened. Ask for the whole link, or for the file.",
      );
    case "oversized-link":
      return phrase(
        "This link holds more than the page can open. Ask for the instance as a file instead.",
      );
    case "newer-link":
      return phrase("This link was made by a newer Batchyard. Open it with the latest version.");
    case "linked-instance":
      return sentences(phrase("The instance in this link was not opened."), phraseOf(fault.cause));
    case "jobs-not-added":
      return sentences(phrase("No job was added."), phraseOf(fault.cause));
  }
}

/** Everything that was wrong, by whatever was thrown. */
export function faultsIn(error: unknown): Phrase[] {
  if (error instanceof StateError) return [wordingOf(error.fault)];
  return (error instanceof InputError ? error.problems : [error]).map(phraseOf);
}

/** A message as a lead, which includes its first fault, and a list. */
export function wordsOf({ text, errors = [], details = [] }: Message) {
  const [first, ...others] = errors.flatMap(faultsIn);
  return { lead: sentences(...[text ?? [], first ?? []].flat()), list: [...others, ...details] };
}
