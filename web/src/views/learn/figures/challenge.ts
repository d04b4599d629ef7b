import { css, html } from "lit";
import { formatNumber, math } from "../../../text/index.ts";
import { define, Derived, jobChip, slider, span } from "../../../ui/index.ts";
import { fault, openButton } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import { analyse, type Analysis } from "../parts/analysis.ts";
import { lettered } from "../parts/instances.ts";
import { BATCH_TIMES } from "./impatience.ts";
import { LessonFigure } from "./lesson-figure.ts";
import { numberLineStyles } from "./number-line.ts";
import { ratioLine, worstKnown } from "./ratio-line.ts";

const AMOUNTS = [...span(0, 10), 15, 20, 30, 50, 100];

/** How close to the worst known ratio counts as having reached it. */
const NEAR = 0.01;

function comment({ instance, ratio, paper, best }: Analysis, record: number) {
  const known = worstKnown(instance.capacity);
  const costs = `Algorithm 1 costs ${formatNumber(paper.exact.cost)}, against ${formatNumber(best.exact.cost)}.`;
  if (ratio > known) {
    return `${costs} That is worse than any instance known to this project. Make a note of it!`;
  }
  if (ratio > known - NEAR)
    return `${costs} You have all but matched the worst known. Can you pass it?`;
  return `${costs} Your record for this capacity is ${record.toFixed(3)}.`;
}

/** Four jobs to tune against Algorithm 1. */
class Challenge extends LessonFigure {
  static override styles = [
    figureStyles,
    numberLineStyles,
    css`
      .job {
        display: grid;
        gap: var(--by-space-1);
      }
    `,
  ];

  instance = lettered({ capacity: 3, batchTime: 8, returnTime: 2 }, [
    [2, 4],
    [3, 2],
    [5, 3],
    [4, 1],
  ]);
  private readonly records = new Map<number, number>();
  private readonly analysis = new Derived(this, () => this.instance, analyse);

  override willUpdate(): void {
    if (!this.analysis.value) return;
    const { instance, ratio } = this.analysis.value;
    this.records.set(instance.capacity, Math.max(ratio, this.records.get(instance.capacity) ?? 1));
  }

  override render() {
    const { value, error } = this.analysis;
    if (!value) return fault(error);
    const { instance } = this;
    const change = (edit: object) => this.setter("instance")({ ...this.instance, ...edit });
    const plant = (
      name: unknown,
      field: "capacity" | "batchTime" | "returnTime",
      values: number[],
    ) => slider(name, values, Number(instance[field]), (chosen) => change({ [field]: chosen }));
    const job = (index: number, name: string, field: "transportTime" | "weight") =>
      slider(
        html`${jobChip(instance.jobs[index].id, index)} ${name}`,
        AMOUNTS,
        Number(instance.jobs[index][field]),
        (chosen) =>
          change({ jobs: instance.jobs.with(index, { ...instance.jobs[index], [field]: chosen }) }),
      );
    return html`<div class="stack">
      <div class="columns sliders">
        ${plant(html`Batch time ${math("p")}`, "batchTime", BATCH_TIMES)}
        ${plant(html`Capacity ${math("c")}`, "capacity", span(2, 4))}
        ${plant(html`Return time ${math("τ")}`, "returnTime", AMOUNTS)}
      </div>
      <div class="columns sliders">
        ${instance.jobs.map(
          (_, index) =>
            html`<div class="job">
              ${job(index, "trip", "transportTime")} ${job(index, "weight", "weight")}
            </div>`,
        )}
      </div>
      ${ratioLine(value)}
      <div class="row spread">
        <p role="status">${comment(value, this.records.get(value.instance.capacity) ?? 1)}</p>
        ${openButton(this.context, { ...instance, name: "Against Algorithm 1" })}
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
