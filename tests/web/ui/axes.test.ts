import { expect, test } from "vitest";
import { linearScale, logScale, roundTicks, ticksAt } from "../../../web/src/ui/axes.ts";

const labels = (from, to, count, longFrom?) =>
  roundTicks(linearScale([from, to], [0, 100]), count, longFrom).map(({ label }) => label);

test("long labels are brief, but stay distinct however far a chart is zoomed", () => {
  expect(labels(0, 1e6, 2)).toEqual(["0", "500k", "1M"]);
  expect(labels(1e6, 1e6 + 2, 2)).toEqual(["1,000,000", "1,000,001", "1,000,002"]);
  expect(labels(0, 4000, 2)).toEqual(["0", "2,000", "4,000"]);
  expect(labels(0, 4000, 2, 1000)).toEqual(["0", "2k", "4k"]);
});

test("an axis with no room for ticks still gets some", () => {
  expect(labels(0, 10, 0)).toEqual(["0", "10"]);
});

test("labels hide the error of binary fractions", () => {
  expect(ticksAt(linearScale([0, 1], [0, 1]), [0.1 + 0.2])[0].label).toBe("0.3");
});

test("a logarithmic axis has evenly spaced values, at logarithmic places", () => {
  const ticks = roundTicks(logScale([1, 4], [200, 0]), 3);
  expect(ticks.map(({ label }) => label)).toEqual(["1", "2", "3", "4"]);
  expect(ticks.map(({ place }) => Math.round(place))).toEqual([200, 100, 42, 0]);
});
