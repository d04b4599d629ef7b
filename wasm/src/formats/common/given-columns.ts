import { jobFieldNames } from "../../model/fields.ts";
import type { GivenColumns } from "../../model/file-types.ts";
import { refusal } from "../../model/findings.ts";
import { listOf, phrase } from "../../model/phrase.ts";
import { suggest } from "../../model/suggest.ts";
import { quote } from "../../model/wording.ts";

/** What a column can be used for. */
export type Role = keyof GivenColumns;

export const columnRoles: Role[] = [...jobFieldNames, "departure"];

/** `Job,3,4` is id, transport time and weight; `weight=Value` names just one. */
export function parseColumns(text: string, option = "columns", code = "bad-option"): GivenColumns {
  const parts = text.split(",");
  const isNamed = parts.every((part) => part.includes("="));
  if (!isNamed && parts.length !== jobFieldNames.length) {
    const sentence = phrase(
      "{option} needs three columns, as in 1,3,none, or names, as in weight=Value.",
      { option },
    );
    throw refusal(code, sentence);
  }
  const entries = parts.map((part, index) => {
    const [name, column] = isNamed ? part.split(/=(.*)/s) : [jobFieldNames[index], part];
    const role = name.trim() === "time" ? "transportTime" : suggest(name, columnRoles);
    if (!role) {
      const roles = listOf(columnRoles, "or");
      throw refusal(
        code,
        phrase("{option} has {name}. Give {roles}.", { option, name: quote(name), roles }),
      );
    }
    const value = column.trim();
    return [role, /^(none|-|)$/.test(value) ? null : /^\d+$/.test(value) ? Number(value) : value];
  });
  return Object.fromEntries(entries);
}

/** The text that `parseColumns` reads. An index counts from 0, and `null` is no column. */
export function columnsText(indices: Partial<Record<Role, number | null>>): string {
  return Object.entries(indices)
    .map(([role, index]) => `${role}=${index === null ? "none" : index + 1}`)
    .join(",");
}
