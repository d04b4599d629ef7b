import type { Numeric, Place } from "./types.ts";
import { compareExact, isPlainAmount, parseDecimal } from "./decimal.ts";
import type { Findings } from "./findings.ts";
import { limits } from "./limits.ts";
import { counted, show } from "./wording.ts";

/** A value under check: where it stands, and what messages call it. */
export interface Subject {
  place: Place;
  label: string;
  findings: Findings;
}

function refuse({ place, label, findings }: Subject, code: string, rest: string): undefined {
  findings.fault(code, place, `${label} ${rest}`);
  return undefined;
}

/** What spreadsheets leave in a cell that should hold a number. */
const mends: [RegExp, string][] = [
  [/^=/, "It is a formula with no value: open the file in a spreadsheet and save it again."],
  [
    /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d{2,4}$|^\d\d?(\. |-)\p{L}{3}\.?$/u,
    "It looks like a date: format the cell as a number, and type it again.",
  ],
];

function readDecimal(value: unknown, subject: Subject, example: string) {
  if (value === undefined || value === null || value === "") {
    return refuse(subject, "missing", `is missing. Give ${example}.`);
  }
  const readable = ["number", "string", "bigint"].includes(typeof value);
  const text = readable ? String(value as number | string | bigint).trim() : "";
  const decimal = parseDecimal(text);
  if (decimal)
    return {
      value: decimal.value,
      rounded: decimal.rounded,
      text: text.length > 50 ? `${text.slice(0, 50)}…` : text,
    };
  const mend = mends.find(([pattern]) => pattern.test(text))?.[1] ?? `Give ${example}.`;
  return refuse(subject, "not-a-number", `is ${show(value)}, not a number. ${mend}`);
}

/** A time, weight or cost: zero or more, in at most six decimal places. */
export function checkAmount(value: unknown, subject: Subject): Numeric | undefined {
  if (isPlainAmount(value)) return value;
  const decimal = readDecimal(value, subject, "a number such as 4 or 2.5");
  if (!decimal) return undefined;
  const { text, rounded, value: amount } = decimal;
  if (Number(amount) < 0) {
    return refuse(subject, "negative", `is ${text}, but cannot be negative. Give 0 or more.`);
  }
  const most = subject.place.field === "batchCost" ? limits.batchingCost : limits.horizon;
  if (Number(amount) > limits.count && Number(amount) > Number(most)) {
    const rest = `is ${text}, above the limit of 1e${String(most).length - 1}. Use a larger unit.`;
    return refuse(subject, "too-large", rest);
  }
  if (typeof value === "number" && value > Number.MAX_SAFE_INTEGER) {
    const rest = `is ${text}, past 2^53, where numbers lose digits. Give it as a string of digits.`;
    return refuse(subject, "inexact", rest);
  }
  if (rounded) {
    const sentence = () => `${subject.label} ${text} was rounded to ${amount} (six decimals).`;
    subject.findings.notice(
      "rounded",
      subject.place,
      sentence,
      amount === 0 ? "vanished" : "rounded",
    );
  }
  return amount;
}

/** Vehicles or capacity: a whole number from 1. */
export function checkCount(value: unknown, subject: Subject): number | undefined {
  const decimal = readDecimal(value, subject, "a whole number, 1 or more");
  if (!decimal) return undefined;
  const { text, rounded, value: count } = decimal;
  if (Number(count) > limits.count) {
    const mend = "Any value from the number of jobs upwards gives the same schedule.";
    return refuse(subject, "too-large", `is ${text}, above the limit of ${limits.count}. ${mend}`);
  }
  if (typeof count !== "number" || !Number.isInteger(count) || count < 1) {
    return refuse(subject, "not-a-count", `is ${text}. Give a whole number, 1 or more.`);
  }
  if (rounded) {
    const sentence = `${subject.label} ${text} was rounded to ${count}.`;
    subject.findings.notice("rounded", subject.place, sentence, "rounded count");
  }
  return count;
}

/** λ, or a table of α(1), α(2), … that never falls. */
export function checkBatchCost(value: unknown, subject: Subject): Numeric | Numeric[] | undefined {
  if (!Array.isArray(value)) return checkAmount(value, subject);
  if (value.length === 0) {
    return refuse(subject, "missing", "is an empty table. Give at least one step, or 0.");
  }
  if (value.length > limits.costSteps) {
    const most = counted(limits.costSteps, "step");
    return refuse(subject, "too-large", `has more than ${most}. The last repeats: end it sooner.`);
  }
  const table: Numeric[] = [];
  for (const [index, entry] of value.entries()) {
    const step = { ...subject, label: `${subject.label} step ${index + 1}` };
    const cost = checkAmount(entry, step);
    if (cost === undefined) return undefined;
    const before = table.at(-1) ?? 0;
    if (compareExact(cost, before) < 0) {
      const mend = "Each step is the total for that many batches, so it cannot fall.";
      return refuse(step, "falling-cost", `is ${cost}, less than the ${before} before it. ${mend}`);
    }
    table.push(cost);
  }
  return table;
}

/** An id, a name or a time unit. A number stands for its digits. */
export function checkText(value: unknown, subject: Subject): string | undefined {
  const isNumber = typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  const text = isNumber ? String(value) : value;
  if (typeof text !== "string") {
    return refuse(subject, "not-text", `is ${show(value)}. Give text, in quotes.`);
  }
  if (text.length > limits.textLength) {
    const most = counted(limits.textLength, "character");
    return refuse(subject, "too-large", `is longer than ${most}. Shorten it.`);
  }
  return text;
}
