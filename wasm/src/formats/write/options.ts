import type { WriteScheduleOptions } from "../../model/file-types.ts";
import { checkOptions, rule, type Rules } from "../../model/options.ts";
import { phrase } from "../../model/phrase.ts";
import { decimalMark, misuse, object, oneOf } from "../common/option-rules.ts";

const FORMATS = ["json", "csv", "latex"];

const rules: Rules<WriteScheduleOptions> = {
  format: oneOf(...FORMATS),
  decimalMark,
  headline: rule(phrase("Give true or false."), (value) => typeof value === "boolean"),
  instance: object,
  compare: object,
  runSheets: rule(
    phrase('Give "all", "machine", or a vehicle’s number from 1.'),
    (value) =>
      value === "all" || value === "machine" || (Number.isInteger(value) && Number(value) > 0),
  ),
};

export function checkWriteOptions(
  options: WriteScheduleOptions,
  of: "instance" | "schedule",
): void {
  const format = of === "schedule" ? oneOf(...FORMATS, "tikz") : rules.format;
  checkOptions<WriteScheduleOptions>(options, { ...rules, format }, misuse);
}
