import type { CompleteInstance, Notice } from "./types.ts";
import { checkJobs } from "./check-jobs.ts";
import { Findings, refusal } from "./findings.ts";
import { checkFormat, instanceKeys, isRecord, reportUnknownKey } from "./keys.ts";
import { limits } from "./limits.ts";
import { checkAmount, checkBatchCost, checkCount, checkText } from "./values.ts";
import { show } from "./wording.ts";

export interface CheckedInstance {
  instance: CompleteInstance;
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
  const { maxJobs = limits.jobs, findings = new Findings() } = options;
  if (!isRecord(value)) {
    const mend = "Give an object with capacity, batchTime and jobs, or use readInstance on a file.";
    throw refusal("not-an-instance", `The instance is ${show(value)}. ${mend}`);
  }
  checkFormat(value.format);
  for (const key of Object.keys(value)) {
    if (!(instanceKeys as readonly string[]).includes(key)) {
      reportUnknownKey(key, instanceKeys, {}, findings);
    }
  }

  const subject = (field: string) => ({ place: { field }, label: field, findings });
  const optionalText = (field: "name" | "timeUnit") => {
    const text = checkText(value[field] ?? "", subject(field));
    return text ? { [field]: text } : {};
  };
  const { vehicles = 1, returnTime = 0, batchCost = 0 } = value;
  // The values after ?? are never seen: a fault is thrown below.
  const instance: CompleteInstance = {
    format: 1,
    ...optionalText("name"),
    ...optionalText("timeUnit"),
    vehicles: checkCount(vehicles, subject("vehicles")) ?? 1,
    returnTime: checkAmount(returnTime, subject("returnTime")) ?? 0,
    capacity: checkCount(value.capacity, subject("capacity")) ?? 1,
    batchTime: checkAmount(value.batchTime, subject("batchTime")) ?? 0,
    batchCost: checkBatchCost(batchCost, subject("batchCost")) ?? 0,
    jobs: checkJobs(value.jobs, Math.min(maxJobs, limits.jobs), findings),
  };
  findings.throwFaults();
  return { instance, notices: findings.notices };
}
