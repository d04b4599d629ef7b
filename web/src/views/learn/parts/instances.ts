import type { CompleteInstance, Plan } from "#package";

type Plant = Partial<CompleteInstance> & Pick<CompleteInstance, "capacity" | "batchTime">;

/** Jobs A, B, C…, each given as its transport time and its weight. */
export const letteredInstance = (plant: Plant, jobs: number[][]): CompleteInstance => ({
  format: 1,
  vehicles: 1,
  returnTime: 0,
  batchCost: 0,
  ...plant,
  jobs: jobs.map(([transportTime, weight], index) => ({
    id: String.fromCharCode(65 + index),
    transportTime,
    weight,
  })),
});

/** The plant that runs through chapters 1, 3 and 4. */
export const EXAMPLE = letteredInstance({ capacity: 2, batchTime: 10, returnTime: 1 }, [
  [3, 3],
  [2, 5],
  [6, 2],
  [1, 3],
  [2, 2],
]);

export const oneJobPerBatch = (order: string[]): Plan => ({
  batches: order.map((id) => ({ jobs: [id] })),
});
