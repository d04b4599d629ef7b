import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { formatNumber, methodName } from "../../text/index.ts";
import { claim, define } from "../../ui/index.ts";
import { figureStyles } from "../common/styles.ts";
import { Measure } from "./measure.ts";
import { Plot, type PlotOptions, type Point } from "./plot.ts";
import { ratioOf } from "./study.ts";

export type PlotData = Omit<PlotOptions, "width" | "em">;

/** How far from a point, in pixels, a finger or a pointer still means it. */
const REACH = 20;

function describe({ outcome, rule }: Point): string {
  const { jobs, capacity, load, seed } = outcome.trial;
  return (
    `${methodName(rule)} costs ${formatNumber(outcome.costs[rule])}: ` +
    `${ratioOf(outcome, rule).toFixed(3)} times ${outcome.proved ? "the optimum" : "the lower bound"}, ` +
    `${formatNumber(outcome.reference)}. ` +
    `${jobs} jobs, capacity ${capacity}, load ${load}, instance seed ${seed}.`
  );
}

/** The plot, with points that can be reached by pointer and by keys. Fires `open-trial`. */
class Scatter extends LitElement {
  static override properties = {
    data: { attribute: false },
    opens: { type: Boolean },
    active: { state: true },
  };
  static override styles = [
    figureStyles,
    css`
      .pointing {
        cursor: pointer;
      }
      p {
        min-height: 2.8em;
        margin-top: var(--by-space-2);
      }
    `,
  ];

  declare data: PlotData;
  /** Whether a point can be opened, or only described. */
  declare opens: boolean;
  declare private active?: Point;
  private readonly measure = new Measure(this);
  private plot?: Plot;

  override willUpdate(changed: PropertyValues): void {
    if (changed.size === 1 && changed.has("active")) return;
    const { width, em } = this.measure;
    this.plot = new Plot({ ...this.data, width, em: 0.9 * em });
    const { outcome, rule } = this.active ?? {};
    this.active = this.plot.points.find(
      (point) => point.outcome === outcome && point.rule === rule,
    );
  }

  override render() {
    return html`<div
        class=${this.active && this.opens ? "pointing" : nothing}
        role="application"
        tabindex="0"
        aria-label="Plot. The arrow keys move between points${this.opens ? ", and Enter opens one" : ""}."
        @pointermove=${this.point}
        @click=${(event: MouseEvent) => {
          this.point(event);
          this.open();
        }}
        @keydown=${this.press}
      >
        ${this.plot?.draw(this.active)}
      </div>
      <p aria-live="polite" class=${this.active ? "number" : "muted"}>
        ${
          this.active
            ? describe(this.active)
            : `Each point is one rule on one instance. Click it, or use the arrow keys, to ${this.opens ? "open that instance" : "read its figures"}.`
        }
      </p>`;
  }

  private point(event: MouseEvent): void {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const scale = this.measure.width / box.width; // A slide may be scaled.
    const [x, y] = [(event.clientX - box.left) * scale, (event.clientY - box.top) * scale];
    let [nearest, least]: [Point | undefined, number] = [undefined, REACH];
    for (const point of this.plot?.points ?? []) {
      const distance = Math.hypot(point.x - x, point.y - y);
      if (distance < least) [nearest, least] = [point, distance];
    }
    this.active = nearest;
  }

  private press(event: KeyboardEvent): void {
    const points = this.plot?.points ?? [];
    const from = this.active;
    const { factor } = this.data;
    const inColumn = (point?: Point) =>
      point?.rule === from?.rule && point?.outcome.trial[factor] === from?.outcome.trial[factor];
    const index = points.indexOf(from as Point);
    const moveTo = (point?: Point) => () => (this.active = from ? (point ?? from) : points[0]);
    claim(event, {
      ArrowUp: moveTo([points[index + 1]].find(inColumn)),
      ArrowDown: moveTo([points[index - 1]].find(inColumn)),
      ArrowRight: moveTo(points[points.findLastIndex(inColumn) + 1]),
      ArrowLeft: moveTo(points[points.findIndex(inColumn) - 1]),
      Enter: () => this.open(),
    });
  }

  private open(): void {
    if (this.active && this.opens)
      this.dispatchEvent(new CustomEvent("open-trial", { detail: this.active }));
  }
}

define("batchyard-scatter", Scatter);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-scatter": Scatter;
  }
}
