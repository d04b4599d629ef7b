import { parseDecimal, scaledToText, toScaled } from "../../model/decimal.ts";
import { type Phrase, phrase } from "../../model/phrase.ts";

/** A pattern for whole words. */
export const whole = (...patterns: string[]) => new RegExp(`^(?:${patterns.join("|")})$`);

/** A name that is missing here is asked about, so only words that mean nothing else belong. */
const units = {
  ms: { milliseconds: 1, words: whole("ms|msecs?|milliseconds?") },
  s: {
    milliseconds: 1000,
    words: whole("s|se[cgk]s?|se[cgk][ou]n[dt]\\S{0,4}|sn|saniye", "с|сек|секунд\\S{0,2}|秒钟?|초"),
  },
  min: {
    milliseconds: 60_000,
    words: whole(
      "mins?|mn|minu+t\\S{0,4}|perc|dk|dakika|menit|phut",
      "мин|минут\\S{0,2}|хв|λεπτα|دقيقة|דקות|分[钟鐘間]?|분",
    ),
  },
  h: {
    milliseconds: 3_600_000,
    words: whole(
      "h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|uur|uren|timmar|tunti|tuntia|saat",
      "godz|godzin\\S{0,3}|hod|hodin\\S{0,3}",
      "ч|час(?:а|ы|ов|ах)?|годин\\S{0,2}|ωρες|ساعة|שעות|小[时時]|時間|시간",
    ),
  },
  d: {
    milliseconds: 86_400_000,
    words: whole("d|days?|tagen?|jours?|dias?|giorni|dagen|dni", "дн|дни|дне[ий]|сут|天|日"),
  },
  wk: { milliseconds: 604_800_000, words: whole("wks?|weeks|wochen|semaines|semanas") },
};

export type Unit = keyof typeof units;

/** A plain decimal, and its unit. */
export type Term = [amount: string, unit: Unit];

/** The units that a question offers. */
export const usualUnits = {
  s: phrase("Seconds"),
  min: phrase("Minutes"),
  h: phrase("Hours"),
  d: phrase("Days"),
} satisfies Partial<Record<Unit, Phrase>>;

export const lengthOf = (unit: Unit) => units[unit].milliseconds;

/** Text without its accents, and with full-width and subscript letters as plain ones. */
export function unaccented(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC");
}

/** The unit of time that a word names. */
export function unitOf(word: unknown): Unit | undefined {
  if (typeof word !== "string") return undefined;
  const bare = unaccented(word).trim().toLowerCase().replace(/\.$/, "");
  return (Object.keys(units) as Unit[]).find((unit) => units[unit].words.test(bare));
}

/** A duration as 1:30:00. To the millisecond, it is free of floating-point noise. */
export function clockText(inSeconds: number): string {
  const two = (value: number) => String(value % 60).padStart(2, "0");
  const milliseconds = Math.round(Math.abs(inSeconds) * 1000);
  const seconds = Math.floor(milliseconds / 1000);
  const clock = `${Math.floor(seconds / 3600)}:${two(Math.floor(seconds / 60))}:${two(seconds)}`;
  const fraction = milliseconds % 1000 ? `.${String(milliseconds % 1000).padStart(3, "0")}` : "";
  return `${inSeconds < 0 ? "-" : ""}${clock}${fraction}`;
}

/** With a fourth decimal, 1.125 cannot be taken for a number with a thousands separator. */
export function withUnit(amount: string | number, unit: string): string {
  const isInDoubt = typeof amount === "number" && /\.\d{3}$/.test(String(amount));
  return `${String(amount).trim()}${isInDoubt ? "0" : ""} ${unit}`;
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
