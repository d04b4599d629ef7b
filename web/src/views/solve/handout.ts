import { css, html, nothing, type TemplateResult } from "lit";
import { jobFields, jobNumberNames } from "#internal";
import type { CompleteInstance } from "#package";
import { describePlant } from "../../features/export/describe-plant.ts";
import type { Work } from "../../state/work.ts";
import { fieldLabel, formatNumber, t } from "../../text/index.ts";
import { jobChip, MOST_PRINTED, span, unprintedNote } from "../../ui/index.ts";

/** How many jobs stand side by side, to save paper. */
const ACROSS = 2;

function jobList({ jobs }: CompleteInstance): TemplateResult {
  const count = Math.min(jobs.length, MOST_PRINTED);
  const places = span(0, Math.min(count, ACROSS) - 1);
  const headings = html`<th class="job">${t("Job")}</th>
    ${jobNumberNames.map((field) => html`<th class="number">${fieldLabel(jobFields[field])}</th>`)}`;
  const cells = (index: number) =>
    index < count
      ? html`<td class="job">${jobChip(jobs[index].id, index)}</td>
          ${jobNumberNames.map((field) => html`<td class="number">${formatNumber(jobs[index][field])}</td>`)}`
      : nothing;
  const row = (line: number) =>
    html`<tr>
      ${places.map((place) => cells(line * ACROSS + place))}
    </tr>`;
  return html`${unprintedNote(jobs.length)}
    <table>
      <thead>
        <tr>
          ${places.map(() => headings)}
        </tr>
      </thead>
      <tbody>
        ${span(0, Math.ceil(count / ACROSS) - 1).map(row)}
      </tbody>
    </table>`;
}

/** The problem as paper states it, in place of the picker and the editor. */
export function handout({ instance, example }: Work, withJobs: boolean): TemplateResult {
  const { name, ...unnamed } = instance;
  return html`<div class="handout paper-only">
    ${name ? html`<h2><bdi>${name}</bdi></h2>` : nothing}
    <p>
      ${describePlant(unnamed, Infinity)}
      ${example ? html`<i class="muted">· ${t("illustrative numbers")}</i>` : nothing}
    </p>
    ${withJobs ? jobList(instance) : nothing}
  </div>`;
}

/** One column: the problem, then its schedules. Browsers break blocks across sheets best. */
export const handoutStyles = css`
  @media print {
    .solve,
    .solve :is(.results, .tables) {
      display: block;
      padding: 0;
    }
    .solve :is(.results, .tables) > * {
      margin-block: var(--by-space-2);
    }
    .solve .card {
      padding: 0;
      border: 0;
    }
    .solve .tables > .card {
      margin-top: var(--by-space-5);
    }
    .handout {
      margin-bottom: var(--by-space-4);
      overflow-wrap: break-word;
    }
    .solve .handout h2 {
      font-size: var(--by-text-display);
    }
    .handout p {
      margin: var(--by-space-1) 0;
    }
    .handout td {
      padding-block: 1px;
    }
    .handout .job:not(:first-child) {
      padding-inline-start: var(--by-space-5);
      border-inline-start: 1px solid var(--by-line);
    }
    .solve :is(.side, .lede, .comparison, .by-hand select),
    .solve .results:has(.scoreboard) .scores {
      display: none;
    }
    .solve .status-line,
    .solve .status {
      position: static;
      display: flex;
      padding: 0;
      break-after: avoid;
    }
    .solve .scoreboard {
      break-inside: avoid;
    }
  }
`;
