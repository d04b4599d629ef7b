import { ticks as evenTicks } from "d3-array";
import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { formatNumber, methodName } from "../../text/index.ts";
import { algorithmColour, colour, SANS } from "../../ui/index.ts";
import { type Factor, FACTORS } from "./design.ts";
import { type Outcome, ratioOf, type Rule, RULES } from "./study.ts";

/** Each rule has a shape as well as a colour. The shapes are about one unit across. */
const SHAPES: Record<Rule, string> = {
  paper: "M-.5 0a.5.5 0 1 0 1 0a.5.5 0 1 0-1 0z",
  rebatched: "M-.44-.44h.88v.88h-.88z",
  wspt: "M0-.6L.56.42h-1.12z",
  fifo: "M0-.62L.62 0 0 .62-.62 0z",
};

const TICKS = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7, 10];

export interface PlotOptions {
  outcomes: readonly Outcome[];
  factor: Factor;
  levels: number[];
  /** Leave out the input order, and fit the scale to the other rules instead of the guarantees. */
  zoomed: boolean;
  width: number;
  /** The size of the type, in pixels. */
  em: number;
}

export interface Point {
  outcome: Outcome;
  rule: Rule;
  x: number;
  y: number;
}

/** The scatter plot, laid out once for the screen, for pointing and for saving. */
export class Plot {
  /** Column by column, and from the lowest ratio up: the order in which keys walk through them. */
  readonly points: Point[];
  readonly height: number;
  private readonly left: number;
  private readonly band: number;
  private readonly top: number;
  private readonly bottom: number;
  /** The ratio at the top of the axis. */
  private readonly most: number;
  private readonly legend;
  private readonly rules: readonly Rule[];

  constructor(private readonly options: PlotOptions) {
    const { outcomes, factor, levels, zoomed, width, em } = options;
    const rules = (this.rules = RULES.filter((rule) => !zoomed || rule !== "fifo"));
    this.left = 4.2 * em;
    this.band = (width - this.left - em / 2) / levels.length;
    this.legend = this.layOutLegend();
    this.top = (this.legend.at(-1)?.y ?? 0) + 2 * em;
    this.height = this.top + 27 * em;
    this.bottom = this.height - 4.2 * em;
    const worst = Math.max(1.01, ...outcomes.flatMap((one) => rules.map((r) => ratioOf(one, r))));
    const guaranteed = !zoomed && outcomes.every((outcome) => outcome.ownRatio !== null);
    this.most = Math.max(worst ** 1.06, guaranteed ? 3.05 : 1);

    this.points = levels.flatMap((level, index) =>
      rules.flatMap((rule, column) =>
        outcomes
          .filter((outcome) => outcome.trial[factor] === level)
          .map((outcome, count) => {
            // Steps of the golden ratio spread points evenly, and never move the earlier ones.
            const across =
              (column + 0.6 + 0.8 * ((0.5 + count * 0.618034) % 1)) / (rules.length + 1);
            const x = this.left + (index + across) * this.band;
            return { outcome, rule, x, y: this.y(ratioOf(outcome, rule)) };
          })
          .sort((low, high) => high.y - low.y),
      ),
    );
  }

  /** The axis of ratios is logarithmic, from 1. */
  private y(ratio: number): number {
    return this.bottom + ((this.top - this.bottom) * Math.log(ratio)) / Math.log(this.most);
  }

  draw(active?: Point): TemplateResult {
    const { width, em } = this.options;
    return html`<svg
      class="drawing"
      viewBox="0 0 ${width} ${this.height}"
      width=${width}
      height=${this.height}
      font-family=${SANS}
      font-size=${em}
      fill=${colour("ink")}
      role="img"
      aria-label="Each rule’s cost divided by the optimum, by ${this.options.factor}"
    >
      ${guard([this], () => [
        svg`<rect width=${width} height=${this.height} fill=${colour("surface")} />`,
        this.axes(),
        this.options.zoomed
          ? nothing
          : this.options.levels.map((level, index) => this.guarantees(level, index)),
        this.legend.map(
          ({ key, label, x, y }) => svg`${key(x + 0.7 * em, y)}
            <text x=${x + 1.8 * em} y=${y} dy="0.35em">${label}</text>`,
        ),
        svg`<g data-points>
          ${this.points.map(({ rule, outcome, x, y }) => this.mark(rule, outcome.proved, x, y))}
        </g>`,
      ])}
      ${
        active
          ? svg`<circle data-active cx=${active.x} cy=${active.y} r=${0.7 * em} fill="none"
            stroke=${colour("ink")} stroke-width="2" />`
          : nothing
      }
    </svg>`;
  }

  private mark(rule: Rule, proved: boolean, x: number, y: number) {
    const { em } = this.options;
    const size = Math.min(0.62 * em, Math.max(0.4 * em, this.band / 14)).toFixed(1);
    return svg`<path data-rule=${rule} d=${SHAPES[rule]} stroke=${algorithmColour(rule)} stroke-width="0.16"
      fill=${proved ? algorithmColour(rule) : "none"} fill-opacity="0.6"
      transform="translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${size})" />`;
  }

  private ownLine(from: number, to: number, y: number) {
    return svg`<path d="M${from} ${y}H${to}" stroke=${colour("rival")}
      stroke-width="2" stroke-dasharray="6 4" />`;
  }

  private theoremBand(from: number, to: number, top: number, bottom: number) {
    return svg`<rect x=${from} y=${top - 1} width=${to - from} height=${bottom - top + 2}
      fill=${colour("accent-soft")} stroke=${colour("accent")} />`;
  }

  /** Theorem 2's ratio differs from one instance to the next, so it is a band. */
  private guarantees(level: number, index: number) {
    const outcomes = this.options.outcomes.filter(
      (one) => one.trial[this.options.factor] === level,
    );
    const heights = (key: "ownRatio" | "theoremRatio") =>
      [...new Set(outcomes.map((outcome) => outcome[key]))]
        .filter((ratio): ratio is number => ratio !== null)
        .map((ratio) => this.y(ratio));
    const from = this.left + (index + 0.06) * this.band;
    // They stand over Algorithm 1's column alone, as they promise nothing for the other rules.
    const to = from + 0.28 * this.band;
    const theorem = heights("theoremRatio");
    return [
      theorem.length > 0
        ? this.theoremBand(from, to, Math.min(...theorem), Math.max(...theorem))
        : nothing,
      heights("ownRatio").map((y) => this.ownLine(from, to, y)),
    ];
  }

  private axes() {
    const { width, em, levels, factor } = this.options;
    const { bottom, top, most } = this;
    const ticks = most < 2 ? evenTicks(1, most, 6) : TICKS.filter((tick) => tick <= most);
    return svg`
      ${ticks.map(
        (tick) => svg`
          <path d="M${this.left} ${this.y(tick)}H${width - em / 2}"
            stroke=${colour(tick === 1 ? "line-strong" : "line")} />
          <text x=${this.left - 0.4 * em} y=${this.y(tick)} dy="0.35em" text-anchor="end"
            fill=${colour("muted")}>${Number(tick.toFixed(3))}</text>`,
      )}
      ${levels.map(
        (level, index) => svg`
          <path d="M${this.left + index * this.band} ${top}V${bottom}" stroke=${colour("line")} />
          <text x=${this.left + (index + 0.5) * this.band} y=${bottom + 1.8 * em}
            text-anchor="middle">${formatNumber(level)}</text>`,
      )}
      <g text-anchor="middle" fill=${colour("muted")}>
        <text x=${(this.left + width) / 2} y=${bottom + 3.4 * em}>${FACTORS[factor]}</text>
        <text transform="translate(${em} ${(top + bottom) / 2}) rotate(-90)">
          Cost ÷ optimum (logarithmic scale)</text>
      </g>`;
  }

  private layOutLegend() {
    const { outcomes, zoomed, width, em } = this.options;
    type Key = (x: number, y: number) => TemplateResult;
    const entries: [string, Key][] = this.rules.map((rule) => [
      methodName(rule),
      (x, y) => this.mark(rule, true, x, y),
    ]);
    const half = 0.7 * em;
    if (!zoomed && outcomes.some((outcome) => outcome.theoremRatio !== null)) {
      entries.push([
        "Algorithm 1’s limit by the paper’s Theorem 2",
        (x, y) => this.theoremBand(x - half, x + half, y - 2, y + 2),
      ]);
    }
    if (!zoomed && outcomes.some((outcome) => outcome.ownRatio !== null)) {
      const single = outcomes.some((outcome) => outcome.trial.capacity === 1);
      entries.push([
        `… by Batchyard’s own 3 − 2/c${single ? " (2 if c = 1)" : ""}`,
        (x, y) => this.ownLine(x - half, x + half, y),
      ]);
    }
    if (outcomes.some((outcome) => !outcome.proved)) {
      entries.push([
        "Hollow: ÷ a lower bound, so may be too high",
        (x, y) => this.mark("paper", false, x, y),
      ]);
    }

    let [x, y] = [0, em];
    return entries.map(([label, key], index) => {
      const length = (3 + 0.55 * label.length) * em;
      if (x > 0 && (x + length > width || index === this.rules.length)) [x, y] = [0, y + 1.6 * em];
      x += length;
      return { label, key, x: x - length, y };
    });
  }
}
