import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3-scale";
import { nothing, svg, type TemplateResult } from "lit";
import { formatCompact, formatNumber } from "../text/index.ts";
import { px } from "./arithmetic.ts";
import { colour } from "./theme/palette.ts";

// The scales, ticks, grids and axes of every plot. They are drawn with attributes and no style
// sheet, so that a saved picture looks the same.

export type Interval = readonly [from: number, to: number];

/** From a value to its place in a drawing. */
export type Scale = ScaleContinuousNumeric<number, number>;

export const linearScale = (values: Interval, places: Interval): Scale =>
  scaleLinear(values, places);

export const logScale = (values: Interval, places: Interval): Scale => scaleLog(values, places);

export interface Tick {
  place: number;
  /** Empty where there is no room for it. */
  label: string;
}

/** Ticks at these values, labelled briefly if they are long and that hides no difference. */
export function ticksAt(scale: Scale, values: readonly number[], longFrom = 1e5): Tick[] {
  const brief =
    scale.domain()[1] >= longFrom &&
    values.every((value) => Number(value.toPrecision(3)) === value);
  return values.map((value) => ({
    place: scale(value),
    label: brief ? formatCompact(value) : formatNumber(Number(value.toPrecision(15))),
  }));
}

/** About `count` ticks at round values, which are evenly spaced even on a logarithmic scale. */
export function roundTicks(scale: Scale, count: number, longFrom?: number): Tick[] {
  const values = scaleLinear(scale.domain(), []).ticks(Math.max(1, count));
  return ticksAt(scale, values, longFrom);
}

/** The edge of a plot along which an axis runs. */
type Side = "bottom" | "left";

/** Faint lines across a plot, from these places on the axis of one side. */
export function drawGrid(
  side: Side,
  places: readonly number[],
  [from, to]: Interval,
  opacity = 1,
): TemplateResult {
  const lines = places.map((place) =>
    side === "bottom"
      ? `M${px(place)} ${px(from)}V${px(to)}`
      : `M${px(from)} ${px(place)}H${px(to)}`,
  );
  return svg`<path d=${lines.join("")} stroke=${colour("line")} opacity=${opacity} />`;
}

export interface Axis {
  side: Side;
  /** The y of a bottom axis, or the x of a left one. */
  edge: number;
  ticks: readonly Tick[];
  /** The size of the labels' type. */
  size: number;
  /** From the edge to the labels: to their baseline below, or to their end on the left. */
  offset: number;
  /** The line along the edge, and the length of its tick marks. Without it there are only labels. */
  line?: { ends: Interval; marks: number };
  /** For a drawing of unknown size: places are percentages, and all other lengths are in ems. */
  fluid?: boolean;
}

/** An axis. Its labels take the fill of the group around it. */
export function drawAxis({ side, edge, ticks, size, offset, line, fluid }: Axis): TemplateResult {
  const below = side === "bottom";
  const [along, across] = fluid ? ["%", "em"] : ["", ""];
  const point = (place: number, outward: number) =>
    below
      ? [px(place) + along, px(edge + outward) + across]
      : [px(edge - outward) + across, px(place) + along];
  const stroke = ([x1, y1]: string[], [x2, y2]: string[]) =>
    svg`<line x1=${x1} y1=${y1} x2=${x2} y2=${y2} />`;
  const labels = ticks.map(({ place, label }) => {
    const [x, y] = point(below ? place : place + 0.36 * size, offset);
    return label ? svg`<text x=${x} y=${y}>${label}</text>` : nothing;
  });
  const lines =
    line &&
    svg`<g stroke=${colour("line-strong")}>
      <g data-plot>${stroke(point(line.ends[0], 0), point(line.ends[1], 0))}</g>
      ${ticks.map(({ place }) => stroke(point(place, 0), point(place, line.marks)))}</g>`;
  return svg`<g data-axis=${side} font-size=${px(size) + across}
    text-anchor=${below ? "middle" : "end"}>${lines}${labels}</g>`;
}
