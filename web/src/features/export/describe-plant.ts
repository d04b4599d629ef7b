import { type PlantField, plantFieldNames, plantFields } from "#internal";
import type { CompleteInstance } from "#package";
import { shorten } from "../../figures/model/labels.ts";
import { formatTime, isolated, jobCount, t } from "../../text/index.ts";

/** One setting of the plant, unless it is absent or is a cost of nothing. */
function describeSetting(instance: CompleteInstance, field: PlantField): string | undefined {
  const { kind, noun } = plantFields[field];
  const given = instance[field];
  // The unit is shown beside each time.
  if (field === "timeUnit" || given === undefined) return undefined;
  if (kind === "cost" && Number(given) === 0) return undefined;
  if (field === "vehicles") {
    return t("{count, plural, one {# vehicle} other {# vehicles}}", { count: given });
  }
  const unit = kind === "time" ? instance.timeUnit : undefined;
  const value = [given].flat().map((step) => formatTime(step, unit && shorten(unit, 10)));
  const text = unit ? value[0] : shorten(value.join("; "), 18);
  return t("{setting} {value}", { setting: noun, value: text });
}

/** The name, the number of jobs and the settings, in one line. */
export function describePlant(instance: CompleteInstance): string {
  const name = instance.name && isolated(shorten(instance.name, 18));
  const settings = plantFieldNames.map((field) => describeSetting(instance, field));
  return [name, jobCount(instance.jobs.length), ...settings].filter(Boolean).join(" · ");
}
