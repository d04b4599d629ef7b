import { fieldText } from "../../model/field.ts";
import {
  jobFieldNames,
  jobFields,
  type PlantField,
  plantFieldNames,
  plantFields,
  plantNumberNames,
  plantTimeNames,
  requiredFieldNames,
} from "../../model/fields.ts";
import type { Plant, ReadOptions } from "../../model/file-types.ts";
import { isRecord } from "../../model/keys.ts";
import { listOf, phrase } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import type { RawInstance, Reading } from "./reading.ts";
import { convert, unitOf } from "./units.ts";
import { clockFault } from "./wall-clock.ts";

const jobTimeNames = jobFieldNames.filter((field) => jobFields[field].kind === "time");

/** The caller's default plant, if it is needed. A file with its own plant takes nothing from it. */
export function keptPlant(
  inFile: (key: PlantField) => boolean,
  options: ReadOptions,
): Plant | undefined {
  return requiredFieldNames.every(inFile) ? undefined : options.defaults;
}

export function reportUnconverted(own: string, wanted: string, { findings }: Reading): void {
  const sentence = phrase("The file's times are in {own}. They were not converted to {wanted}.", {
    own,
    wanted,
  });
  findings.notice("unconverted", {}, sentence);
}

/** Converts the times of a JSON instance to the caller's unit. A table's are converted as read. */
function convertTimes(instance: RawInstance, wanted: string, reading: Reading): void {
  const own = instance.timeUnit;
  instance.timeUnit = wanted;
  const [from, to] = [unitOf(own), unitOf(wanted)];
  if (typeof own !== "string" || own === "" || own === wanted || (from && from === to)) return;
  if (!from || !to) {
    return reportUnconverted(quote(own), quote(wanted), reading);
  }
  const change = (owner: unknown, key: string) => {
    if (!isRecord(owner) || !["number", "string"].includes(typeof owner[key])) return;
    owner[key] = convert([[String(owner[key]), from]], to) ?? owner[key];
  };
  for (const field of plantTimeNames) change(instance, field);
  const jobs: unknown[] = Array.isArray(instance.jobs) ? instance.jobs : [];
  for (const field of jobTimeNames) for (const job of jobs) change(job, field);
  const sentence = phrase("The file's times were converted from {from} to {to}.", { from, to });
  reading.findings.notice("converted", {}, sentence);
}

/** Gives a file's instance the caller's plant settings: options replace its own, and defaults fill gaps. */
export function completePlant(instance: RawInstance, reading: Reading): void {
  const { options, findings } = reading;
  const defaults = keptPlant((key) => instance[key] !== undefined, options);
  const timeUnit = options.timeUnit || defaults?.timeUnit;
  if (timeUnit) convertTimes(instance, timeUnit, reading);

  const kept: PlantField[] = [];
  for (const field of plantFieldNames) {
    if (field === "timeUnit") continue;
    const [own, given] = [instance[field], options[field]];
    if (given !== undefined && own !== undefined && String(given) !== String(own)) {
      const sentence = phrase("The file's {setting} was replaced by {value}.", {
        setting: plantFields[field].noun,
        value: fieldText(given),
      });
      findings.remark("replaced", { field }, sentence);
    }
    if (given !== undefined) instance[field] = given;
    else if (own === undefined && defaults?.[field] !== undefined) {
      instance[field] = defaults[field];
      kept.push(field);
    }
  }
  const fault = clockFault(instance);
  if (fault) findings.remark("no-clock", { field: "timeUnit" }, fault);
  if (kept.length > 0) {
    const sentence = plantNumberNames.every((field) => kept.includes(field))
      ? phrase("No plant settings were given, so the current ones were kept.")
      : phrase("No {settings} was given, so the current settings were kept.", {
          settings: listOf(
            kept.map((field) => plantFields[field].noun),
            "or",
          ),
        });
    findings.notice("kept-plant", {}, sentence);
  }
  for (const field of requiredFieldNames.filter((name) => instance[name] === undefined)) {
    const sentence = phrase("The file gives no {setting} ({field}).", {
      setting: plantFields[field].noun,
      field,
    });
    findings.defer("missing-setting", { field }, sentence);
    instance[field] = 1;
  }
}
