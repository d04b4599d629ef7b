import { parseDecimal, scaledToText, toScaled } from "../../model/decimal.ts";

const units = {
  ms: { milliseconds: 1, words: /^(ms|msecs?|milliseconds?)$/ },
  s: { milliseconds: 1000, words: /^(s|se[ck]s?|se[cgk][ou]nd(s|en?|es|os?|i)?|с|сек|秒)$/ },
  min: { milliseconds: 60_000, words: /^(mins?|mn|minut(es?|en|os?|i|y)?|мин|分|分钟)$/ },
  h: {
    milliseconds: 3_600_000,
    words: /^(h|hrs?|hours?|std|stunden?|heures?|horas?|ore|uur|ч|小时|時間)$/,
  },
  d: { milliseconds: 86_400_000, words: /^(d|days?|tagen?|jours?|d[ií]as?|giorni|天|日)$/ },
  wk: { milliseconds: 604_800_000, words: /^(wks?|weeks|wochen|semaines|semanas)$/ },
};

export type Unit = keyof typeof units;

/** A plain decimal, and its unit. */
export type Term = [amount: string, unit: Unit];

/** The unit of time that a word names. */
export function unitOf(word: unknown): Unit | undefined {
  if (typeof word !== "string") return undefined;
  const bare = word.normalize("NFKC").trim().toLowerCase().replace(/\.$/, "");
  return (Object.keys(units) as Unit[]).find((unit) => units[unit].words.test(bare));
}

/** Places kept while converting, so that only the final result is rounded to six. */
const WORKING_PLACES = 15;

/** The sum of the terms in another unit, as a decimal. Nothing if one is not a finite number. */
export function convert(terms: Term[], to: Unit): string | undefined {
  // Small whole amounts that divide evenly, as most durations do, need no long arithmetic.
  if (terms.every(([amount]) => /^\d{1,5}$/.test(amount))) {
    const total = terms.reduce(
      (sum, [amount, unit]) => sum + Number(amount) * units[unit].milliseconds,
      0,
    );
    if ((total * 100) % units[to].milliseconds === 0) return String(total / units[to].milliseconds);
  }
  let sum = 0n;
  for (const [amount, unit] of terms) {
    if (amount === "0") continue;
    const [digits, exponent = "0"] = amount.split(/e/i);
    const shifted = parseDecimal(`${digits}e${Number(exponent) + WORKING_PLACES - 6}`)?.value;
    if (shifted === undefined || !Number.isFinite(Number(shifted))) return undefined;
    sum += toScaled(shifted, 6) * BigInt(units[unit].milliseconds);
  }
  return scaledToText(sum / BigInt(units[to].milliseconds), WORKING_PLACES);
}
