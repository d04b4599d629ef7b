import { describe, expect, test } from "vitest";
import { mergeBars, overlapProfile } from "../../../../web/src/figures/chart/density.ts";
import { Frame } from "../../../../web/src/figures/chart/frame.ts";
import { TimeWindow } from "../../../../web/src/figures/chart/time-window.ts";

describe("the chart", () => {
  const read = { start: ([start]) => start, end: ([, end]) => end, jobs: () => 1 };

  test("merged bars keep their count and their use, and stop at a long gap", () => {
    const bars = [
      [0, 1],
      [2, 4],
      [10, 11],
    ];
    expect(mergeBars(bars, read, 100, 3)).toEqual([
      { start: 0, end: 4, jobs: 2, busy: 0.75 },
      { start: 10, end: 11, jobs: 1, busy: 1 },
    ]);
  });

  test("a profile is the mean overlap in each column", () => {
    const frame = new Frame(600, { from: 10, to: 18 });
    const waits = [
      [0, 13],
      [12, 99],
      [14.5, 15],
    ];
    expect([...overlapProfile(waits, read.start, read.end, frame, 4)]).toEqual([1, 1.5, 1.25, 1]);
  });

  test("the window never leaves the run", () => {
    const view = new TimeWindow();
    view.zoom(4, 0.5);
    expect(view.span(80)).toEqual({ from: 30, to: 50 });
    view.pan(9);
    expect(view.span(80)).toEqual({ from: 60, to: 80 });
    view.zoom(0.01, 0);
    expect([view.zoomed, view.span(0)]).toEqual([false, { from: 0, to: 1 }]);
  });
});
