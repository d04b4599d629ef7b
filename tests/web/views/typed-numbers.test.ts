import { expect, test } from "vitest";
import { readSeed } from "../../../web/src/state/options.ts";
import { readNumbers } from "../../../web/src/views/hardness/puzzle.ts";
import { readNumber } from "../../../web/src/views/learn/exercises/read-number.ts";

test("an answer, a seed and a puzzle can be typed in any script's digits", () => {
  expect(["١٢٫٥", "२५/२", "２５／２", "۱۲,۵"].map((text) => readNumber(text))).toEqual([
    12.5, 12.5, 12.5, 12.5,
  ]);
  expect(readSeed("٢٠٢٦١٢٣٤")).toBe(20261234);
  expect(readNumbers("٥، ٦، ７，８")).toEqual([5, 6, 7, 8]);
});

test("a comma before three digits is read in the way that suits the exercise", () => {
  expect([readNumber("1,234", 900), readNumber("2,786", 2.79)]).toEqual([1234, 2.786]);
  expect([readNumber("1,234,567", 2), readNumber("1,234.5", 2)]).toEqual([1234567, 1234.5]);
  expect(readNumber("0,125", 900)).toBe(0.125);
});
