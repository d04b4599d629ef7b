import { jobFieldNames, plantNumberNames, plantTextNames } from "../../model/fields.ts";
import type { ReadOptions, WriteScheduleOptions } from "../../model/file-types.ts";
import { refusal } from "../../model/findings.ts";
import { isRecord, reportUnknownKey } from "../../model/keys.ts";
import {
  checkedElsewhere,
  checkOptions,
  each,
  type Misuse,
  type Rule,
  rule,
  type Rules,
} from "../../model/options.ts";
import { listOf, phrase } from "../../model/phrase.ts";
import { GIVE_COUNT } from "../../model/values.ts";
import { quote } from "../../model/wording.ts";

const oneOf = (...words: string[]): Rule =>
  rule(phrase("Give {choices}.", { choices: listOf(words.map(quote), "or") }), (value) =>
    words.includes(value as string),
  );
const text = rule(phrase("Give text."), (value) => typeof value === "string");
const object = rule(phrase("Give an object."), isRecord);
const count = rule(GIVE_COUNT, (value) => Number.isSafeInteger(value) && Number(value) > 0);
const column = rule(
  phrase("Give a number from 1, or a heading."),
  (value) => value === null || !text(value) || !count(value),
);
const decimalMark = oneOf("point", "comma");

const misuse: Misuse = {
  notAnObject: (value) =>
    refusal("bad-option", phrase("The options are {value}. Give an object.", { value })),
  unknownKey: reportUnknownKey,
};

const readRules: Rules<ReadOptions> = {
  ...each(plantNumberNames, checkedElsewhere),
  ...each([...plantTextNames, "sheet", "encoding"], text),
  ...each(["defaults", "columns"], object),
  ...each(["maxJobs", "firstRow"], count),
  jobsIn: oneOf("rows", "columns"),
  separator: oneOf("comma", "semicolon", "tab", "bar", "space"),
  decimalMark,
  clock: oneOf("h:mm", "m:ss"),
  totals: oneOf("skip", "keep"),
};

const writeRules: Rules<WriteScheduleOptions> = {
  format: oneOf("json", "csv"),
  decimalMark,
  instance: object,
};

export function checkReadOptions(options: ReadOptions): void {
  checkOptions<ReadOptions>(options, readRules, misuse);
  checkOptions(options.columns ?? {}, each(jobFieldNames, column), misuse);
}

export function checkWriteOptions(options: WriteScheduleOptions): void {
  checkOptions<WriteScheduleOptions>(options, writeRules, misuse);
}
