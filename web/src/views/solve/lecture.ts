import { css, html, nothing, type TemplateResult } from "lit";
import { type FieldRow, jobFields, jobNumberNames } from "#internal";
import type { CompleteInstance } from "#package";
import { plantFacts } from "../../features/export/describe-plant.ts";
import type { Workspace } from "../../state/workspace.ts";
import { fieldLabel, math, t } from "../../text/index.ts";
import { type MenuItem, MOST_PRINTED } from "../../ui/index.ts";
import { jobList } from "./job-list.ts";

/** More jobs than this stand two abreast. */
const ONE_COLUMN = 12;

/** The problem as a class reads it from the projector. */
export function problemCard(instance: CompleteInstance): TemplateResult {
  const { name, jobs } = instance;
  const count = jobs.length;
  const isLong = count > ONE_COLUMN;
  // Two abreast leave room for the symbols alone, so a line above explains them.
  const symbol = ({ symbol = "" }: FieldRow) => math(symbol);
  const key = jobNumberNames.map((field) => html`<span>${fieldLabel(jobFields[field])}</span> `);
  return html`<div
    class="card problem screen-only"
    role="group"
    tabindex="0"
    aria-label=${t("The problem")}
  >
    ${name ? html`<h2><bdi>${name}</bdi></h2>` : nothing}
    <p>${plantFacts(instance, 20).map((fact) => html`<span>${fact}</span> `)}</p>
    ${isLong ? html`<p class="muted">${key}</p>` : nothing}
    ${count > MOST_PRINTED ? html`<p>${t("These are the first {count, number} jobs.", { count: MOST_PRINTED })}</p>` : nothing}
    ${jobList(instance, isLong ? 2 : 1, isLong ? symbol : fieldLabel)}
  </div>`;
}

export interface Lecture {
  workspace: Workspace;
  showsProblem: boolean;
  showProblem(on: boolean): void;
  hideAnswers(on: boolean): void;
  /** Whether the page's author hid the answers, which is not for a reader to undo. */
  isImposed: boolean;
}

/** What a lecturer can switch during a presentation. */
export function lectureMenu(lecture: Lecture) {
  const { workspace, showsProblem, showProblem, hideAnswers, isImposed } = lecture;
  const hidden = workspace.options.answers === "hidden";
  const items = (): MenuItem[] => [
    { label: t("Show the problem"), checked: showsProblem, run: () => showProblem(!showsProblem) },
    {
      label: t("Hide answers"),
      checked: hidden,
      disabled: hidden && isImposed,
      run: () => hideAnswers(!hidden),
    },
  ];
  return html`<batchyard-menu
    class="screen-only"
    symbol="board"
    .label=${t("For the class")}
    .items=${items}
  ></batchyard-menu>`;
}

export const lectureStyles = css`
  .problem {
    flex: none;
    max-height: 90vh;
    overflow: auto;
  }
  @container yard (width >= 70em) {
    .problem {
      max-width: 42%;
    }
  }
  .problem p {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    margin: 0.3em 0;
    font-size: 0.9em;
  }
  /* The table sets the width, and the words wrap to it. */
  .problem :is(h2, p) {
    contain: inline-size;
    overflow-wrap: anywhere;
  }
  .solve .problem h2 {
    font-size: 1.2em;
  }
  .problem :is(th, td) {
    padding: 0.08em 0.35em;
  }
  .problem thead th {
    font-size: 0.9em;
    vertical-align: bottom;
  }
  .problem .chip {
    max-width: 7em;
    line-height: 1.3;
    overflow-wrap: anywhere;
    white-space: normal;
    width: max-content;
  }
  .problem .job:not(:first-child) {
    border-inline-start: 1px solid var(--by-line-strong);
  }
  /* However narrow a projector is, the problem stands beside the stage and the scores in one row. */
  @media screen {
    .solve.projected {
      flex-direction: row;
      align-items: flex-start;
      padding-top: var(--by-space-1);
    }
    .projected .results {
      display: flex;
    }
    .projected .scores {
      grid-template-columns: none;
      grid-auto-flow: column;
    }
    .projected .status-line {
      display: flex;
      justify-content: flex-end;
    }
    .projected .status {
      margin-inline-end: auto;
      padding: 0;
    }
    .projected .comparison {
      order: 0;
    }
    /* Its type follows the screen, and does not shrink with the stage's. */
    .projected .problem {
      width: min-content;
      min-width: 14.5em;
      max-width: 42%;
      max-height: calc(100vh - 5em);
      font-size: max(13px, min(2.5vh, 1.7vw));
    }
  }
`;
