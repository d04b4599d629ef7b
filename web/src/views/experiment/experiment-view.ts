import { html, LitElement, nothing, render } from "lit";
import { generate } from "#package";
import { standaloneSvg } from "../../features/export/standalone.ts";
import { formatCount, formatNumber, messageOf, methodName } from "../../text/index.ts";
import { type Choice, define, icon, segmented } from "../../ui/index.ts";
import { citation } from "../common/credit.ts";
import { fault, mayOpen } from "../common/parts.ts";
import { foreignState } from "../common/stored-state.ts";
import { articleStyles } from "../common/styles.ts";
import type { ViewContext } from "../common/view.ts";
import { toCsv } from "./csv.ts";
import {
  type Design,
  type Factor,
  FACTORS,
  MOST_INSTANCES,
  readDesign,
  writeDesign,
} from "./design.ts";
import { designForm } from "./form.ts";
import { Plot, type Point } from "./plot.ts";
import "./scatter.ts";
import type { PlotData } from "./scatter.ts";
import { Study } from "./study.ts";
import { benchStyles } from "./styles.ts";
import { summary } from "./summary.ts";

/** How many studies are remembered, so that a slip of the finger does not throw one away. */
const MOST_STUDIES = 8;

const REDRAW_MS = 100;

interface Notebook {
  /** The one on show comes first. */
  studies: Study[];
  factor: Factor;
  zoomed: boolean;
  /** Whether the study should run by itself as soon as it is on screen. */
  eager: boolean;
}

/** What outlives the view, by the element that holds it: opening a point must not lose the plot. */
const kept = new WeakMap<Node, Notebook>();

class ExperimentView extends LitElement {
  static override properties = { context: { attribute: false } };
  static override styles = [articleStyles, benchStyles];

  declare context: ViewContext;
  private notebook: Notebook = { studies: [], factor: "capacity", zoomed: false, eager: false };

  private get study(): Study {
    return this.notebook.studies[0];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.notebook = kept.get(this.getRootNode()) ?? this.notebook;
    kept.set(this.getRootNode(), this.notebook);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.notebook.eager ||= this.notebook.studies.some((study) => study.running);
    for (const study of this.notebook.studies) study.stop();
  }

  override willUpdate(): void {
    const { place, autoplay, visible } = this.context;
    const design = readDesign(place.state, place.seed);
    const { studies } = this.notebook;
    const known = studies.find((study) => JSON.stringify(study.design) === JSON.stringify(design));
    if (!known || known !== studies[0]) {
      const others = studies.filter((study) => study !== known && study.outcomes.length > 0);
      for (const study of studies) study.stop();
      this.notebook.studies = [known ?? new Study(design), ...others].slice(0, MOST_STUDIES);
      this.notebook.eager = autoplay && !this.hasUpdated;
    }
    if (this.notebook.eager && visible && this.isConnected) this.run();
  }

  private get tooLarge(): boolean {
    return this.study.trials.length > MOST_INSTANCES;
  }

  private get data(): PlotData {
    const { factor, zoomed } = this.notebook;
    const { study } = this;
    return { outcomes: study.outcomes, levels: study.design[factor], factor, zoomed };
  }

  override render() {
    const change = (edit: Partial<Design>) =>
      this.context.setPlace(writeDesign({ ...this.study.design, ...edit }));
    return html`<div class="bench">
      <div class="lead">
        <h2>How good are the rules in practice?</h2>
        <p>
          The paper proves how badly Algorithm 1 could do, but runs no experiment. This one is
          Batchyard’s own: it draws instances at random, solves each, and divides the cost of four
          quick rules by the optimum.
        </p>
        ${foreignState(this.context.place.state)}
      </div>
      <section class="card stack design" aria-label="Design of the study">
        ${designForm(this.study.design, change)} ${this.progress()}
      </section>
      <section class="card stack results" aria-label="Results">${this.results()}</section>
      <div class="notes">
        <p>
          <b>${methodName("rebatched")}</b> keeps Algorithm 1’s trips, and lets the machine wait
          where that pays. <b>${methodName("wspt")}</b> sorts the trips without regard to the
          machine, and <b>${methodName("fifo")}</b> does not sort at all. Trip times are drawn from
          1 to 100. The blue band is the range of Theorem 2’s ratio over the instances. The search
          for each optimum is limited by work done, not by time, so the same design and seed give
          the same points on any computer.
        </p>
        ${citation()}
      </div>
    </div>`;
  }

  private progress() {
    const { trials, outcomes, running, finished, error } = this.study;
    const proved = outcomes.filter((outcome) => outcome.proved).length;
    const count = formatCount(trials.length, "instance");
    const idle = outcomes.length === 0 ? `Run ${count}` : finished ? "Finished" : "Continue";
    return html`<button
        class=${running ? "" : "primary"}
        aria-disabled=${finished || this.tooLarge}
        @click=${running ? this.stop : this.run}
      >
        ${icon(running ? "stop" : finished ? "check" : "play")} ${running ? "Stop" : idle}
      </button>
      <progress
        aria-label="Instances done"
        max=${trials.length}
        value=${outcomes.length}
      ></progress>
      <p class="muted number" data-progress>
        ${formatNumber(outcomes.length)} of ${count} done, ${formatNumber(proved)} with a proved
        optimum.
      </p>
      ${fault(
        this.tooLarge
          ? `A study holds at most ${formatNumber(MOST_INSTANCES)} instances. Choose fewer levels or repeats.`
          : error,
      )}`;
  }

  private results() {
    const { outcomes } = this.study;
    const { zoomed } = this.notebook;
    const show = (edit: Partial<Notebook>) => {
      Object.assign(this.notebook, edit);
      this.requestUpdate();
    };
    return html`<div class="row spread">
        <div class="row">
          <span class="muted" aria-hidden="true">By</span
          >${segmented({ name: "Group the points by", options: Object.entries(FACTORS) as Choice<Factor>[], value: this.notebook.factor, change: (factor) => show({ factor }) })}
        </div>
        <div class="row">
          <button aria-pressed=${zoomed} @click=${() => show({ zoomed: !zoomed })}>Zoom in</button>
          <button ?disabled=${outcomes.length === 0} aria-label="Save CSV" @click=${this.saveCsv}>
            ${icon("save")} CSV
          </button>
          <button ?disabled=${outcomes.length === 0} aria-label="Save SVG" @click=${this.saveSvg}>
            ${icon("save")} SVG
          </button>
        </div>
      </div>
      <batchyard-scatter
        .data=${this.data}
        .opens=${mayOpen(this.context)}
        @open-trial=${this.open}
      ></batchyard-scatter>
      ${outcomes.length > 0 ? summary(outcomes) : nothing}`;
  }

  private run(): void {
    this.notebook.eager = false;
    const { study } = this;
    if (this.tooLarge || study.finished) return;
    // Small instances finish faster than it is worth redrawing thousands of points.
    let redraw: ReturnType<typeof setTimeout> | undefined;
    this.requestUpdate();
    void study.run(() => {
      redraw ??= setTimeout(() => {
        redraw = undefined;
        this.requestUpdate();
      }, REDRAW_MS);
      if (study.finished) this.context.announce("The study has finished.");
    });
  }

  private stop(): void {
    this.study.stop();
    this.requestUpdate();
  }

  private async open({ detail: { outcome, rule } }: CustomEvent<Point>): Promise<void> {
    const { family, jobs, capacity, load, seed } = outcome.trial;
    const name = `Experiment: ${family}, n = ${jobs}, c = ${capacity}, load ${load}, seed ${seed}`;
    try {
      const instance = { ...(await generate(outcome.trial)), name };
      this.context.openInSolve(instance, undefined, { algorithm: rule, compare: "best" });
    } catch (error) {
      this.study.error = messageOf(error);
      this.requestUpdate();
    }
  }

  private save(extension: string, type: string, content: string): void {
    const { family, seed } = this.study.design;
    this.context.save({ name: `experiment-${family}-seed-${seed}.${extension}`, type, content });
  }

  private saveCsv(): void {
    this.save("csv", "text/csv", toCsv(this.study.outcomes));
  }

  private saveSvg(): void {
    const plot = new Plot({ ...this.data, width: 960, em: 15 });
    const holder = document.createElement("div");
    render(plot.draw(), holder);
    this.save("svg", "image/svg+xml", standaloneSvg(holder.children[0] as SVGSVGElement));
  }
}

define("batchyard-experiment", ExperimentView);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-experiment": ExperimentView;
  }
}
