import { svg, type TemplateResult } from "lit";
import type { CompleteInstance } from "#package";
import { t } from "../../text/index.ts";
import {
  colour,
  drawAxis,
  drawGrid,
  type Interval,
  linearScale,
  px,
  roundTicks,
  type Scale,
  type Tick,
} from "../../ui/index.ts";
import { firstFitting, textWidth } from "../model/labels.ts";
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
  /** Where a time is drawn. Times out of sight fall on the edge, which crops every bar. */
  readonly x: Scale;

  constructor(
    readonly width: number,
    span: TimeSpan,
  ) {
    this.narrow = width < NARROW;
    this.left = this.narrow ? 63 : 84;
    this.right = Math.max(this.left + 1, width - 14);
    this.from = span.from;
    this.to = span.to;
    this.x = linearScale([this.from, this.to], [this.left, this.right]).clamp(true);
  }

  get plotWidth(): number {
    return this.right - this.left;
  }

  shows(start: number, end = start): boolean {
    return start === end
      ? start >= this.from && start <= this.to
      : end > this.from && start < this.to;
  }
}

/** As many round times as have room for their labels. */
export function timeTicks(frame: Frame, _instance: CompleteInstance): Tick[] {
  for (let count = Math.round(frame.plotWidth / 60); ; count--) {
    const ticks = roundTicks(frame.x, count);
    const widest = Math.max(...ticks.map(({ label }) => textWidth(label, SMALL_TEXT)));
    if (count <= 1 || ticks.length * (widest + 14) <= frame.plotWidth) return ticks;
  }
}

export const drawTimeGrid = (ticks: Tick[], heights: Interval): TemplateResult =>
  drawGrid(
    "bottom",
    ticks.map(({ place }) => place),
    heights,
    0.7,
  );

export function drawTimeAxis(
  frame: Frame,
  ticks: Tick[],
  y: number,
  { timeUnit: unit }: CompleteInstance,
): TemplateResult {
  const inside = ticks.map(({ place, label }) => {
    const half = textWidth(label, SMALL_TEXT) / 2;
    const fits = place + half <= frame.width && place - half >= frame.left - 10;
    return { place, label: fits ? label : "" };
  });
  const line = { ends: [frame.left, frame.right], marks: 4 } as const;
  const titles = unit ? [t("time ({unit})", { unit }), unit, t("time")] : [t("time")];
  return svg`<g font-size=${SMALL_TEXT} fill=${colour("muted")}>
    ${drawAxis({ side: "bottom", edge: y, ticks: inside, size: SMALL_TEXT, offset: 16, line })}
    <text x="0" y=${px(y + 16)}>${firstFitting(titles, SMALL_TEXT, frame.left - 12)}</text>
  </g>`;
}
