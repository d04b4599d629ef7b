import { type PlantField, plantFieldNames, plantFields } from "#internal";
import type { CompleteInstance } from "#package";
import { shorten } from "../../figures/model/labels.ts";
import { formatNumber, formatTime, isolated, jobCount, t } from "../../text/index.ts";

/** One setting of the plant, unless it is absent or is a cost of nothing. */
function describeSetting(instance: CompleteInstance, field: PlantField, ems: number) {
  const { kind, noun } = plantFields[field];
  const given = instance[field];
  // The unit is shown beside each time.
  if (field === "timeUnit" || given === undefined) return undefined;
  if (kind === "cost" && Number(given) === 0) return undefined;
  if (field === "vehicles") {
    return t("{count, plural, one {# vehicle} other {# vehicles}}", { count: given });
  }
  if (field === "startsAt") return t("starts at {time}", { time: given });
  const { timeUnit } = instance;
  const steps = [given].flat();
  const value =
    kind === "time"
      ? formatTime(steps[0], timeUnit && shorten(timeUnit, ems / 2))
      : shorten(steps.map(formatNumber).join("; "), ems);
  return t("{setting} {value}", { setting: noun, value });
}

/** The number of jobs, and each setting. */
export function plantFacts(instance: CompleteInstance, ems: number): string[] {
  const settings = plantFieldNames.flatMap((field) => describeSetting(instance, field, ems) ?? []);
  return [jobCount(instance.jobs.length), ...settings];
}

/** The name, the number of jobs and the settings, in a row. Each is cut to about `ems`. */
export function describePlant(instance: CompleteInstance, ems: number): string {
  const name = instance.name && isolated(shorten(instance.name, ems));
  return [name, ...plantFacts(instance, ems)].filter(Boolean).join(" · ");
}
