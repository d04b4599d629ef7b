import type { InputError } from "../../model/errors.ts";
import { refusal } from "../../model/findings.ts";
import { checkedElsewhere, checkOptions, each } from "../../model/options.ts";
import { phrase, sentences } from "../../model/phrase.ts";
import type { Matching } from "../../model/teaching-types.ts";
import { show } from "../../model/wording.ts";
import { MATCHING_FAULTS, type MatchingFault } from "../../protocol/teaching.ts";
import { checkList, misuseOf, unshared } from "./puzzle.ts";

const NAMES = ["x", "y", "z"] as const;
const example = "{ x: [5, 9], y: [8, 12], z: [13, 13] }";

/** Checks the form of a question, and copies its lists. Their numbers are the core's to check. */
export function listsOf(question: unknown): number[][] {
  checkOptions<Matching>(question, each(NAMES, checkedElsewhere), misuseOf(example));
  return NAMES.map((name) => {
    checkList(name, question[name], example);
    return Array.from(question[name]);
  });
}

/** What is no safe whole number becomes one that the core refuses for the same reason. */
export function forCore(number: unknown): number {
  if (typeof number === "number" && number > Number.MAX_SAFE_INTEGER)
    return Number.MAX_SAFE_INTEGER;
  return Number.isSafeInteger(number) ? Number(number) : 0;
}

/** Words the fault that the core found. */
export function refuseLists(lists: number[][], found: MatchingFault): InputError {
  const { list, index, mostTriples, largestTarget } = found;
  const [x, y, z] = lists.map(({ length }) => length);
  const field = NAMES[list];
  switch (MATCHING_FAULTS[found.fault]) {
    case "count": {
      const sentence = phrase(
        `The lists x, y and z have {x, number}, {y, number} and {z, number} numbers. Give each the
        same count, 1 or more.`,
        { x, y, z },
      );
      return refusal("matching-count", sentence, { field });
    }
    case "positive": {
      const place = phrase("Number {position} of {field} is {value}.", {
        position: index + 1,
        field,
        value: show(lists[list][index]),
      });
      const mend = phrase("Each must be a whole number, 1 or more.");
      return refusal("matching-positive", sentences(place, mend), { field });
    }
    case "sum":
      return refusal("matching-sum", unshared(lists.flat(), x));
    case "size":
      return refusal(
        "too-large",
        x > mostTriples
          ? phrase(
              `Each list has {count, number} numbers, too many to compute exactly. Use at most
              {mostTriples, number}.`,
              { count: x, mostTriples },
            )
          : phrase(
              `These numbers are too large to compute exactly. With t = {triples}, make them add up
              to at most {total, number}, which is B = {largestTarget, number} for each triple.`,
              { triples: x, total: x * largestTarget, largestTarget },
            ),
      );
  }
}
