import { exactOf, plainDigits } from "#internal";
import type { Plan } from "#package";
import { readState } from "../common/stored-state.ts";

/** What a link to the view holds. */
export interface Puzzle {
  numbers: number[];
  capacity: number;
  /** Indexes into the numbers, three to a triple: the grouping made by hand. */
  order: number[];
}

const FIRST_NUMBERS = [27, 41, 35, 30, 38, 29, 33, 36, 31];

/** More than any instance within the core's limits has. */
const MOST_NUMBERS = 1000;

export const posed = (numbers: number[], capacity: number): Puzzle => ({
  numbers,
  capacity,
  order: numbers.map((_, index) => index),
});

const isList = (value: unknown): value is number[] =>
  Array.isArray(value) && value.length <= MOST_NUMBERS && value.every(Number.isFinite);

/** The puzzle in a link. Whether its numbers are an instance is for the core to say. */
export function readPuzzle(state: unknown): Puzzle {
  const { numbers, capacity, order } = readState(state) ?? {};
  const puzzle = posed(
    isList(numbers) && numbers.length > 0 ? numbers : FIRST_NUMBERS,
    typeof capacity === "number" ? capacity : 3,
  );
  const permutes =
    isList(order) &&
    order.length === puzzle.order.length &&
    puzzle.order.every((index) => order.includes(index));
  return permutes ? { ...puzzle, order } : puzzle;
}

/** The numbers in some text. A word that is no number is passed on, so that the refusal names it. */
export const readNumbers = (text: string): number[] =>
  plainDigits(text)
    .split(/[\s,;、،؛()[\]{}]+/)
    .filter(Boolean)
    .map((word) => (exactOf(word) ? Number(word) : word)) as number[];

/** Job 0 alone, then each triple as a batch. */
export function planOf({ order }: Puzzle): Plan {
  const batches = [{ jobs: ["J0"] }];
  for (let first = 0; first < order.length; first += 3) {
    batches.push({ jobs: order.slice(first, first + 3).map((index) => `J${index + 1}`) });
  }
  return { batches };
}
