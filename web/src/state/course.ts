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
