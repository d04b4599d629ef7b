import { ticks as evenTicks } from "d3-array";
import { nothing, svg, type TemplateResult } from "lit";
import { formatCompact, formatNumber } from "../../text/index.ts";
import { clamp, colour, px } from "../../ui/index.ts";
import { cached } from "../model/cached.ts";
import { boldWidth, firstFitting, textWidth } from "../model/labels.ts";
import { NARROW } from "../model/sizes.ts";
import type { TimeSpan } from "./time-window.ts";

export const AXIS_HEIGHT = 20;
export const TEXT = 12;
export const SMALL_TEXT = 11;

/** The part of a chart's width that stands for time. The scrubber's margins match it. */
export class Frame {
  readonly narrow: boolean;
  readonly left: number;
  readonly right: number;
  readonly from: number;
  readonly to: number;

  constructor(
    readonly width: number,
    span: TimeSpan,
  ) {
    this.narrow = width < NARROW;
    this.left = this.narrow ? 63 : 84;
    this.right = Math.max(this.left + 1, width - 14);
    this.from = span.from;
    this.to = span.to;
  }

  get plotWidth(): number {
    return this.right - this.left;
  }

  /** Where `time` is drawn. Times out of sight fall on the edge, which crops every bar. */
  x(time: number): number {
    return this.left + this.plotWidth * clamp((time - this.from) / (this.to - this.from), 0, 1);
  }

  time(x: number): number {
    return this.from + ((x - this.left) / this.plotWidth) * (this.to - this.from);
  }

  shows(start: number, end = start): boolean {
    return start === end
      ? start >= this.from && start <= this.to
      : end > this.from && start < this.to;
  }
}

/** Round values between `from` and `to`, labelled briefly unless that would hide a difference. */
export function ticks(from: number, to: number, count: number) {
  const values = evenTicks(from, to, count);
  const brief = to >= 1e5 && values.every((value) => Number(value.toPrecision(3)) === value);
  return values.map((value) => ({
    value,
    label: brief ? formatCompact(value) : formatNumber(Number(value.toPrecision(15))),
  }));
}

const timeTicks = cached((frame: Frame) => {
  for (let count = Math.round(frame.plotWidth / 60); ; count--) {
    const found = ticks(frame.from, frame.to, Math.max(1, count));
    const widest = Math.max(...found.map(({ label }) => textWidth(label, SMALL_TEXT)));
    if (count <= 1 || found.length * (widest + 14) <= frame.plotWidth) return found;
  }
});

/** Faint upright lines at the ticks of the time axis. */
export function drawGrid(frame: Frame, top: number, bottom: number): TemplateResult {
  const lines = timeTicks(frame).map(
    ({ value }) => `M${px(frame.x(value))} ${px(top)}V${px(bottom)}`,
  );
  return svg`<path d=${lines.join("")} stroke=${colour("line")} opacity="0.7" />`;
}

export function drawTimeAxis(frame: Frame, y: number, unit: string | undefined): TemplateResult {
  const marks = timeTicks(frame).map(({ value, label }) => {
    const x = frame.x(value);
    const half = textWidth(label, SMALL_TEXT) / 2;
    const fits = x + half <= frame.width && x - half >= frame.left - 10;
    return svg`<path d="M${px(x)} ${px(y)}v4" stroke=${colour("line-strong")} />
      ${fits ? svg`<text x=${px(x)} y=${px(y + 16)}>${label}</text>` : nothing}`;
  });
  const titles = unit ? [`time (${unit})`, unit, "time"] : ["time"];
  return svg`<g data-axis font-size=${SMALL_TEXT} fill=${colour("muted")} text-anchor="middle">
    <path data-plot d="M${frame.left} ${px(y)}H${px(frame.right)}"
      stroke=${colour("line-strong")} />${marks}
    <text x="0" y=${px(y + 16)}
      text-anchor="start">${firstFitting(titles, SMALL_TEXT, frame.left - 12)}</text>
  </g>`;
}

export interface LegendEntry {
  /** Drawn in a box 18 wide, centred on y = 0. An entry without one is a conclusion, in bold. */
  mark?: TemplateResult;
  text: string;
}

export const legendWidth = (entries: LegendEntry[]): number =>
  entries.reduce(
    (width, { mark, text }) =>
      width + 13 + (mark ? 23 + textWidth(text, SMALL_TEXT) : boldWidth(text, SMALL_TEXT)),
    -13,
  );

/** A row of keys that starts at `x` and is centred on `y`. */
export function drawLegend(entries: LegendEntry[], x: number, y: number): TemplateResult {
  const keys = entries.map(({ mark, text }, index) => {
    const left = x + legendWidth(entries.slice(0, index)) + 13;
    const key = mark
      ? svg`${mark}<text x="23" y="4">${text}</text>`
      : svg`<text y="4" font-weight="600" fill=${colour("ink")}>${text}</text>`;
    return svg`<g transform="translate(${px(left)} ${px(y)})">${key}</g>`;
  });
  return svg`<g data-legend font-size=${SMALL_TEXT} fill=${colour("muted")}>${keys}</g>`;
}
