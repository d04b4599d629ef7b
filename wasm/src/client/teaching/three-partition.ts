import type { InputError } from "../../model/errors.ts";
import { refusal } from "../../model/findings.ts";
import { isRecord } from "../../model/keys.ts";
import { limits } from "../../model/limits.ts";
import type { ThreePartition } from "../../model/teaching-types.ts";
import { counted, quote, show } from "../../model/wording.ts";
import type { CONDITIONS } from "../../protocol/teaching.ts";

const field = "numbers";

/** Checks the form of a question. The conditions of 3-Partition are the core's to check. */
export function checkQuestion(value: unknown): Required<ThreePartition> {
  const example = "{ numbers: [6, 7, 7, 6, 6, 8], capacity: 3 }";
  if (!isRecord(value)) {
    throw refusal("not-options", `The argument is ${show(value)}. Give one such as ${example}.`);
  }
  const { numbers, capacity = 3, ...others } = value;
  const [key] = Object.keys(others);
  if (key !== undefined) {
    const sentence = `${quote(key)} is not an option. Use numbers and capacity.`;
    throw refusal("unknown-key", sentence, { field: key });
  }
  if (!Array.isArray(numbers)) {
    const sentence = `numbers is ${show(numbers)}. Give a list, as in ${example}.`;
    throw refusal("not-a-list", sentence, { field });
  }
  if (!Number.isSafeInteger(capacity) || Number(capacity) < 3) {
    const sentence = `capacity is ${show(capacity)}. Theorem 1 needs a whole number, 3 or more.`;
    throw refusal("bad-option", sentence, { field: "capacity" });
  }
  if (numbers.length > limits.jobs) throw tooLarge();
  const wrong = numbers.findIndex((number) => !Number.isSafeInteger(number));
  if (wrong >= 0 && numbers[wrong] > Number.MAX_SAFE_INTEGER) throw tooLarge();
  if (wrong >= 0) throw brokenCondition("positive", numbers, wrong);
  return { numbers: [...numbers], capacity: Number(capacity) };
}

export function tooLarge(): InputError {
  const fault =
    "These numbers make job 0’s weight M pass 1e18, the most that can be computed exactly.";
  return refusal("too-large", `${fault} Use fewer or smaller numbers.`, { field });
}

/** Words the condition that the core found broken. */
export function brokenCondition(
  condition: (typeof CONDITIONS)[number],
  numbers: number[],
  index: number,
): InputError {
  const triples = numbers.length / 3;
  const sum = () => numbers.reduce((total, number) => total + BigInt(number), 0n);
  const target = () => Number(sum()) / triples;
  const culprit = `Number ${index + 1} is ${show(numbers[index])}`;
  const sentences = {
    count: () =>
      `3-Partition needs 3t numbers: 3, 6, 9 and so on. This list has ${counted(numbers.length, "number")}.`,
    positive: () => `${culprit}. Each must be a whole number, 1 or more.`,
    sum: () =>
      `The numbers add up to ${sum()}, which ${triples} triples cannot share equally. ` +
      `Make the total a multiple of t = ${triples}.`,
    quarter: () => `${culprit}. With B = ${target()}, each must be above B/4 = ${target() / 4}.`,
    half: () => `${culprit}. With B = ${target()}, each must be below B/2 = ${target() / 2}.`,
  };
  return refusal(`three-partition-${condition}`, sentences[condition](), { field });
}
