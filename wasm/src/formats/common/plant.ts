import { fieldText } from "../../model/field.ts";
import type { Plant, ReadOptions } from "../../model/file-types.ts";
import { isRecord, labels, type PlantKey, plantKeys } from "../../model/keys.ts";
import type { Numeric } from "../../model/types.ts";
import { listed, quote } from "../../model/wording.ts";
import type { RawInstance, Reading } from "./reading.ts";
import { convert, unitOf } from "./units.ts";

const required = ["capacity", "batchTime"] as const;

/** The caller's default plant, if it is needed. A file with its own plant takes nothing from it. */
export function keptPlant(
  inFile: (key: PlantKey) => boolean,
  options: ReadOptions,
): Plant | undefined {
  return required.every(inFile) ? undefined : options.defaults;
}

/** Converts the times of a JSON instance to the caller's unit. A table's are converted as read. */
function convertTimes(instance: RawInstance, wanted: string, { findings }: Reading): void {
  const own = instance.timeUnit;
  instance.timeUnit = wanted;
  const [from, to] = [unitOf(own), unitOf(wanted)];
  if (typeof own !== "string" || own === "" || own === wanted || (from && from === to)) return;
  if (!from || !to) {
    const sentence = `The file's times are in ${quote(own)}. They were not converted to ${quote(wanted)}.`;
    return findings.notice("unconverted", {}, sentence);
  }
  const change = (owner: unknown, key: string) => {
    if (!isRecord(owner) || !["number", "string"].includes(typeof owner[key])) return;
    owner[key] = convert([[String(owner[key]), from]], to) ?? owner[key];
  };
  change(instance, "returnTime");
  change(instance, "batchTime");
  if (Array.isArray(instance.jobs)) for (const job of instance.jobs) change(job, "transportTime");
  findings.notice("converted", {}, `The file's times were converted from ${from} to ${to}.`);
}

/** Gives a file's instance the caller's plant settings: options replace its own, and defaults fill gaps. */
export function completePlant(instance: RawInstance, reading: Reading): void {
  const { options, findings } = reading;
  const defaults = keptPlant((key) => instance[key] !== undefined, options);
  const timeUnit = options.timeUnit || defaults?.timeUnit;
  if (timeUnit) convertTimes(instance, timeUnit, reading);

  const kept: string[] = [];
  for (const key of plantKeys) {
    const [own, given] = [instance[key], options[key]];
    if (given !== undefined && own !== undefined && String(given) !== String(own)) {
      const sentence = `The file's ${labels[key]} was replaced by ${fieldText(given as Numeric)}.`;
      findings.remark("replaced", { field: key }, sentence);
    }
    if (given !== undefined) instance[key] = given;
    else if (own === undefined && defaults?.[key] !== undefined) {
      instance[key] = defaults[key];
      kept.push(labels[key]);
    }
  }
  if (kept.length > 0) {
    const lacks = kept.length === plantKeys.length ? "plant settings" : listed(kept, "or");
    findings.notice("kept-plant", {}, `The file gives no ${lacks}, so the current ones were kept.`);
  }
  for (const key of required.filter((name) => instance[name] === undefined)) {
    findings.defer("missing-setting", { field: key }, `The file gives no ${labels[key]} (${key}).`);
    instance[key] = 1;
  }
}
