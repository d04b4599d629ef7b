import { type Cell, textOf } from "../common/grid.ts";

// Saved files mark the ids that these words match, so a word added here would change how old ones open.
const SUM =
  "(?:grand |sub-? ?)?totals?|sums?|Σ|∑|(?:gesamt|zwischen)?summe|gesamt(?:ergebnis)?|insgesamt|" +
  "somme|suma|soma|totale|totaal|razem|итого|всего|合计|总计|合計|합계";
const MEAN = "average|avg|mean|mittelwert|durchschnitt|moyenne|promedio|среднее|平均";

const words = {
  sum: new RegExp(`^(?:${SUM})[ .:]*$`, "iu"),
  mean: new RegExp(`^(?:${MEAN})[ .:]*$`, "iu"),
  spread: /^(?:median|std|st(?:andar)?d?\.? ?dev(?:iation)?|variance)[ .:]*$/i,
  // The rest could well be ids, so they count only where the numbers agree.
  namedSum: new RegExp(`^(?:${SUM})[ :(]|. (?:total|ergebnis):?$`, "iu"),
  namedMean: new RegExp(`^(?:${MEAN})[ :(]`, "iu"),
  least: /^min(?:imum)?[ .:]*$/i,
  most: /^max(?:imum)?[ .:]*$/i,
  count: /^(?:count|anzahl|(?:number|no\.?) of jobs)[ .:]*$/i,
};

export type SummaryKind = keyof typeof words;

const ANY = new RegExp(
  Object.values(words)
    .map(({ source }) => source)
    .join("|"),
  "iu",
);

/** Which summary a cell announces, if any: "Total", "Average:", "Line 2 total". */
export function summaryKind(cell: Cell | undefined): SummaryKind | undefined {
  const text = textOf(cell);
  if (text.length > 60 || !ANY.test(text)) return undefined;
  return (Object.keys(words) as SummaryKind[]).find((kind) => words[kind].test(text));
}
