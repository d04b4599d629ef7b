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
    summary: phrase("A search that proves how close to the optimum it is."),
  },
  paper: {
    label: phrase("Algorithm 1"),
    summary: phrase("The paper’s rule. It orders by (τⱼ + τ + p/c)/wⱼ and never waits."),
  },
  rebatched: {
    label: phrase("Rebatched"),
    summary: phrase("Algorithm 1’s trips, but the machine may wait."),
  },
  wspt: {
    label: phrase("Smith’s rule"),
    summary: phrase("Shortest round trip per unit of weight first."),
  },
  fifo: {
    label: phrase("Input order"),
    summary: phrase("Jobs travel in the order of the table."),
  },
} satisfies Record<string, AlgorithmRow>;

export type Algorithm = keyof typeof algorithms;

/** An algorithm that makes its one schedule at once, where `best` searches. */
export type Rule = Exclude<Algorithm, "best">;

export const algorithmNames = Object.keys(algorithms) as Algorithm[];
export const ruleNames = algorithmNames.filter((name): name is Rule => name !== "best");
