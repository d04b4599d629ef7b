import { html, type TemplateResult } from "lit";
import type { Ruling } from "#internal";
import { formatNumber, math, rich, t } from "../../text/index.ts";
import type { ViewContext } from "../common/view.ts";
import "./decider.ts";
import type { Case } from "./decider.ts";
import { against, digits } from "./digits.ts";
import "./puzzle-form.ts";
import type { PosedNumbers, PuzzleKind } from "./puzzle-form.ts";

// The steps that both parts take.

/** What the view gives a part. */
export interface Lesson<Posed, Built> {
  context: ViewContext;
  /** The newest puzzle, which `built` may lag behind. */
  puzzle: Posed;
  built: Built | undefined;
  /** Why the puzzle has nothing built. */
  error: string | undefined;
  keep(puzzle: Posed, seed?: number): void;
  /** Brings the tiles into view. */
  showTiles(): void;
}

export function posing(
  { context, built, error }: Lesson<unknown, { reduction: { triples: number; target: number } }>,
  kind: PuzzleKind,
  lists: number[][],
  pose: (posed: PosedNumbers) => void,
): TemplateResult {
  const askedFor =
    built &&
    rich(
      `{triples, plural, one {These ask for <m>t = {triples}</m> triple of sum <m>B = {target}</m>.}
      other {These ask for <m>t = {triples}</m> triples of sum <m>B = {target}</m>.}}`,
      { triples: built.reduction.triples, target: built.reduction.target },
    );
  return html`<p>
      ${rich(`Numbers for which it can be done are a <i>yes-instance</i>, and others are a
      <i>no-instance</i>. Type your own, or draw some at random.`)}
    </p>
    <figure class="card">
      <batchyard-puzzle-form
        .kind=${kind}
        .lists=${lists}
        .seed=${context.place.seed ?? 0}
        .refusal=${error}
        @puzzle-pose=${({ detail }: CustomEvent<PosedNumbers>) => pose(detail)}
      >
        ${askedFor}
      </batchyard-puzzle-form>
    </figure>`;
}

/** The cost of the reader's schedule against Q. `why` says why it is no yes, if it is none. */
export const standing = (
  { answer, cost, excess }: Ruling,
  threshold: string,
  why: unknown,
): TemplateResult =>
  html`<div class="evidence" role="status" data-by-hand>
    ${digits(threshold, [
      [t("Your cost"), against(cost, threshold)],
      [math("Q"), formatNumber(threshold)],
      [rich("cost − <m>Q</m>"), formatNumber(excess)],
    ])}
    ${
      answer === "yes"
        ? html`<p class="note good">
            ${rich(`<b>Yes.</b> Your schedule costs exactly <m>Q</m>, so you have solved the
            puzzle.`)}
          </p>`
        : html`<p class="note">${why}</p>`
    }
  </div>`;

export const asking = <Posed extends { order: number[] }>(
  lesson: Lesson<Posed, unknown>,
  puzzle: Posed,
  posed: Case,
): TemplateResult =>
  html`<h3>${t("5. Or ask the solver")}</h3>
    <p>
      ${rich(`The solver knows nothing about triples; it only looks for cheap schedules. Meanwhile
        it proves a <i>lower bound</i>: a cost that no schedule can go below. A schedule of cost
        <m>Q</m> means <i>yes</i>. A lower bound above <m>Q</m> means <i>no</i>. Anything else
        leaves the puzzle undecided.`)}
    </p>
    <figure class="card asking">
      <batchyard-decider
        .puzzle=${posed}
        @puzzle-regroup=${({ detail: order }: CustomEvent<number[]>) => {
          lesson.keep({ ...puzzle, order });
          lesson.showTiles();
        }}
      ></batchyard-decider>
    </figure>
    <p>
      ${t(`Our solver copes with a few triples, but the work grows steeply with each one more, and
        hardly anyone believes that this can be avoided. The plant’s numbers look huge, yet they have only
        a few times as many digits as the puzzle’s, which is all that “strongly” asks.`)}
    </p>`;
