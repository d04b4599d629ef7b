import { type CompleteInstance, explain, type Plan, solve } from "#package";
import { phrase } from "../../text/index.ts";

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

/** Far more than any lesson needs for a proof. It keeps a user's large instance from hanging on. */
const WORK_LIMIT = 1e8;

/** Algorithm 1 beside the best schedule, with the working. */
export async function analyse(instance: CompleteInstance, signal: AbortSignal) {
  const [explanation, paper, best] = await Promise.all([
    explain(instance),
    solve(instance, { algorithm: "paper" }),
    solve(instance, { workLimit: WORK_LIMIT, signal }),
  ]);
  // With no weight at all, every schedule costs nothing and none is worse than another.
  return { instance, explanation, paper, best, ratio: best.cost > 0 ? paper.cost / best.cost : 1 };
}

export type Analysis = Awaited<ReturnType<typeof analyse>>;

/** What to call the best schedule: "optimum" only once that is proved. */
export const bestName = ({ best }: Analysis): string =>
  best.status === "optimal" ? "Optimum" : "Best found";

/** The instances that a figure can work on. */
export const SOURCES = { example: phrase("The example"), mine: phrase("Mine, from Solve") };
