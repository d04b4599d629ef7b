import { css, html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type ExerciseId, exerciseIds } from "../../../state/course.ts";
import { seedAfter } from "../../../state/options.ts";
import { say, t } from "../../../text/index.ts";
import { icon } from "../../../ui/index.ts";
import { seedField } from "../../common/seed-field.ts";
import type { ViewContext } from "../../common/view.ts";
import "./exercise.ts";
import { exercisesIn, TASKS } from "./list.ts";

export const exerciseSectionStyles = css`
  section.card {
    padding: clamp(8px, 2cqi, 20px);
  }
  h4 {
    margin: 0 0 var(--by-space-2);
    color: var(--by-muted);
    font-size: inherit;
  }
  batchyard-seed::part(label) {
    grid-template-columns: auto 11em;
    gap: var(--by-space-2);
    align-items: center;
  }
`;

/** A chapter's exercises and their seed. It keeps the reader's progress, then calls `progressed`. */
export function exerciseSection(
  context: ViewContext,
  chapter: string,
  progressed: () => void,
): TemplateResult {
  const { seed = 1 } = context.place;
  const { solved, spoiled } = context.workspace.progress;
  const reseed = (to: number) => context.setPlace({ chapter, seed: to });
  const card = (id: ExerciseId) => {
    const keyOf = (answered: number) => `${id} ${answered}`;
    const marked = ({ detail }: HTMLElementEventMap["marked"]) => {
      if (spoiled.has(keyOf(detail.seed))) return;
      if (detail.correct) solved.add(id);
      context.reportAnswer({ exercise: id, chapter, ...detail, total: exerciseIds.length });
      progressed();
    };
    const revealed = ({ detail }: HTMLElementEventMap["revealed"]) => {
      if (!solved.has(id)) spoiled.add(keyOf(detail));
      progressed();
    };
    const title = say(TASKS[id].title);
    return keyed(
      id,
      html`<section class="card" aria-label=${title}>
        <h4>${title}</h4>
        <batchyard-exercise
          .task=${TASKS[id]}
          .seed=${seed}
          .instance=${context.workspace.options.exercises === "instance" ? context.instance : undefined}
          .workspace=${context.workspace}
          .spoiled=${spoiled.has(keyOf(seed))}
          @marked=${marked}
          @revealed=${revealed}
        ></batchyard-exercise>
      </section>`,
    );
  };
  return html`<h3>${t("Your turn")}</h3>
    ${exercisesIn(chapter).map(card)}
    <div class="row">
      <button @click=${() => reseed(seedAfter(seed))}>${icon("dice")} ${t("New numbers")}</button>
      ${seedField(seed, reseed)}
      <span class="muted">${t("The same seed gives everyone the same exercise.")}</span>
    </div>`;
}
