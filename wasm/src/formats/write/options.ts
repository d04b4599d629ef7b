import type { WriteScheduleOptions } from "../../model/file-types.ts";
import { checkOptions, type Rules } from "../../model/options.ts";
import { decimalMark, misuse, object, oneOf } from "../common/option-rules.ts";

const writeRules: Rules<WriteScheduleOptions> = {
  format: oneOf("json", "csv"),
  decimalMark,
  instance: object,
};

export function checkWriteOptions(options: WriteScheduleOptions): void {
  checkOptions<WriteScheduleOptions>(options, writeRules, misuse);
}
