import { refusal } from "../../model/findings.ts";
import type { Misuse } from "../../model/options.ts";
import { listOf, phrase, type Phrase } from "../../model/phrase.ts";
import { quote, show } from "../../model/wording.ts";

// The refusals that the two puzzles share.

export const misuseOf = (example: string): Misuse => ({
  notAnObject: (value) =>
    refusal(
      "not-options",
      phrase("The argument is {value}. Give one such as {example}.", { value, example }),
    ),
  unknownKey(key, known, findings) {
    const sentence = phrase("{key} is not an option. Use {keys}.", {
      key: quote(key),
      keys: listOf(known),
    });
    findings.fault("unknown-key", { field: key }, sentence);
  },
});

export function checkList(field: string, list: unknown, example: string): void {
  if (Array.isArray(list)) return;
  const sentence = phrase("{field} is {value}. Give a list, as in {example}.", {
    field,
    value: show(list),
    example,
  });
  throw refusal("not-a-list", sentence, { field });
}

export const totalOf = (numbers: number[]): bigint =>
  numbers.reduce((total, number) => total + BigInt(number), 0n);

export const unshared = (numbers: number[], triples: number): Phrase =>
  phrase(
    `The numbers add up to {sum}, which {triples, plural, one {{triples} triple} other {{triples} triples}}
    cannot share equally. Make the total a multiple of t = {triples}.`,
    { sum: String(totalOf(numbers)), triples },
  );
