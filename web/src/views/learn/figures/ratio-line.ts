import type { TemplateResult } from "lit";
import { formatRatio } from "../../../text/index.ts";
import { type Mark, numberLine } from "./number-line.ts";

/** A ratio of costs, on the line from 1 to Algorithm 1's guarantee. */
export function ratioLine(name: string, ratio: number, ...others: Mark[]): TemplateResult {
  const corner = ratio < 1.5 ? "above right" : "above left";
  return numberLine([1, 2], [{ name, value: ratio, text: formatRatio(ratio), corner }, ...others]);
}
