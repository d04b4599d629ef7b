import { css, html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type ExerciseId, exerciseIds } from "../../../state/course.ts";
import { isText, readSeed, seedAfter, textAfter, writeSeed } from "../../../state/seed.ts";
import { rich, say, t } from "../../../text/index.ts";
import { icon, segmented } from "../../../ui/index.ts";
import { seedField } from "../../common/seed-field.ts";
import type { ViewContext } from "../../common/view.ts";
import "./exercise.ts";
import { exercisesIn, TASKS } from "./list.ts";
import { instanceFor, instanceOnOffer, seedIn } from "./source.ts";

export const exerciseSectionStyles = css`
  section.card {
    padding: clamp(8px, 2cqi, 20px);
  }
  h4 {
    margin: 0 0 var(--by-space-2);
    color: var(--by-muted);
    font-size: inherit;
  }
  .segmented {
    font-size: var(--by-text-small);
  }
  .class-set {
    margin-inline-start: auto;
    color: var(--by-accent);
  }
  batchyard-seed::part(label) {
    grid-template-columns: auto 11em;
    gap: var(--by-space-2);
    align-items: center;
  }
`;

/** What the section asks of its view. */
interface Actions {
  /** Progress is changed in place, and nothing else tells of it. */
  progressed(): void;
  offerClassSet(): void;
}

function card(context: ViewContext, chapter: string, id: ExerciseId, progressed: () => void) {
  const { progress } = context.workspace;
  const [seed, instance] = [seedIn(context), instanceFor(context, id)];
  /** An exercise that does not suit the instance has the seed's numbers, and is spoiled with them. */
  const carryOver = (seed: number) => {
    if (instance && progress.isSpoiled(id, seed)) progress.reveal(id, [instance, seed]);
  };
  const marked = ({ detail }: CustomEvent<{ seed: number; correct: boolean; own?: boolean }>) => {
    const { seed, correct, own } = detail;
    const numbers = (own && instance) || seed;
    if (!own) carryOver(seed);
    // Even if it does not count: another tab may have opened the worked answer.
    progressed();
    if (progress.isSpoiled(id, numbers)) return;
    if (correct) progress.solve(id, numbers);
    const total = exerciseIds.length;
    context.reportAnswer({ exercise: id, chapter, seed, correct, total, ...(own && { own }) });
  };
  const revealed = ({ detail: seed, target }: HTMLElementEventMap["revealed"]) => {
    const { own = true } = target as { own?: boolean };
    progress.reveal(id, (own && instance) || seed);
    if (!own) carryOver(seed);
    progressed();
  };
  const spoiled = instance
    ? progress.isSpoiled(id, instance) || progress.isSpoiled(id, [instance, seed])
    : progress.isSpoiled(id, seed);
  const title = say(TASKS[id].title);
  return keyed(
    id,
    html`<section class="card" aria-label=${title}>
      <h4>${title}</h4>
      <batchyard-exercise
        .task=${TASKS[id]}
        .seed=${seed}
        .instance=${instance}
        .workspace=${context.workspace}
        .spoiled=${spoiled}
        @marked=${marked}
        @revealed=${revealed}
      ></batchyard-exercise>
    </section>`,
  );
}

/** Where the lecturer has chosen, it is only the way on from a worked answer. */
function sourceSwitch(context: ViewContext, chapter: string) {
  const { workspace, canLeave } = context;
  const { progress } = workspace;
  const instance = instanceOnOffer(context);
  const isFree = canLeave && !progress.course;
  const ids = progress.course ? exercisesIn(chapter) : exerciseIds;
  if (!isFree && !(instance && ids.some((id) => progress.isSpoiled(id, instance)))) return nothing;
  return segmented({
    name: t("Exercises"),
    options: [
      ["seed", t("From the seed")],
      ["instance", isFree ? t("On the instance in Solve") : t("On the instance")],
    ],
    value: context.exercises,
    change: (exercises) => workspace.setOptions({ exercises }),
  });
}

function seedControls(context: ViewContext, chapter: string, progressed: () => void) {
  const { course } = context.workspace.progress;
  const newNumbers = (run: () => void) =>
    html`<button @click=${run}>${icon("dice")} ${t("New numbers")}</button>`;
  if (course?.student) {
    const { student, retry } = course;
    const retryWith = (text?: string) => {
      course.retry = text;
      progressed();
    };
    return html`${newNumbers(() => retryWith(textAfter(retry ?? student)))}
      ${retry && html`<button @click=${() => retryWith()}>${t("My first numbers")}</button>`}
      <span class="muted">
        ${rich("Your seed is <b>{seed}</b>, from your id in this course.", { seed: retry ?? student })}
      </span>`;
  }
  const seed = seedIn(context);
  const reseed = (to: number) => context.setPlace({ chapter, seed: to });
  const next = () => reseed(isText(seed) ? readSeed(textAfter(writeSeed(seed))) : seedAfter(seed));
  const advice =
    course?.student === ""
      ? t("The course platform gave no id. Type your own as the seed.")
      : t("The seed picks the exercise’s numbers. Any text will do, such as your name.");
  return html`${newNumbers(next)} ${seedField(seed, reseed)} <span class="muted">${advice}</span>`;
}

/** A chapter's exercises, and what they are set on. It keeps the reader's progress. */
export function exerciseSection(
  context: ViewContext,
  chapter: string,
  { progressed, offerClassSet }: Actions,
): TemplateResult {
  const classSet = html`<button class="quiet class-set" @click=${offerClassSet}>
    ${t("Class set…")}
  </button>`;
  const mayPrintKey = context.answers === "shown" && !context.workspace.progress.course;
  return html`<h3>${t("Your turn")}</h3>
    ${exercisesIn(chapter).map((id) => card(context, chapter, id, progressed))}
    <div class="row">${seedControls(context, chapter, progressed)}</div>
    <div class="row screen-only">
      ${sourceSwitch(context, chapter)} ${mayPrintKey ? classSet : nothing}
    </div>`;
}
