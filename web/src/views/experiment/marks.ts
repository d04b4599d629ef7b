import { svg, type TemplateResult } from "lit";
import { type Rule, ruleNames } from "#internal";
import { algorithmColour, colour, type Interval } from "../../ui/index.ts";

/** Each rule has a shape as well as a colour, by its place in the table. They are about 1 across. */
const SHAPES = [
  "M-.5 0a.5.5 0 1 0 1 0a.5.5 0 1 0-1 0z",
  "M-.44-.44h.88v.88h-.88z",
  "M0-.6L.56.42h-1.12z",
  "M0-.62L.62 0 0 .62-.62 0z",
  "M0 .6L.56-.42h-1.12z",
  "M-.2-.6h.4v.4h.4v.4h-.4v.4h-.4v-.4h-.4v-.4h.4z",
  "M.6 0L-.42.56v-1.12z",
];

/** A rule's mark, which is hollow where its ratio is to a lower bound. */
export function ruleMark(
  rule: Rule,
  solid: boolean,
  { x, y }: { x: number; y: number },
  size: number,
): TemplateResult {
  const ink = algorithmColour(rule);
  return svg`<path data-rule=${rule} d=${SHAPES[ruleNames.indexOf(rule) % SHAPES.length]}
    stroke=${ink} stroke-width="0.16" fill=${solid ? ink : "none"} fill-opacity="0.6"
    transform="translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${size.toFixed(1)})" />`;
}

/** Batchyard's own guarantee. */
export const ownLine = ([from, to]: Interval, y: number): TemplateResult =>
  svg`<path d="M${from} ${y}H${to}" stroke=${colour("rival")}
    stroke-width="2" stroke-dasharray="6 4" />`;

/** Theorem 2's ratio differs from one instance to the next, so it is a band. */
export const theoremBand = ([from, to]: Interval, [top, bottom]: Interval): TemplateResult =>
  svg`<rect x=${from} y=${top - 1} width=${to - from} height=${bottom - top + 2}
    fill=${colour("accent-soft")} stroke=${colour("accent")} />`;
