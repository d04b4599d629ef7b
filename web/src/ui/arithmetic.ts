/** How many items pass `test`, given that all that pass come first. Takes O(log n). */
export function countWhile<T>(items: ArrayLike<T>, test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** How far `time` is from `start` to `end`, from 0 to 1. An instant is complete at once. */
export const progress = (time: number, start: number, end: number): number =>
  end > start ? clamp((time - start) / (end - start), 0, 1) : 1;

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** A coordinate as attribute text. Finer steps cannot be seen, and would bloat a saved chart. */
export const px = (value: number): string => String(Math.round(value * 100) / 100);

/** The whole numbers from `first` to `last`. */
export const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
