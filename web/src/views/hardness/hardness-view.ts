import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, query } from "lit/decorators.js";
import { judgeThreePartition, plantFields } from "#internal";
import { evaluate, reduceThreePartition, type Reduction } from "#package";
import { Timeline } from "../../figures/index.ts";
import { formatNumber, math, rich, say, t } from "../../text/index.ts";
import { define, Derived, jobChip, segmented } from "../../ui/index.ts";
import { citation, credited } from "../common/credit.ts";
import { openButton, readout } from "../common/parts.ts";
import { foreignState, writeState } from "../common/stored-state.ts";
import { articleStyles } from "../common/styles.ts";
import type { ViewContext, ViewElement } from "../common/view.ts";
import "./decider.ts";
import { against, digits, digitStyles } from "./digits.ts";
import { reachOf } from "./magnifier.ts";
import "./puzzle-form.ts";
import type { PosedNumbers } from "./puzzle-form.ts";
import { planOf, posed, type Puzzle, readPuzzle } from "./puzzle.ts";
import "./triples.ts";

async function build(puzzle: Puzzle) {
  const question = { numbers: puzzle.numbers, capacity: puzzle.capacity };
  const reduction = await reduceThreePartition(question);
  const [result, verdict] = await Promise.all([
    evaluate(reduction.instance, planOf(puzzle)),
    judgeThreePartition(question, planOf(puzzle)),
  ]);
  return { puzzle, reduction, result, verdict };
}

type Built = Awaited<ReturnType<typeof build>>;

const askedFor = ({ triples, target }: Reduction) =>
  rich(
    `{triples, plural, one {These ask for <m>t = {triples}</m> triple of sum <m>B = {target}</m>.}
    other {These ask for <m>t = {triples}</m> triples of sum <m>B = {target}</m>.}}`,
    { triples, target },
  );

class HardnessView extends LitElement implements ViewElement {
  static override styles = [
    articleStyles,
    digitStyles,
    css`
      [data-by-hand] {
        align-items: center;
      }
      .constants {
        grid-template-columns: repeat(auto-fit, minmax(min(19em, 100%), 1fr));
      }
      .constants b {
        font-size: min(var(--by-text-title), 5.4cqi);
      }
      .jobs {
        --column: 13em;
        gap: var(--by-space-1) var(--by-space-3);
        margin: 0;
        padding: 0;
        list-style: none;
      }
      .jobs li {
        margin: 0;
        white-space: nowrap;
      }
      .jobs li:first-child {
        grid-column: 1 / -1;
        white-space: normal;
      }
      /* Until the solver is asked, the card holds only a button. */
      @media print {
        article > figure.asking {
          padding: 0;
          border: 0;
        }
      }
    `,
  ];

  @property({ attribute: false }) context!: ViewContext;
  @query("batchyard-triples") private triples!: HTMLElement | null;
  private readonly built = new Derived(this, () => this.puzzle, build);

  private get puzzle(): Puzzle {
    return readPuzzle(this.context.place.state);
  }

  private keep(puzzle: Puzzle, seed = this.context.place.seed): void {
    this.context.setPlace({ seed, state: writeState(puzzle) });
  }

  protected override render(): TemplateResult {
    const { value, error } = this.built;
    const built = error ? undefined : value;
    return html`<article>
      <h2>${t("Why the problem is hard")}</h2>
      ${foreignState(this.context.place.state)}
      <p>
        ${t(`Nobody knows a method that always finds the best schedule quickly. The paper shows
          why, by hiding a famously hard puzzle inside the plant. Whoever can schedule the
          plant can solve the puzzle too.`)}
      </p>
      ${credited(
        "paper",
        t("Theorem 1"),
        html`<p>
          ${rich(`For every capacity <m>c ≥ 3</m> the problem is strongly NP-hard, even with one
          vehicle that returns in no time.`)}
        </p>`,
      )}
      <p>
        ${t(`In plain words: a method that was always fast here would also crack thousands of
          other problems that have resisted for fifty years.`)}
      </p>
      <h3>${t("1. The puzzle")}</h3>
      <p>
        ${rich(`It is called <i>3-Partition</i>. Given <m>3t</m> numbers, can you split them into
          <m>t</m> triples that all have the same sum <m>B</m>? Each number must lie
          strictly between <m>B/4</m> and <m>B/2</m>. Type your own, or draw some.`)}
      </p>
      <figure class="card">
        <batchyard-puzzle-form
          .numbers=${this.puzzle.numbers}
          .seed=${this.context.place.seed ?? 0}
          .refusal=${error}
          @puzzle-pose=${({ detail }: CustomEvent<PosedNumbers>) =>
            this.keep(posed(detail.numbers, error ? 3 : this.puzzle.capacity), detail.seed)}
        >
          ${built && askedFor(built.reduction)}
        </batchyard-puzzle-form>
      </figure>
      ${built ? [this.plant(built), this.byHand(built), this.bySolver(built)] : nothing}
      ${citation()}
    </article>`;
  }

  private plant({ puzzle, reduction: { instance, padding, threshold } }: Built): TemplateResult {
    const [heavy, ...jobs] = instance.jobs;
    const capacities = segmented({
      name: say(plantFields.capacity.label),
      options: [...new Set([3, 4, instance.jobs.length, puzzle.capacity])]
        .sort((a, b) => a - b)
        .map((capacity) => [capacity, `c = ${capacity}`] as const),
      value: puzzle.capacity,
      change: (capacity) => this.keep({ ...puzzle, capacity }),
    });
    return html`<h3>${t("2. The plant that hides it")}</h3>
      <p>
        ${rich(`Each number becomes a job, whose transport time and weight are both that number
          plus a large padding Δ. A batch takes <m>p = 3Δ + B</m>: just as long as the
          vehicle needs to fetch three jobs whose numbers add up to <m>B</m>. One more job,
          job 0, arrives at once and is so heavy that it must run first. It starts the
          machine’s beat. If every later batch gets its three jobs exactly on that beat, the
          cost comes to a number that we call <m>Q</m>.`)}
      </p>
      <figure class="card stack">
        <div class="columns constants">
          ${readout(rich("Padding <m>Δ = t^2B^2 + 1</m>"), formatNumber(padding))}
          ${readout(rich("Batch time <m>p = 3Δ + B</m>"), formatNumber(instance.batchTime))}
          ${readout(rich("Job 0’s weight <m>M = t(t + 3)p^2</m>"), formatNumber(heavy.weight))}
          ${readout(rich("Threshold <m>Q = Mp + t(t + 3)p^2/2</m>"), formatNumber(threshold))}
        </div>
        <ul class="columns jobs number" aria-label=${t("Jobs")}>
          <li>
            ${rich(
              `{chip} has transport time 0 and weight <m>M</m>. For the others, transport time and
              weight are both:`,
              { chip: jobChip(heavy.id, 0) },
            )}
          </li>
          ${jobs.map(
            (job, index) =>
              html`<li>
                ${jobChip(job.id, index + 1)} ${math(`Δ + ${puzzle.numbers[index]}`)} =
                ${formatNumber(job.weight)}
              </li>`,
          )}
        </ul>
        <div class="row">
          ${capacities}
          <span class="muted"
            >${t("A larger machine does not help: a fourth job takes too long to fetch.")}</span
          >
        </div>
      </figure>`;
  }

  private byHand({ puzzle, reduction, result, verdict }: Built): TemplateResult {
    const { instance, threshold, target } = reduction;
    const reach = reachOf(verdict.handovers);
    const times = (Number(result.summary.makespan) / (2 * reach)).toPrecision(2);
    const swap = ({ detail: [first, second] }: CustomEvent<[number, number]>) => {
      const { order } = this.puzzle;
      this.keep({
        ...this.puzzle,
        order: order.with(first, order[second]).with(second, order[first]),
      });
    };
    return html`<h3>${t("3. Group the triples by hand")}</h3>
      <p>
        ${rich(`The machine comes free at <m>p, 2p, 3p</m> and so on. A triple that adds up to
          <m>B</m> arrives right on that beat. One that is over arrives late: the machine
          idles, and every later batch is held up. One that is short arrives early: it
          waits, and leaves more weight for a later batch.`)}
      </p>
      <p>
        ${rich(`So the schedule costs <m>Q</m> if every triple is exact, and more if any is not.
          Pick two numbers to swap them, or drag one onto another.`)}
      </p>
      <figure class="card stack">
        <p class="muted">
          ${rich(
            `<b>Magnified about {times, number} times.</b> Each strip shows only
            {units, plural, one {# time unit} other {# time units}} around one beat. The vehicle’s
            bar ends when the triple’s last job arrives.`,
            { times, units: 2 * reach },
          )}
        </p>
        <batchyard-triples
          .numbers=${puzzle.numbers}
          .target=${target}
          .handovers=${verdict.handovers}
          @triples-swap=${swap}
        ></batchyard-triples>
        <div class="columns" role="status" data-by-hand>
          ${digits([
            [t("Your cost"), against(verdict.cost, threshold)],
            [math("Q"), formatNumber(threshold)],
            [rich("cost − <m>Q</m>"), formatNumber(verdict.excess)],
          ])}
          ${
            verdict.answer === "yes"
              ? html`<p class="note good">
                  ${rich(`<b>Yes.</b> Your schedule costs exactly <m>Q</m>, so you have solved the
                  puzzle.`)}
                </p>`
              : html`<p class="note">
                  ${rich("<b>Undecided.</b> This grouping misses <m>Q</m>, but another might not.")}
                </p>`
          }
        </div>
      </figure>
      <p>
        ${t(`Here is the same schedule at true scale. The padding dwarfs the numbers, so every
          grouping looks alike, and the costs differ only in their last digits.`)}
      </p>
      <figure class="card stack">
        <batchyard-gantt .timeline=${Timeline.of(instance, result)}></batchyard-gantt>
        <div>
          ${openButton(this.context, { ...instance, name: t("3-Partition") }, planOf(puzzle))}
        </div>
      </figure>`;
  }

  private bySolver({ puzzle, reduction }: Built): TemplateResult {
    return html`<h3>${t("4. Or ask the solver")}</h3>
      <p>
        ${rich(`The solver knows nothing about triples; it only schedules. A schedule of cost
          <m>Q</m> means <i>yes</i>. A lower bound above <m>Q</m> means <i>no</i>. Anything
          else leaves the puzzle undecided.`)}
      </p>
      <figure class="card asking">
        <batchyard-decider
          .puzzle=${puzzle}
          .reduction=${reduction}
          @puzzle-regroup=${({ detail: order }: CustomEvent<number[]>) => {
            this.keep({ ...puzzle, order });
            this.triples?.scrollIntoView({ block: "nearest" });
          }}
        ></batchyard-decider>
      </figure>
      <p>
        ${rich(`Our solver copes with a few triples, but the work grows steeply with each one
          more, and hardly anyone believes that this can be avoided. The argument needs room
          for three jobs in a batch, and for <m>c = 2</m> the paper leaves the question
          open.`)}
      </p>`;
  }
}

define("batchyard-hardness", HardnessView);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-hardness": HardnessView;
  }
}
