import { html, nothing, type TemplateResult } from "lit";
import { type FieldRow, jobFields, jobNumberNames } from "#internal";
import type { CompleteInstance } from "#package";
import { formatNumber, t } from "../../text/index.ts";
import { jobChip, MOST_PRINTED, span } from "../../ui/index.ts";

/** The first jobs as a table to read, `across` of them side by side. */
export function jobList(
  { jobs }: CompleteInstance,
  across: number,
  heading: (field: FieldRow) => unknown,
): TemplateResult {
  const count = Math.min(jobs.length, MOST_PRINTED);
  const places = span(0, Math.min(count, across) - 1);
  const headings = html`<th class="job">${t("Job")}</th>
    ${jobNumberNames.map((field) => html`<th class="number">${heading(jobFields[field])}</th>`)}`;
  const cells = (index: number) =>
    index < count
      ? html`<td class="job">${jobChip(jobs[index].id, index)}</td>
          ${jobNumberNames.map((field) => html`<td class="number">${formatNumber(jobs[index][field])}</td>`)}`
      : nothing;
  const row = (line: number) =>
    html`<tr>
      ${places.map((place) => cells(line * across + place))}
    </tr>`;
  return html`<table>
    <thead>
      <tr>
        ${places.map(() => headings)}
      </tr>
    </thead>
    <tbody>
      ${span(0, Math.ceil(count / across) - 1).map(row)}
    </tbody>
  </table>`;
}
