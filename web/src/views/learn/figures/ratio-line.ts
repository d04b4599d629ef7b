import type { TemplateResult } from "lit";
import { formatRatio, math, t } from "../../../text/index.ts";
import type { Analysis } from "../parts/analysis.ts";
import { numberLine } from "./number-line.ts";

/** What Algorithm 1's ratio tends to on the family of chapter 5. Nothing worse is known. */
export const worstKnown = (capacity: number): number => 2 - 1 / capacity;

/** Algorithm 1's ratio on an instance, against the worst known and the worst possible. */
export function ratioLine({ instance, explanation, ratio, best }: Analysis): TemplateResult {
  const [known, possible] = [worstKnown(instance.capacity), explanation.ownRatio ?? 3];
  const text = `${best.status === "optimal" ? "" : "≥ "}${formatRatio(ratio)}`;
  return numberLine(
    [1, 3],
    [
      { name: t("Algorithm 1 ÷ optimum"), value: ratio, text, corner: "above right" },
      {
        name: math("2 − 1/c"),
        value: known,
        text: formatRatio(known),
        corner: "below left",
        source: "own",
      },
      {
        name: math("3 − 2/c"),
        value: possible,
        text: formatRatio(possible),
        corner: "below left",
        source: "own",
      },
    ],
    [known, possible],
  );
}
