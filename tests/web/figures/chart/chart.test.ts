import { describe, expect, test } from "vitest";
import { waitEdges } from "../../../../web/src/figures/chart/bars.ts";
import { edgesOf, mergeBars, overlapProfile } from "../../../../web/src/figures/chart/density.ts";
import { Frame } from "../../../../web/src/figures/chart/frame.ts";
import { TimeWindow } from "../../../../web/src/figures/chart/time-window.ts";
import { placeAt } from "../../../../web/src/figures/model/timeline.ts";
import { byPaper } from "../support/timelines.ts";

describe("the chart", () => {
  const read = { start: ([start]) => start, end: ([, end]) => end, jobs: () => 1 };

  test("merged bars keep their count and their use, and stop at a long gap", () => {
    const bars = [
      [0, 1],
      [2, 4],
      [10, 11],
    ];
    expect(mergeBars(bars, read, 3)).toEqual([
      { start: 0, end: 4, jobs: 2, busy: 0.75 },
      { start: 10, end: 11, jobs: 1, busy: 1 },
    ]);
  });

  test("a profile is the greatest overlap in each column", () => {
    const frame = new Frame(600, { from: 10, to: 18 });
    const waits = [
      [0, 13],
      [12, 99],
      [14.5, 15],
    ];
    expect(overlapProfile(edgesOf(waits, read.start, read.end), frame, 4)).toEqual([1, 2, 2, 1]);
  });

  test.each([1, 3, 40])(
    "with %i vehicles the peak is the plant's count at every zoom",
    async (vehicles) => {
      const jobs = Array.from({ length: 300 }, (_, n) => ({
        id: `J${n}`,
        transportTime: (n * n) % 7,
        weight: 1 + (n % 5),
      }));
      const timeline = await byPaper({
        vehicles,
        capacity: 5,
        batchTime: 9,
        returnTime: 1,
        batchCost: 0,
        jobs,
      });
      const waiting = (time: number) =>
        timeline.byBatch.filter((job) => placeAt(job, time) === "waiting").length;
      for (const [from, to] of [
        [0, timeline.duration],
        [9, 18],
        [100.5, 101],
        [37, 260],
      ]) {
        const times = [from, ...timeline.eventTimes.filter((time) => time > from && time < to)];
        const profile = overlapProfile(waitEdges(timeline), new Frame(600, { from, to }), 7);
        expect(Math.max(...profile)).toBe(Math.max(...times.map(waiting)));
      }
    },
  );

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
