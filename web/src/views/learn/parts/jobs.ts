import { html, type TemplateResult } from "lit";
import { jobFields, jobNumberNames } from "#internal";
import type { CompleteInstance, Job } from "#package";
import { fieldLabel, formatNumber, t } from "../../../text/index.ts";
import { jobChip } from "../../../ui/index.ts";

const indexOf = ({ jobs }: CompleteInstance, id: string) => jobs.findIndex((job) => job.id === id);

export const jobWithId = (instance: CompleteInstance, id: string): Required<Job> =>
  instance.jobs[indexOf(instance, id)];

export const chip = (instance: CompleteInstance, id: string): TemplateResult =>
  jobChip(id, indexOf(instance, id));

export const jobChips = (instance: CompleteInstance, ids: string[]): TemplateResult[] =>
  ids.map((id, index) => html`${index > 0 ? " " : ""}${chip(instance, id)}`);

/** A label, and a cell for each job in the instance's order. */
export type JobRow = [label: unknown, cells: string[]];

/** A few jobs across the page, with any further rows of figures under them. */
export function jobTable({ jobs }: CompleteInstance, ...more: JobRow[]): TemplateResult {
  const given = jobNumberNames.map((field): JobRow => [
    fieldLabel(jobFields[field]),
    jobs.map((job) => formatNumber(job[field])),
  ]);
  return html`<table class="across">
    <thead>
      <tr>
        <th scope="row">${t("Job")}</th>
        ${jobs.map(({ id }, index) => html`<th scope="col" class="number">${jobChip(id, index)}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${[...given, ...more].map(
        ([label, cells]) =>
          html`<tr>
            <th scope="row">${label}</th>
            ${cells.map((cell) => html`<td class="number">${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
