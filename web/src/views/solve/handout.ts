import { css, html, nothing } from "lit";
import { describePlant } from "../../features/export/describe-plant.ts";
import { t } from "../../text/index.ts";
import type { SolveSession } from "./session.ts";

/** Names the instance on paper, which has no picker. The editor, if there is one, gives the plant. */
export function handoutHeading({ workspace: { work } }: SolveSession, editing: boolean) {
  const { name, ...plant } = work.instance;
  return html`<div class="handout paper-only">
    <h2 dir="auto">${name || t("Untitled")}</h2>
    ${editing ? nothing : html`<p class="muted">${describePlant(plant)}</p>`}
  </div>`;
}

/** One column: the problem, then its schedules. Browsers break blocks across sheets best. */
export const handoutStyles = css`
  @media print {
    .solve,
    .solve :is(.side, .results, .tables, .editor) {
      display: block;
      padding: 0;
    }
    .solve :is(.side, .results, .tables, .editor) > * {
      margin-block: var(--by-space-2);
    }
    .solve .card {
      padding: 0;
      border: 0;
    }
    .solve .tables > .card {
      margin-top: var(--by-space-5);
    }
    .solve .editor-heading {
      align-items: baseline;
    }
    .handout h2 {
      font-size: var(--by-text-display);
      text-align: left;
    }
    .handout p {
      margin: 0;
    }
    .solve :is(.picker, .lede, .comparison, .by-hand select, [data-keeping]),
    .solve .editor > .field,
    .solve .results:has(.scoreboard) .scores {
      display: none;
    }
    .solve .question {
      display: block;
      padding: 0;
    }
    .solve .plant-form {
      grid-template-columns: repeat(6, minmax(0, 1fr));
    }
    .solve .plant-form input {
      padding: 0;
    }
    .solve batchyard-jobs {
      --row: 1.7em;
      column-count: 2;
      column-gap: calc(2 * var(--by-space-5));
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
