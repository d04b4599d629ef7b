import { countWhile, mix } from "../../ui/index.ts";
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

/** Joins neighbouring bars into blocks, but never across a gap of `gap` or more. */
export function mergeBars<T>(items: T[], read: Reader<T>, gap: number): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const item of items) {
    const [start, end] = [read.start(item), read.end(item)];
    if (!open || start - open.end >= gap) {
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

/** When some intervals start and when they end, each in ascending order. */
export type Edges = [starts: Float64Array, ends: Float64Array];

export const edgesOf = <T>(items: T[], start: Reader<T>["start"], end: Reader<T>["end"]): Edges => [
  new Float64Array(items.map(start)).sort(),
  new Float64Array(items.map(end)).sort(),
];

/**
 * The most intervals that overlap in each of `columns` equal slices of the frame's time. As in the
 * plant, they are counted once everything that happens at a time has happened.
 */
export function overlapProfile(
  [starts, ends]: Edges,
  { from, to }: Frame,
  columns: number,
): number[] {
  let begun = countWhile(starts, (time) => time <= from);
  let ended = countWhile(ends, (time) => time <= from);
  const countAt = (time: number) => {
    while (begun < starts.length && starts[begun] <= time) begun++;
    while (ended < ends.length && ends[ended] <= time) ended++;
    return begun - ended;
  };
  return Array.from({ length: columns }, (_, column) => {
    const until = Math.min(to, mix(from, to, (column + 1) / columns));
    let most = countAt(mix(from, to, column / columns));
    while (starts[begun] < until) most = Math.max(most, countAt(starts[begun]));
    return most;
  });
}
