import type { Result } from "./types.ts";
import { compareExact, difference } from "./decimal.ts";

/** How one schedule stands against everything known about its instance. */
export interface Standing {
  /** The highest lower bound that any solve has given. */
  lowerBound: string;
  gap: number;
  optimal: boolean;
  /** What it costs above the cheapest schedule, exactly. */
  excess: string;
  /** The same as a share of the cheapest cost. */
  above: number;
}

const share = (part: string, whole: string) => (part === "0" ? 0 : Number(part) / Number(whole));

export function cheapest(results: readonly Result[]): Result {
  return results.reduce((a, b) => (compareExact(b.exact.cost, a.exact.cost) < 0 ? b : a));
}

export function standingOf(result: Result, others: readonly Result[]): Standing {
  const all = [result, ...others];
  const { cost } = result.exact;
  const least = cheapest(all).exact.cost;
  const lowerBound = all
    .map(({ exact }) => exact.lowerBound)
    .reduce((a, b) => (compareExact(b, a) > 0 ? b : a));
  const [slack, excess] = [difference(cost, lowerBound), difference(cost, least)];
  const above = share(excess, least);
  return { lowerBound, gap: share(slack, cost), optimal: slack === "0", excess, above };
}

/** A later search starts its bound afresh, but an earlier bound is no less true. */
export function withBestBound(result: Result, earlier: Result | undefined): Result {
  if (!earlier) return result;
  const { lowerBound, gap, optimal } = standingOf(result, [earlier]);
  if (lowerBound === result.exact.lowerBound) return result;
  return {
    ...result,
    status: optimal ? "optimal" : "feasible",
    lowerBound: Number(lowerBound),
    gap,
    exact: { ...result.exact, lowerBound },
  };
}
