import { css, html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { formatMomentInFull, phrase, say, sentences, t } from "../../text/index.ts";
import { define, iconButton, keepNativeKey } from "../../ui/index.ts";
import type { Drop, DropZone } from "../common/drop.ts";
import type { Heights } from "../model/sizes.ts";
import type { Timeline } from "../model/timeline.ts";
import { chartDrop } from "./chart-drop.ts";
import { Chart } from "./chart.ts";
import { AXIS_HEIGHT } from "./frame.ts";
import { drawGantt, drawLitJob } from "./gantt-drawing.ts";
import { ZOOM_STEP } from "./gestures.ts";
import { ganttHeights, HEADER_HEIGHT, layoutLanes } from "./lanes.ts";

const describeRun = ({ label, batches, byBatch, result, instance }: Timeline) =>
  phrase(
    `{run}: {jobs, plural, one {# job} other {# jobs}} in
    {batches, plural, one {# batch} other {# batches}}, done at {time}.`,
    {
      run: label,
      jobs: byBatch.length,
      batches: batches.length,
      time: formatMomentInFull(result.summary.makespan, instance),
    },
  );

/** The Gantt chart: a lane for each vehicle, one for the jobs that wait, and one for the machine. */
export class Gantt extends Chart implements DropZone {
  static override styles = [
    ...Chart.styles,
    css`
      .tools {
        position: absolute;
        top: 0;
        right: 0.6em;
        display: flex;
        color: var(--by-muted);
      }
      .tools button.square {
        width: 1.85em;
        min-height: 1.75em;
      }
      :host([editable]) [data-run="0"] [data-job] {
        cursor: grab;
        touch-action: none;
      }
    `,
  ];

  dropAt(job: string, clientX: number, clientY: number): Drop | undefined {
    const { timeline } = this;
    if (!timeline || !this.isConnected) return undefined;
    const box = this.getBoundingClientRect();
    const scale = box.width / this.width;
    const point = { x: (clientX - box.left) / scale, y: (clientY - box.top) / scale };
    const lanes = layoutLanes(this.runs, this.height).filter((lane) => lane.timeline === timeline);
    const drop = chartDrop(this.frame, lanes, job, point);
    if (!drop) return undefined;
    const { x, y, width, height } = drop.box;
    const mark = new DOMRect(
      box.left + x * scale,
      box.top + y * scale,
      width * scale,
      height * scale,
    );
    return { move: drop.move, mark };
  }

  protected override heights(): Heights {
    return ganttHeights(this.runs);
  }

  protected override render(): TemplateResult {
    const { runs, frame } = this;
    if (runs.length === 0) return this.canvas(t("Gantt chart"), () => nothing);
    const lanes = layoutLanes(runs, this.height);
    const lit = new Set(
      [this.highlight?.selected, this.highlight?.pointed].filter((id) => id != null),
    );
    const draw = () => svg`${guard(this.inputs, () => drawGantt(frame, runs, lanes))}
      ${[...lit].map((id) => drawLitJob(frame, lanes, id))}`;
    const label = say(sentences(phrase("Gantt chart."), ...runs.map(describeRun)));
    return html`${this.canvas(label, draw)}
    ${this.cursor(HEADER_HEIGHT, this.height - AXIS_HEIGHT)}${this.#tools()}`;
  }

  #tools(): TemplateResult {
    const idle = !this.view.zoomed;
    const zoom = (factor: number) => () => this.zoomBy(factor);
    const hint = t("+, pinch or Ctrl + wheel; then drag or use ← → to pan");
    const tools = [
      iconButton({
        icon: "minus",
        label: t("Zoom out"),
        hint: "−",
        idle,
        act: zoom(1 / ZOOM_STEP),
      }),
      iconButton({ icon: "plus", label: t("Zoom in"), hint, act: zoom(ZOOM_STEP) }),
      iconButton({
        icon: "fit",
        label: t("Show the whole schedule"),
        hint: "0",
        idle,
        act: () => this.view.reset(),
      }),
    ];
    return html`<div class="tools" role="group" aria-label=${t("Zoom")} @keydown=${keepNativeKey}>
      ${tools}
    </div>`;
  }
}

define("batchyard-gantt", Gantt);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-gantt": Gantt;
  }
}
