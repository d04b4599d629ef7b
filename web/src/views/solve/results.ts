import { html, nothing } from "lit";
import { phraseOf } from "#internal";
import { InputError, type Plan } from "#package";
import "../../figures/index.ts";
import type { Panel } from "../../state/options.ts";
import { messageOf, phrase, say, sentences, t } from "../../text/index.ts";
import { fault } from "../common/parts.ts";
import type { ViewContext } from "../common/view.ts";
import { withRunSheets } from "./run-sheets.ts";
import { FITTED_ROOM } from "./screen-fit.ts";
import type { SolveSession } from "./session.ts";
import { offerUndo } from "./undo-buttons.ts";
import "./what-if-panel.ts";

const figurePanels = {
  plant: "plant",
  controls: "player",
  chart: "chart",
  curve: "curve",
} as const;

/** What the parts above the stage take of the screen's height, in pixels at the usual type size. */
const heights = { margins: 78, header: 45, editor: 28, scoreboard: 57, byHand: 44, wrapping: 44 };

const isWide = (pixels: number) => matchMedia(`(min-width: ${pixels}px)`).matches;

/** Whether this is a presentation on a screen of its own, and one wider than a phone. */
export const fillsScreen = ({ ownsScreen, presenting }: ViewContext): boolean =>
  presenting && ownsScreen && matchMedia("(width >= 760px) and (height >= 480px)").matches;

/**
 * The height left for the stage on a wide screen that the element has to itself. It is left to CSS,
 * because asking for the window's size would lay the page out at every drawing.
 */
function roomForStage(context: ViewContext): string | undefined {
  const { workspace, ownsScreen } = context;
  if (fillsScreen(context)) return FITTED_ROOM;
  if (!ownsScreen || !isWide(980)) return undefined;
  const { panels, algorithm } = workspace.options;
  let taken = heights.margins + (algorithm === "manual" ? heights.byHand : 0);
  if (!isWide(1200)) taken += heights.wrapping;
  for (const panel of ["header", "editor", "scoreboard"] as const) {
    if (panels.includes(panel)) taken += heights[panel];
  }
  return `calc(100vh - ${taken}px * var(--by-scale))`;
}

/** A `cramped` stage does without the curve, since the chart shows the same schedule. */
export function stage(session: SolveSession, context: ViewContext, cramped: boolean) {
  const { workspace } = session;
  const { timeline, rival, clock, highlight } = session.playback;
  const { panels, readonly } = workspace.options;
  const spared = cramped && panels.includes("chart") ? "curve" : undefined;
  const figures = Object.entries(figurePanels).flatMap(([panel, figure]) =>
    panels.includes(panel as Panel) && panel !== spared ? figure : [],
  );
  if (figures.length === 0) return nothing;
  if (!timeline)
    return session.solver.failure
      ? nothing
      : html`<div class="card stage waiting muted">${t("Solving…")}</div>`;
  const replan = ({ detail }: CustomEvent<{ plan: Plan }>) => {
    const replaces = workspace.work.plan && workspace.options.algorithm !== "manual";
    workspace.setPlan(detail.plan);
    if (replaces) offerUndo(workspace, phrase("Replaced your plan."));
  };
  return html`<div class="card stage">
    <batchyard-stage
      .timeline=${timeline}
      .rival=${rival}
      .clock=${clock}
      .highlight=${highlight}
      .panels=${figures}
      .fitHeight=${roomForStage(context)}
      .editable=${timeline.result.algorithm === "manual" && !readonly}
      .reasons=${session.withheld ? undefined : readonly ? "shown" : "tryable"}
      @plan-change=${replan}
    ></batchyard-stage>
  </div>`;
}

export function whatIfPanel(session: SolveSession, context: ViewContext) {
  if (!session.trials.study?.round.instance.jobs.length) return nothing;
  return html`<batchyard-what-if .session=${session} .context=${context}></batchyard-what-if>`;
}

export function scheduleTable(session: SolveSession) {
  const { timeline, clock, highlight } = session.playback;
  if (!timeline) return nothing;
  return html`<div class="card">
    ${withRunSheets(html`<h2>${t("Schedule: {method}", { method: timeline.label })}</h2>`)}
    <batchyard-schedule
      .timeline=${timeline}
      .clock=${clock}
      .highlight=${highlight}
    ></batchyard-schedule>
  </div>`;
}

/** Why there is no schedule, and whatever the solver had to say about the one that there is. */
export function trouble(session: SolveSession, { presenting }: ViewContext) {
  const { failure } = session.solver;
  const lead = failure instanceof InputError ? [] : [phrase("The solver could not run.")];
  const alert = () =>
    html`<div class="note bad" role="alert">${say(sentences(...lead, phraseOf(failure)))}</div>`;
  const notices = presenting ? [] : (session.shown?.result.notices ?? []);
  const refusal = session.trials.fault ?? session.trials.beside?.fault;
  const notBeside = phrase("The changed plant cannot run beside this one.");
  return html`${failure instanceof Error ? alert() : nothing}
  ${fault(refusal ? say(sentences(notBeside, phraseOf(refusal))) : undefined)}
  ${notices.map((notice) => html`<div class="note warn" role="status">${messageOf(notice)}</div>`)}`;
}
