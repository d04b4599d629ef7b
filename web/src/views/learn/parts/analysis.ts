import { type CompleteInstance, explain, solve } from "#package";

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
