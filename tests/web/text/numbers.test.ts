import { expect, test } from "vitest";
import { formatCompact, formatNumber, formatPercent } from "../../../web/src/text/numbers.ts";

test.each([
  ["16881964707943921260", "16,881,964,707,943,921,260"],
  ["1234567.000001", "1,234,567.000001"],
  [1e21, "1,000,000,000,000,000,000,000"],
  [1e-7, "0.0000001"],
  ["2.50", "2.5"],
  [-1500, "−1,500"],
  [0, "0"],
])("%s keeps every digit", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test("rounding never hides a gap, and carries into the next suffix", () => {
  expect([0, 1e-9, 0.0042, 0.114].map(formatPercent)).toEqual(["0%", "<0.01%", "0.42%", "11.4%"]);
  expect([999, 999_999, 12_345, 1e18].map(formatCompact)).toEqual(["999", "1M", "12.3k", "1e18"]);
});
