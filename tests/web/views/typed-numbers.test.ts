import { expect, test } from "vitest";
import { readSeed } from "../../../web/src/state/options.ts";
import { readNumbers } from "../../../web/src/views/hardness/puzzle.ts";
import { readNumber } from "../../../web/src/views/learn/exercises/read-number.ts";

test("an answer, a seed and a puzzle can be typed in any script's digits", () => {
  expect(["١٢٫٥", "२५/२", "２５／２", "۱۲,۵"].map(readNumber)).toEqual([12.5, 12.5, 12.5, 12.5]);
  expect(readSeed("٢٠٢٦١٢٣٤")).toBe(20261234);
  expect(readNumbers("٥، ٦، ７，８")).toEqual([5, 6, 7, 8]);
});
