import { html, type TemplateResult } from "lit";
import type { CompleteInstance } from "#package";
import { formatNumber, formatRounded, math } from "../../../text/index.ts";
import { jobChip } from "../../../ui/index.ts";

export const jobOf = ({ jobs }: CompleteInstance, id: string) =>
  jobs[jobs.findIndex((job) => job.id === id)];

export const chip = ({ jobs }: CompleteInstance, id: string): TemplateResult =>
  jobChip(
    id,
    jobs.findIndex((job) => job.id === id),
  );

export const chips = (instance: CompleteInstance, ids: string[]): TemplateResult[] =>
  ids.map((id, index) => html`${index > 0 ? " " : ""}${chip(instance, id)}`);

/** A ratio or a bound, to two decimal places, or to three digits if it is small. */
export const rounded = (value: number): string =>
  value >= 1 ? formatRounded(value, 2) : formatNumber(value.toPrecision(3));

/** "capacity c = 2, batch time p = 10, return time τ = 1", and whatever else the plant has. */
export function plantLine(instance: CompleteInstance): TemplateResult {
  const { vehicles, capacity, batchTime, returnTime, batchCost } = instance;
  const priced = !Array.isArray(batchCost) && Number(batchCost) > 0;
  return html`${vehicles > 1 ? `${formatNumber(vehicles)} vehicles, capacity` : "Capacity"}
  ${math(`c = ${formatNumber(capacity)}`)}, batch time ${math(`p = ${formatNumber(batchTime)}`)},
  return time
  ${math(`τ = ${formatNumber(returnTime)}`)}${priced ? `, and each batch costs ${formatNumber(batchCost)}` : ""}.`;
}

/** A few jobs across the page, with any further rows of figures under them. */
export function jobTable(
  instance: CompleteInstance,
  ...more: [label: unknown, cell: (id: string) => unknown][]
): TemplateResult {
  const rows: typeof more = [
    [html`Trip ${math("τ_j")}`, (id) => formatNumber(jobOf(instance, id).transportTime)],
    [html`Weight ${math("w_j")}`, (id) => formatNumber(jobOf(instance, id).weight)],
    ...more,
  ];
  return html`<table class="across">
    <thead>
      <tr>
        <th scope="row">Job</th>
        ${instance.jobs.map(({ id }) => html`<th scope="col" class="number">${chip(instance, id)}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ([label, cell]) =>
          html`<tr>
            <th scope="row">${label}</th>
            ${instance.jobs.map(({ id }) => html`<td class="number">${cell(id)}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
