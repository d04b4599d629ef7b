import { refusal } from "../../model/findings.ts";
import { isRecord, reportUnknownKey } from "../../model/keys.ts";
import { type Misuse, type Rule, rule } from "../../model/options.ts";
import { listOf, phrase } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";

// What the options of reading and of writing share.

export const oneOf = (...words: string[]): Rule =>
  rule(phrase("Give {choices}.", { choices: listOf(words.map(quote), "or") }), (value) =>
    words.includes(value as string),
  );
export const object = rule(phrase("Give an object."), isRecord);
export const decimalMark = oneOf("point", "comma");

export const misuse: Misuse = {
  notAnObject: (value) =>
    refusal("bad-option", phrase("The options are {value}. Give an object.", { value })),
  unknownKey: reportUnknownKey,
};
