import type { InputError } from "../../model/errors.ts";
import { refusal } from "../../model/findings.ts";
import { limits } from "../../model/limits.ts";
import { checkedElsewhere, checkOptions, rule } from "../../model/options.ts";
import { phrase, type Phrase, sentences } from "../../model/phrase.ts";
import type { ThreePartition } from "../../model/teaching-types.ts";
import { show } from "../../model/wording.ts";
import type { CONDITIONS } from "../../protocol/teaching.ts";
import { checkList, misuseOf, totalOf, unshared } from "./puzzle.ts";

const field = "numbers";
const example = "{ numbers: [6, 7, 7, 6, 6, 8], capacity: 3 }";

const rules = {
  numbers: checkedElsewhere,
  capacity: rule(
    phrase("Theorem 1 needs a whole number, 3 or more."),
    (value) => Number.isSafeInteger(value) && Number(value) >= 3,
  ),
};

/** Checks the form of a question. The conditions of 3-Partition are the core's to check. */
export function checkQuestion(value: unknown): Required<ThreePartition> {
  checkOptions<ThreePartition>(value, rules, misuseOf(example));
  const { numbers, capacity = 3 } = value;
  checkList(field, numbers, example);
  if (numbers.length > limits.jobs) throw tooLarge();
  const wrong = numbers.findIndex((number) => !Number.isSafeInteger(number));
  if (wrong >= 0 && numbers[wrong] > Number.MAX_SAFE_INTEGER) throw tooLarge();
  if (wrong >= 0) throw brokenCondition("positive", numbers, wrong);
  return { numbers: [...numbers], capacity };
}

export function tooLarge(): InputError {
  const sentence = phrase(
    `These numbers make job 0’s weight M pass 1e18, the most that can be computed exactly.
    Use fewer or smaller numbers.`,
  );
  return refusal("too-large", sentence, { field });
}

/** Words the condition that the core found broken. */
export function brokenCondition(
  condition: (typeof CONDITIONS)[number],
  numbers: number[],
  index: number,
): InputError {
  const triples = numbers.length / 3;
  const target = () => Number(totalOf(numbers)) / triples;
  const culprit = (mend: Phrase) =>
    sentences(
      phrase("Number {position} is {value}.", { position: index + 1, value: show(numbers[index]) }),
      mend,
    );
  const wordings = {
    count: () =>
      phrase(
        `3-Partition needs 3t numbers: 3, 6, 9 and so on.
        This list has {count, plural, one {# number} other {# numbers}}.`,
        { count: numbers.length },
      ),
    positive: () => culprit(phrase("Each must be a whole number, 1 or more.")),
    sum: () => unshared(numbers, triples),
    quarter: () =>
      culprit(
        phrase("With B = {target}, each must be above B/4 = {quarter}.", {
          target: target(),
          quarter: target() / 4,
        }),
      ),
    half: () =>
      culprit(
        phrase("With B = {target}, each must be below B/2 = {half}.", {
          target: target(),
          half: target() / 2,
        }),
      ),
  };
  return refusal(`three-partition-${condition}`, wordings[condition](), { field });
}
