import {
  type CompleteInstance,
  explain,
  type Explanation,
  type Rank,
  type Result,
  solve,
} from "#package";
import { t } from "../../../text/index.ts";

/** Far more than any lesson needs for a proof. It keeps a user's large instance from hanging on. */
const WORK_LIMIT = 1e8;

/** Algorithm 1 beside the best schedule, with the working. */
export interface Analysis {
  instance: CompleteInstance;
  explanation: Explanation;
  paper: Result;
  best: Result;
  /** The cost of `paper` divided by that of `best`. */
  ratio: number;
}

export async function analyse(instance: CompleteInstance, signal: AbortSignal): Promise<Analysis> {
  const [explanation, paper, best] = await Promise.all([
    explain(instance),
    solve(instance, { algorithm: "paper" }),
    solve(instance, { workLimit: WORK_LIMIT, signal }),
  ]);
  // With no weight at all, every schedule costs nothing and none is worse than another.
  return { instance, explanation, paper, best, ratio: best.cost > 0 ? paper.cost / best.cost : 1 };
}

export const rankOf = ({ order }: Explanation, id: string): Rank =>
  order[order.findIndex((rank) => rank.job === id)];

/** What to call the best schedule: "optimum" only once that is proved. */
export const bestName = ({ best }: Analysis): string =>
  best.status === "optimal" ? t("Optimum") : t("Best found");
