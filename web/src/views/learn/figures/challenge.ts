import { css, html } from "lit";
import { state } from "lit/decorators.js";
import { jobFields, jobNumberNames } from "#internal";
import type { Job } from "#package";
import { formatRatio, say, t } from "../../../text/index.ts";
import { define, Derived, jobChip, slider, span } from "../../../ui/index.ts";
import { fault, openButton } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import { analyse, type Analysis } from "../parts/analysis.ts";
import { letteredInstance } from "../parts/instances.ts";
import { plantSliders } from "./controls.ts";
import { BATCH_TIMES } from "./impatience.ts";
import { LessonFigure } from "./lesson-figure.ts";
import { numberLineStyles } from "./number-line.ts";
import { ratioLine, worstKnown } from "./ratio-line.ts";

const AMOUNTS = [...span(0, 10), 15, 20, 30, 50, 100];
const STOPS = { batchTime: BATCH_TIMES, capacity: span(2, 4), returnTime: AMOUNTS };

/** How close to the worst known ratio counts as having reached it. */
const NEAR = 0.01;

function verdict({ instance, ratio }: Analysis, record: number): string {
  const known = worstKnown(instance.capacity);
  if (ratio > known) {
    return t("That is worse than any instance known to this project. Make a note of it!");
  }
  if (ratio > known - NEAR) return t("You have all but matched the worst known. Can you pass it?");
  return t("Your record for this capacity is {record}.", { record: formatRatio(record) });
}

/** Four jobs to tune against Algorithm 1. */
class Challenge extends LessonFigure {
  static override styles = [
    figureStyles,
    numberLineStyles,
    css`
      /* Wide enough that no value wraps its label, which would move the slider in mid-drag. */
      .jobs {
        --column: 10.25em;
      }
      .job {
        display: grid;
        gap: var(--by-space-1);
      }
      .job > .chip {
        justify-self: start;
      }
    `,
  ];

  @state() private instance = letteredInstance({ capacity: 3, batchTime: 8, returnTime: 2 }, [
    [2, 4],
    [3, 2],
    [5, 3],
    [4, 1],
  ]);
  readonly #records = new Map<number, number>();
  readonly #analysis = new Derived(this, () => this.instance, analyse);

  override willUpdate(): void {
    if (!this.#analysis.value) return;
    const { instance, ratio } = this.#analysis.value;
    this.#records.set(
      instance.capacity,
      Math.max(ratio, this.#records.get(instance.capacity) ?? 1),
    );
  }

  override render() {
    const { value, error } = this.#analysis;
    if (!value) return fault(error);
    const { instance } = this;
    const jobSliders = (job: Required<Job>, index: number) =>
      jobNumberNames.map((field) => {
        const label = html`<span class="visually-hidden">${job.id}</span>
          ${say(jobFields[field].noun)}`;
        return slider(label, AMOUNTS, Number(job[field]), (chosen) => {
          this.instance = {
            ...instance,
            jobs: instance.jobs.with(index, { ...job, [field]: chosen }),
          };
        });
      });
    const costs = t("Algorithm 1 costs {cost, number}, against {least, number}.", {
      cost: value.paper.exact.cost,
      least: value.best.exact.cost,
    });
    const record = this.#records.get(value.instance.capacity) ?? 1;
    return html`<div class="stack">
      ${plantSliders(instance, STOPS, (changed) => (this.instance = changed))}
      <div class="columns jobs">
        ${instance.jobs.map((job, index) => html`<div class="job">${jobChip(job.id, index)} ${jobSliders(job, index)}</div>`)}
      </div>
      ${ratioLine(value)}
      <div class="row spread">
        <p role="status">${costs} ${verdict(value, record)}</p>
        ${openButton(this.context, { ...instance, name: t("Against Algorithm 1") })}
      </div>
    </div>`;
  }
}

define("batchyard-challenge", Challenge);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-challenge": Challenge;
  }
}
