import { html, type TemplateResult } from "lit";
import type { CompleteInstance, Numeric, Result } from "#package";
import { Timeline } from "../../../figures/index.ts";
import { formatNumber, math, type Phrase, phrase, rich, t } from "../../../text/index.ts";
import { jobTable } from "../parts/jobs.ts";

/** Batches in the order in which they run: "A, then B, then C". */
export const inTurn = (batches: Phrase[]): Phrase =>
  batches.reduce((earlier, later) => phrase("{earlier}, then {later}", { earlier, later }));

export const sumOf = (terms: Numeric[]): string => terms.map(formatNumber).join(" + ");

/** The timetable of a schedule, and its cost job by job. */
export function costWorking(instance: CompleteInstance, result: Result): TemplateResult {
  const timeline = Timeline.of(instance, result);
  const runs = instance.jobs.flatMap(({ id }) => timeline.job(id) ?? []);
  const costs = runs.map(({ trip }) => trip.cost);
  const [terms, { batchingCost }, { cost }] = [sumOf(costs), result.summary, result.exact];
  const total =
    Number(batchingCost) > 0
      ? rich(
          "The cost is {terms} + {batchingCost, number} for the batches = <b>{cost, number}</b>.",
          { terms, batchingCost, cost },
        )
      : rich("The cost is {terms} = <b>{cost, number}</b>.", { terms, cost });
  return html`<batchyard-gantt .timeline=${timeline}></batchyard-gantt>
    ${jobTable(
      instance,
      [t("Arrives"), runs.map(({ trip }) => formatNumber(trip.arrive))],
      [rich("Done <m>C_j</m>"), runs.map(({ batch }) => formatNumber(batch.exact.end))],
      [math("w_jC_j"), costs.map(formatNumber)],
    )}
    <p>${total}</p>`;
}
