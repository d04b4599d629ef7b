import type { Place } from "./types.ts";
import { type Findings, refusal } from "./findings.ts";
import { suggest } from "./suggest.ts";
import { listed, quote, show } from "./wording.ts";

export const jobKeys = ["id", "transportTime", "weight"] as const;
export const plantKeys = ["vehicles", "returnTime", "capacity", "batchTime", "batchCost"] as const;
export const instanceKeys = ["format", "name", "timeUnit", ...plantKeys, "jobs"] as const;

export type JobKey = (typeof jobKeys)[number];
export type PlantKey = (typeof plantKeys)[number];

/** What each field is called in plain words. */
export const labels: Record<JobKey | PlantKey, string> = {
  id: "job id",
  transportTime: "transport time",
  weight: "weight",
  vehicles: "vehicles",
  returnTime: "return time",
  capacity: "capacity",
  batchTime: "batch time",
  batchCost: "batch cost",
};

/** Keys that plainly hold remarks for people. Any other unknown key may be a slip. */
const REMARK = /^(\$schema|[_$]?(comments?|notes?|description|remarks?)|\/\/)$/i;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function reportUnknownKey(
  key: string,
  known: readonly string[],
  place: Place,
  findings: Findings,
): void {
  const where = { ...place, field: key };
  if (REMARK.test(key)) {
    findings.notice("ignored-key", where, `${quote(key)} was ignored.`, `ignored ${key}`);
    return;
  }
  const meant = suggest(key, known);
  const mend = meant ? `Did you mean "${meant}"?` : `Remove it, or use ${listed(known, "or")}.`;
  findings.fault("unknown-key", where, `${quote(key)} is not a known key. ${mend}`);
}

/** Comes before all other checks, since a newer format may have keys and values of its own. */
export function checkFormat(format: unknown): void {
  if (format === undefined || format === 1 || format === "1") return;
  const place = { field: "format" };
  if ((typeof format === "number" || typeof format === "string") && Number(format) > 1) {
    const fault = `This is format ${Number(format)}, and this version of Batchyard reads format 1.`;
    throw refusal("newer-format", `${fault} Open it in a newer version.`, place);
  }
  throw refusal("bad-format", `format is ${show(format)}. Give 1, or leave it out.`, place);
}
