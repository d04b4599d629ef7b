import { css, html, nothing, type TemplateResult } from "lit";
import { describePlant } from "../../features/export/describe-plant.ts";
import type { Work } from "../../state/work.ts";
import { fieldLabel, t } from "../../text/index.ts";
import { unprintedNote } from "../../ui/index.ts";
import { jobList } from "./job-list.ts";

/** How many jobs stand side by side, to save paper. */
const ACROSS = 2;

/** The problem as paper states it, in place of the picker and the editor. */
export function handout({ instance, example }: Work, withJobs: boolean): TemplateResult {
  const { name, ...unnamed } = instance;
  return html`<div class="handout paper-only">
    ${name ? html`<h2><bdi>${name}</bdi></h2>` : nothing}
    <p>
      ${describePlant(unnamed, Infinity)}
      ${example ? html`<i class="muted">· ${t("illustrative numbers")}</i>` : nothing}
    </p>
    ${withJobs ? [unprintedNote(instance.jobs.length), jobList(instance, ACROSS, fieldLabel)] : nothing}
  </div>`;
}

/** One column: the problem, then its schedules. Browsers break blocks across sheets best. */
export const handoutStyles = css`
  .with-sheets {
    display: flex;
    gap: var(--by-space-2);
    align-items: baseline;
    justify-content: space-between;
    break-after: avoid;
  }
  .with-sheets button {
    flex: none;
  }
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
