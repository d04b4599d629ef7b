import { checkIds, checkJobs, type JobLists, jobsOf } from "./check-jobs.ts";
import {
  allFields,
  plantFields,
  plantNumberNames,
  plantTextNames,
  requiredFieldNames,
} from "./fields.ts";
import { Findings, refusal } from "./findings.ts";
import { checkFormat, isRecord, reportUnknownKey } from "./keys.ts";
import { limits } from "./limits.ts";
import { listOf, phrase } from "./phrase.ts";
import { checkStartTime } from "./start-time.ts";
import { atOnce, type Steps } from "./steps.ts";
import type { CompleteInstance, Notice } from "./types.ts";
import { checkText, numberChecks, subjectOf } from "./values.ts";
import { show } from "./wording.ts";

/** In the order in which files have them. */
const instanceKeys = ["format", "name", ...plantTextNames, ...plantNumberNames, "jobs"];

export interface CheckedInstance {
  instance: CompleteInstance;
  notices: Notice[];
}

/** A checked instance whose jobs are in lists. */
export interface ListedInstance extends Omit<CompleteInstance, "jobs"> {
  jobs: JobLists;
}

export interface CheckedLists {
  instance: ListedInstance;
  notices: Notice[];
}

export interface CheckOptions {
  /** Lowers the limit on jobs, as the page does. */
  maxJobs?: number | undefined;
  /** What a reader has found so far. */
  findings?: Findings;
}

/**
 * Checks any value as an instance, and returns a copy with its defaults filled in, or throws an
 * InputError. Each amount comes back with at most six decimals and no exponent: as a number where
 * one prints as exactly that, otherwise as a decimal string.
 */
export function checkInstance(value: unknown, options: CheckOptions = {}): CheckedInstance {
  const { instance, notices } = atOnce(checkIntoLists(value, options));
  return { instance: { ...instance, jobs: jobsOf(instance.jobs) }, notices };
}

/** The same check, for code that needs no object for each job. Its first step reads all of `value`. */
export function* checkIntoLists(value: unknown, options: CheckOptions = {}): Steps<CheckedLists> {
  const { maxJobs = limits.jobs, findings = new Findings() } = options;
  if (!isRecord(value)) {
    const sentence = phrase(
      `The instance is {value}.
      Give an object with {keys}, or use readInstance on a file.`,
      { value: show(value), keys: listOf([...requiredFieldNames, "jobs"]) },
    );
    throw refusal("not-an-instance", sentence);
  }
  checkFormat(value.format);
  for (const key of Object.keys(value)) {
    if (!instanceKeys.includes(key)) reportUnknownKey(key, instanceKeys, findings);
  }

  const subject = (field: string) => subjectOf(field, findings);
  const checked: Partial<Record<keyof CompleteInstance, unknown>> = { format: 1 };
  for (const field of ["name", ...plantTextNames] as const) {
    const given = value[field] ?? "";
    // The form has this checked here too, and must not show the key.
    const label = { ...plantFields.startsAt.label, key: field };
    const text =
      field === "startsAt"
        ? checkStartTime(given, { ...subject(field), label })
        : checkText(given, subject(field));
    if (text) checked[field] = text;
  }
  for (const field of plantNumberNames) {
    const { [field]: given = allFields[field].fallback } = value;
    checked[field] = numberChecks[plantFields[field].kind](given, subject(field));
  }
  const jobs = checkJobs(value.jobs, Math.min(maxJobs, limits.jobs), findings);
  yield* checkIds(jobs.ids, findings);
  findings.throwFaults();
  return { instance: { ...checked, jobs } as ListedInstance, notices: findings.notices };
}
