import { css, html, LitElement, nothing } from "lit";
import { judgeThreePartition } from "#internal";
import { evaluate, reduceThreePartition } from "#package";
import { Timeline } from "../../figures/index.ts";
import { formatNumber, math } from "../../text/index.ts";
import { define, Derived, jobChip, segmented } from "../../ui/index.ts";
import { citation, credited } from "../common/credit.ts";
import { openButton, readout } from "../common/parts.ts";
import { foreignState, writeState } from "../common/stored-state.ts";
import { articleStyles } from "../common/styles.ts";
import type { ViewContext } from "../common/view.ts";
import "./decider.ts";
import { against, digits, digitStyles } from "./digits.ts";
import { reachOf } from "./magnifier.ts";
import "./puzzle-form.ts";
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

class HardnessView extends LitElement {
  static override properties = { context: { attribute: false } };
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
    `,
  ];

  declare context: ViewContext;
  private readonly built = new Derived(this, () => this.puzzle, build);

  private get puzzle(): Puzzle {
    return readPuzzle(this.context.place.state);
  }

  private keep(puzzle: Puzzle, seed = this.context.place.seed): void {
    this.context.setPlace({ seed, state: writeState(puzzle) });
  }

  override render() {
    const { value, error } = this.built;
    const built = error ? undefined : value;
    return html`<article>
      <h2>Why the problem is hard</h2>
      ${foreignState(this.context.place.state)}
      <p>
        Nobody knows a method that always finds the best schedule quickly. The paper shows why, by
        hiding a famously hard puzzle inside the plant. Whoever can schedule the plant can solve the
        puzzle too.
      </p>
      ${credited(
        "paper",
        "Theorem 1",
        html`<p>
          For every capacity ${math("c ≥ 3")} the problem is strongly NP-hard, even with one vehicle
          that returns in no time.
        </p>`,
      )}
      <p>
        In plain words: a method that was always fast here would also crack thousands of other
        problems that have resisted for fifty years.
      </p>
      <h3>1. The puzzle</h3>
      <p>
        It is called <i>3-Partition</i>. Given ${math("3t")} numbers, can you split them into
        ${math("t")} triples that all have the same sum ${math("B")}? Each number must lie strictly
        between ${math("B/4")} and ${math("B/2")}. Type your own, or draw some.
      </p>
      <figure class="card">
        <batchyard-puzzle-form
          .numbers=${this.puzzle.numbers}
          .seed=${this.context.place.seed ?? 0}
          .refusal=${error}
          @pose=${({ detail }: CustomEvent<{ numbers: number[]; seed: number }>) =>
            this.keep(posed(detail.numbers, error ? 3 : this.puzzle.capacity), detail.seed)}
        >
          ${
            built
              ? html`These ask for ${math(`t = ${built.reduction.triples}`)} triples of sum
                ${math(`B = ${built.reduction.target}`)}.`
              : nothing
          }
        </batchyard-puzzle-form>
      </figure>
      ${built ? [this.plant(built), this.byHand(built), this.bySolver(built)] : nothing}
      ${citation()}
    </article>`;
  }

  private plant({ puzzle, reduction: { instance, padding, threshold } }: Built) {
    const [heavy, ...jobs] = instance.jobs;
    const capacities = Object.fromEntries(
      [3, 4, instance.jobs.length, puzzle.capacity].map((c) => [c, `c = ${c}`]),
    );
    return html`<h3>2. The plant that hides it</h3>
      <p>
        Each number becomes a job, whose trip time and weight are both that number plus a large
        padding Δ. A batch takes ${math("p = 3Δ + B")}: just as long as the vehicle needs to fetch
        three jobs whose numbers add up to ${math("B")}. One more job, job 0, arrives at once and is
        so heavy that it must run first. It starts the machine’s beat. If every later batch gets its
        three jobs exactly on that beat, the cost comes to a number that we call ${math("Q")}.
      </p>
      <figure class="card stack">
        <div class="columns constants">
          ${readout(html`Padding ${math("Δ = t^2B^2 + 1")}`, formatNumber(padding))}
          ${readout(html`Batch time ${math("p = 3Δ + B")}`, formatNumber(instance.batchTime))}
          ${readout(html`Job 0’s weight ${math("M = t(t + 3)p^2")}`, formatNumber(heavy.weight))}
          ${readout(html`Threshold ${math("Q = Mp + t(t + 3)p^2/2")}`, formatNumber(threshold))}
        </div>
        <ul class="columns jobs number" aria-label="Jobs">
          <li>
            ${jobChip(heavy.id, 0)} has trip time 0 and weight ${math("M")}. For the others, trip
            time and weight are both:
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
          ${segmented({ name: "Capacity", options: Object.entries(capacities), value: String(puzzle.capacity), change: (capacity) => this.keep({ ...puzzle, capacity: Number(capacity) }) })}
          <span class="muted"
            >A larger machine does not help: a fourth job takes too long to fetch.</span
          >
        </div>
      </figure>`;
  }

  private byHand({ puzzle, reduction, result, verdict }: Built) {
    const { instance, threshold, target } = reduction;
    const reach = reachOf(verdict.handovers);
    const times = formatNumber((Number(result.summary.makespan) / (2 * reach)).toPrecision(2));
    const swap = ({ detail: [first, second] }: CustomEvent<number[]>) => {
      const { order } = this.puzzle;
      this.keep({
        ...this.puzzle,
        order: order.with(first, order[second]).with(second, order[first]),
      });
    };
    return html`<h3>3. Group the triples by hand</h3>
      <p>
        The machine comes free at ${math("p, 2p, 3p")} and so on. A triple that adds up to
        ${math("B")} arrives right on that beat. One that is over arrives late: the machine idles,
        and every later batch is held up. One that is short arrives early: it waits, and leaves more
        weight for a later batch.
      </p>
      <p>
        So the schedule costs ${math("Q")} if every triple is exact, and more if any is not. Pick
        two numbers to swap them, or drag one onto another.
      </p>
      <figure class="card stack">
        <p class="muted">
          <b>Magnified about ${times} times.</b> Each strip shows only ${formatNumber(2 * reach)}
          time units around one beat. The vehicle’s bar ends when the triple’s last job arrives.
        </p>
        <batchyard-triples
          .numbers=${puzzle.numbers}
          .target=${target}
          .handovers=${verdict.handovers}
          @swap=${swap}
        ></batchyard-triples>
        <div class="columns" role="status" data-by-hand>
          ${digits([
            ["Your cost", against(verdict.cost, threshold)],
            [math("Q"), formatNumber(threshold)],
            [math("cost − Q"), formatNumber(verdict.excess)],
          ])}
          ${
            verdict.answer === "yes"
              ? html`<p class="note good">
                  <b>Yes.</b> Your schedule costs exactly ${math("Q")}, so you have solved the
                  puzzle.
                </p>`
              : html`<p class="note">
                  <b>Undecided.</b> This grouping misses ${math("Q")}, but another might not.
                </p>`
          }
        </div>
      </figure>
      <p>
        Here is the same schedule at true scale. The padding dwarfs the numbers, so every grouping
        looks alike, and the costs differ only in their last digits.
      </p>
      <figure class="card stack">
        <batchyard-gantt .timeline=${Timeline.of(instance, result)}></batchyard-gantt>
        <div>${openButton(this.context, { ...instance, name: "3-Partition" }, planOf(puzzle))}</div>
      </figure>`;
  }

  private bySolver({ puzzle, reduction }: Built) {
    return html`<h3>4. Or ask the solver</h3>
      <p>
        The solver knows nothing about triples; it only schedules. A schedule of cost ${math("Q")}
        means <i>yes</i>. A lower bound above ${math("Q")} means <i>no</i>. Anything else leaves the
        puzzle undecided.
      </p>
      <figure class="card">
        <batchyard-decider
          .puzzle=${puzzle}
          .reduction=${reduction}
          @regroup=${({ detail: order }: CustomEvent<number[]>) => {
            this.keep({ ...puzzle, order });
            this.renderRoot
              .querySelector("batchyard-triples")
              ?.scrollIntoView({ block: "nearest" });
          }}
        ></batchyard-decider>
      </figure>
      <p>
        Our solver copes with a few triples, but the work grows steeply with each one more, and
        hardly anyone believes that this can be avoided. The argument needs room for three jobs in a
        batch, and for ${math("c = 2")} the paper leaves the question open.
      </p>`;
  }
}

define("batchyard-hardness", HardnessView);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-hardness": HardnessView;
  }
}
