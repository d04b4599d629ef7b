import { type CompleteInstance, type Plan } from "#package";
import { phrase } from "../../../text/index.ts";

type Plant = Partial<CompleteInstance> & Pick<CompleteInstance, "capacity" | "batchTime">;

/** Jobs A, B, C…, each given as its trip time and its weight. */
export const lettered = (plant: Plant, jobs: number[][]): CompleteInstance => ({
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
export const EXAMPLE = lettered({ capacity: 2, batchTime: 10, returnTime: 1 }, [
  [3, 3],
  [2, 5],
  [6, 2],
  [1, 3],
  [2, 2],
]);

/** Each job in a batch of its own. */
export const singly = (order: string[]): Plan => ({ batches: order.map((id) => ({ jobs: [id] })) });

/** The instances that a figure can work on. */
export const SOURCES = { example: phrase("The example"), mine: phrase("Mine, from Solve") };
