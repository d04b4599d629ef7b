import { expect, test } from "vitest";
import { compareExact, difference } from "../../../wasm/src/model/decimal.ts";

test("differences and comparisons are exact", () => {
  expect(difference(0.3, 0.1)).toBe("0.2");
  expect(difference("354700281099564567", "354700281099564569")).toBe("-2");
  expect(compareExact("16881964707943921261", "16881964707943921260")).toBe(1);
});
