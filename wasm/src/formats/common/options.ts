import { plantNumberNames, plantTextNames } from "../../model/fields.ts";
import type { ReadOptions } from "../../model/file-types.ts";
import { isRecord } from "../../model/keys.ts";
import { checkedElsewhere, checkOptions, each, rule, type Rules } from "../../model/options.ts";
import { listOf, phrase } from "../../model/phrase.ts";
import { GIVE_COUNT } from "../../model/values.ts";
import { columnRoles, parseColumns } from "./given-columns.ts";
import { decimalMark, misuse, object, oneOf } from "./option-rules.ts";
import type { CheckedOptions } from "./reading.ts";
import { unitOf } from "./units.ts";

const text = rule(phrase("Give text."), (value) => typeof value === "string");
const count = rule(GIVE_COUNT, (value) => Number.isSafeInteger(value) && Number(value) > 0);
const column = rule(
  phrase("Give a number from 1, or a heading."),
  (value) => value === null || !text(value) || !count(value),
);

const readRules: Rules<ReadOptions> = {
  ...each(plantNumberNames, checkedElsewhere),
  ...each([...plantTextNames, "sheet", "plantSheet", "encoding"], text),
  ...each(["defaults", "columns"], object),
  ...each(["maxJobs", "firstRow"], count),
  jobsIn: oneOf("rows", "columns"),
  separator: oneOf("comma", "semicolon", "tab", "bar", "space"),
  decimalMark,
  clock: oneOf("h:mm", "m:ss"),
  timesIn: rule(phrase("Give a unit of time, such as min or h."), (value) =>
    Boolean(unitOf(value)),
  ),
  settings: rule(
    phrase("Give names and settings, as in Stapler=vehicles. Each is one of {keys}.", {
      keys: listOf([...plantNumberNames, "none"], "or"),
    }),
    (value) =>
      typeof value === "string" &&
      new RegExp(`^(?:[^=,]+=(?:${plantNumberNames.join("|")}|none)(?:,|$))+$`).test(value),
  ),
  weights: oneOf("values", "ranks"),
  totals: rule(
    phrase('Give "skip", "keep", or the rows to skip, such as "5,9".'),
    (value) => typeof value === "string" && /^(skip|keep|\d+(,\d+)*)$/.test(value),
  ),
};

/** A question's choices are text, and each can be given back as it is. */
function withChoicesRead(options: unknown): unknown {
  if (!isRecord(options)) return options;
  const { columns, firstRow } = options;
  return {
    ...options,
    ...(typeof columns === "string" && { columns: parseColumns(columns) }),
    ...(typeof firstRow === "string" && /^\d+$/.test(firstRow) && { firstRow: Number(firstRow) }),
  };
}

export function checkReadOptions(given: ReadOptions): CheckedOptions {
  const options = withChoicesRead(given);
  checkOptions<ReadOptions>(options, readRules, misuse);
  const { columns = {} } = options;
  checkOptions(columns, each(columnRoles, column), misuse);
  return { ...options, columns };
}
