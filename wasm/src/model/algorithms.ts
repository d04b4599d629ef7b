import { type Phrase, phrase } from "./phrase.ts";

interface AlgorithmRow {
  /** What the page calls it. */
  label: Phrase;
  /** How it works, in a sentence or two. */
  summary: Phrase;
}

/** Every algorithm, by its public name, in the order in which they are offered. */
export const algorithms = {
  best: {
    label: phrase("Best"),
    summary: phrase(
      "The cheapest schedule that a search has found. The search also proves how much lower the cost could be, at most.",
    ),
  },
  paper: {
    label: phrase("Algorithm 1"),
    summary: phrase(
      "The quick rule of a 2019 paper: jobs that are urgent for the time that they take go first, and the machine never waits.",
    ),
  },
  rebatched: {
    label: phrase("Rebatched"),
    summary: phrase("Algorithm 1’s trips, but the machine waits for more jobs where that pays."),
  },
  wspt: {
    label: phrase("Smith’s rule"),
    summary: phrase(
      "A classic rule: the shortest round trip per unit of weight goes first, and the machine never waits.",
    ),
  },
  fifo: {
    label: phrase("Input order"),
    summary: phrase(
      "No planning: jobs travel in the order of the table, and the machine never waits.",
    ),
  },
} satisfies Record<string, AlgorithmRow>;

export type Algorithm = keyof typeof algorithms;

/** An algorithm that makes its one schedule at once, where `best` searches. */
export type Rule = Exclude<Algorithm, "best">;

export const algorithmNames = Object.keys(algorithms) as Algorithm[];
export const ruleNames = algorithmNames.filter((name): name is Rule => name !== "best");
