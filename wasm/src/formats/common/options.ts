import type { ReadOptions, WriteScheduleOptions } from "../../model/file-types.ts";
import { Findings, refusal } from "../../model/findings.ts";
import { isRecord, jobKeys, plantKeys, reportUnknownKey } from "../../model/keys.ts";
import { listed, quote, show } from "../../model/wording.ts";

/** Says what the value should have been, or nothing when it is fine. */
type Rule = (value: unknown) => string | undefined;

const oneOf =
  (...words: string[]): Rule =>
  (value) =>
    words.includes(value as string) ? undefined : listed(words.map(quote), "or");
const text: Rule = (value) => (typeof value === "string" ? undefined : "text");
const object: Rule = (value) => (isRecord(value) ? undefined : "an object");
const count: Rule = (value) =>
  Number.isSafeInteger(value) && Number(value) > 0 ? undefined : "a whole number, 1 or more";
const column: Rule = (value) =>
  value === null || !text(value) || !count(value) ? undefined : "a number from 1, or a heading";
const checkedWithTheInstance: Rule = () => undefined;
const decimalMark = oneOf("point", "comma");

const each = (keys: readonly string[], rule: Rule) =>
  Object.fromEntries(keys.map((key) => [key, rule]));

function check(options: unknown, rules: Record<string, Rule>): void {
  if (!isRecord(options)) {
    throw refusal("bad-option", `The options are ${show(options)}. Give an object.`);
  }
  const findings = new Findings();
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key)) reportUnknownKey(key, Object.keys(rules), {}, findings);
    else if (value !== undefined) {
      const wanted = rules[key](value);
      const sentence = `${key} is ${show(value)}. Give ${wanted}.`;
      if (wanted) findings.fault("bad-option", { field: key }, sentence);
    }
  }
  findings.throwFaults();
}

export function checkReadOptions(options: ReadOptions): void {
  check(options, {
    ...each(plantKeys, checkedWithTheInstance),
    ...each(["timeUnit", "sheet", "encoding"], text),
    ...each(["defaults", "columns"], object),
    ...each(["maxJobs", "firstRow"], count),
    jobsIn: oneOf("rows", "columns"),
    separator: oneOf("comma", "semicolon", "tab", "bar", "space"),
    decimalMark,
    clock: oneOf("h:mm", "m:ss"),
    totals: oneOf("skip", "keep"),
  });
  check(options.columns ?? {}, each(jobKeys, column));
}

export function checkWriteOptions(options: WriteScheduleOptions): void {
  check(options, { format: oneOf("json", "csv"), decimalMark, instance: object });
}
