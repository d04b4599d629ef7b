/** Every exercise. Course platforms keep scores by these ids, so they never change. */
export const EXERCISES = [
  { id: "cost", chapter: "plant", title: "Compute a cost" },
  { id: "smith", chapter: "order", title: "Find the best order" },
  { id: "algorithm-order", chapter: "algorithm", title: "Give Algorithm 1’s order" },
  { id: "algorithm-cost", chapter: "algorithm", title: "Run Algorithm 1" },
  { id: "guarantee", chapter: "guarantee", title: "Work out the guarantee" },
  { id: "beat", chapter: "waiting", title: "Beat the algorithm" },
  { id: "optimum", chapter: "beyond", title: "Find the optimum" },
] as const;

export type ExerciseId = (typeof EXERCISES)[number]["id"];
