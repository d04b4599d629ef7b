import { type Outcome, ratioOf, RULES } from "./study.ts";

const HEADER =
  "family,jobs,capacity,load,seed,algorithm,cost,reference,referenceIs,ratio,bestCost,theoremRatio,ownRatio";

/** One row for each instance and rule. The first five columns are the options of `generate`. */
export function toCsv(outcomes: readonly Outcome[]): string {
  const rows = outcomes.flatMap((outcome) => {
    const { family, jobs, capacity, load, seed } = outcome.trial;
    return RULES.map((rule) => [
      ...[family, jobs, capacity, load, seed, rule, outcome.costs[rule], outcome.reference],
      outcome.proved ? "optimum" : "bound",
      ratioOf(outcome, rule).toFixed(6),
      outcome.best,
      ...[outcome.theoremRatio, outcome.ownRatio].map((ratio) =>
        rule === "paper" ? ratio?.toFixed(6) : "",
      ),
    ]);
  });
  return [HEADER, ...rows.map((row) => row.join(",")), ""].join("\r\n");
}
