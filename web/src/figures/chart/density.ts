import { countWhile } from "../../ui/index.ts";
import type { Frame } from "./frame.ts";

/** How to read the start, the end and the number of jobs of the items in one lane. */
export interface Reader<T> {
  start: (item: T) => number;
  end: (item: T) => number;
  jobs: (item: T) => number;
}

/** Several bars drawn as one. */
export interface Block {
  start: number;
  end: number;
  jobs: number;
  /** The share of the block that its bars cover. */
  busy: number;
}

/** The items of a lane that are in sight. They must not overlap, and must be in order. */
export function inSight<T>(
  items: T[],
  frame: Frame,
  start: Reader<T>["start"],
  end: Reader<T>["end"],
): T[] {
  return items.slice(
    countWhile(items, (item) => end(item) < frame.from),
    countWhile(items, (item) => start(item) <= frame.to),
  );
}

/** Joins neighbouring bars into blocks about `span` long, but never across a gap of `gap` or more. */
export function mergeBars<T>(items: T[], read: Reader<T>, span: number, gap: number): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const item of items) {
    const [start, end] = [read.start(item), read.end(item)];
    if (!open || start - open.end >= gap || open.end - open.start >= span) {
      open = { start, end, jobs: 0, busy: 0 };
      blocks.push(open);
    }
    open.end = end;
    open.jobs += read.jobs(item);
    open.busy += end - start;
  }
  for (const block of blocks) {
    block.busy = block.end > block.start ? block.busy / (block.end - block.start) : 1;
  }
  return blocks;
}

/** The mean number of intervals that cover each of `columns` equal slices of the frame's time. */
export function overlapProfile<T>(
  items: readonly T[],
  start: Reader<T>["start"],
  end: Reader<T>["end"],
  frame: Frame,
  columns: number,
): Float64Array {
  const perTime = columns / (frame.to - frame.from);
  // Each interval adds a step up and a step down, shared between two columns; a running sum follows.
  const steps = new Float64Array(columns + 2);
  const addStep = (time: number, rise: number) => {
    const place = Math.min(columns, Math.max(0, (time - frame.from) * perTime));
    const column = Math.floor(place);
    steps[column] += rise * (1 - (place - column));
    steps[column + 1] += rise * (place - column);
  };
  for (const item of items) {
    addStep(start(item), 1);
    addStep(end(item), -1);
  }
  for (let column = 1; column < columns; column++) steps[column] += steps[column - 1];
  return steps.subarray(0, columns);
}
