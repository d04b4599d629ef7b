import { svg, type TemplateResult } from "lit";
import { colour, px } from "../../ui/index.ts";
import { boldWidth, textWidth } from "../model/labels.ts";
import { SMALL_TEXT } from "./frame.ts";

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
