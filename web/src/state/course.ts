import type { Phrase } from "#internal";

/** Every exercise. Course platforms keep scores by these ids, so they never change. */
export const exerciseIds = [
  "cost",
  "smith",
  "algorithm-order",
  "algorithm-cost",
  "guarantee",
  "beat",
  "optimum",
] as const;

export type ExerciseId = (typeof exerciseIds)[number];

export interface Progress {
  /** Ids of the exercises that were answered rightly. */
  solved: Set<string>;
  /** Each id and seed whose worked answer was opened first. */
  spoiled: Set<string>;
  /** Present while a course platform has not recorded the answers. */
  warning?: Phrase;
}
