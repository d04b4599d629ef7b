import type { Job } from "./types.ts";
import { isPlainAmount } from "./decimal.ts";
import { type Findings, refusal } from "./findings.ts";
import { isRecord, jobKeys, reportUnknownKey } from "./keys.ts";
import { limits } from "./limits.ts";
import { checkAmount, checkText } from "./values.ts";
import { counted, show } from "./wording.ts";

export function checkJobCount(count: number, most: number): void {
  if (count <= most) return;
  const mend =
    most < limits.jobs
      ? `The batchyard command and package take up to ${counted(limits.jobs, "job")}.`
      : "Split them into smaller instances.";
  const fault = `There are more than ${counted(most, "job")}, which is the limit.`;
  throw refusal("too-many-jobs", `${fault} ${mend}`, { field: "jobs" });
}

/** Stands for an id until all the given ones are known. */
const UNNAMED = "";

function isPlainId(id: unknown): id is string {
  return typeof id === "string" && id !== "" && id.length <= limits.textLength;
}

/** Nearly every job passes this, which builds no place and no message. */
function plainJob(entry: Record<string, unknown>): Required<Job> | undefined {
  for (const key in entry) {
    if (key !== "id" && key !== "transportTime" && key !== "weight") return undefined;
  }
  const { id, transportTime, weight = 1 } = entry;
  if (!isPlainAmount(transportTime) || !isPlainAmount(weight)) return undefined;
  if (id === undefined) return { id: UNNAMED, transportTime, weight };
  return isPlainId(id) ? { id, transportTime, weight } : undefined;
}

function checkJob(entry: unknown, position: number, findings: Findings): Required<Job> {
  if (!isRecord(entry)) {
    const mend = 'Give an object such as {"transportTime": 4, "weight": 3}.';
    findings.fault("not-a-job", { position }, `it is ${show(entry)}, not a job. ${mend}`);
    return { id: UNNAMED, transportTime: 0, weight: 0 };
  }
  let job: string | undefined = undefined;
  const subject = (field: string) => {
    const place = job === undefined ? { position, field } : { job, position, field };
    return { place, label: field, findings };
  };

  const id = entry.id === undefined ? undefined : checkText(entry.id, subject("id"));
  if (id === "") findings.fault("missing", subject("id").place, "id is empty. Give it a name.");
  job = id ? id : `J${position}`;
  for (const key of Object.keys(entry)) {
    if (!(jobKeys as readonly string[]).includes(key)) {
      reportUnknownKey(key, jobKeys, { job, position }, findings);
    }
  }
  const { transportTime, weight = 1 } = entry;
  return {
    id: id ?? UNNAMED,
    transportTime: checkAmount(transportTime, subject("transportTime")) ?? 0,
    weight: checkAmount(weight, subject("weight")) ?? 0,
  };
}

function checkIds(jobs: Required<Job>[], findings: Findings): void {
  const taken = new Set<string>();
  jobs.forEach(({ id }, index) => {
    if (id === UNNAMED || taken.size < taken.add(id).size) return;
    const position = jobs.findIndex((job) => job.id === id) + 1;
    const { row, column } = findings.locate({ position, field: "id" });
    const place = { job: id, position: index + 1, field: "id" };
    const sameRow = row === findings.locate(place).row;
    const first =
      row === undefined ? `job ${position}` : sameRow ? `column ${column}` : `row ${row}`;
    findings.fault("repeated-id", place, `the id is already used by ${first}. Rename one of them.`);
  });
  jobs.forEach((job, index) => {
    if (job.id !== UNNAMED) return;
    job.id = `J${index + 1}`;
    for (let copy = 2; taken.has(job.id); copy++) job.id = `J${index + 1}_${copy}`;
  });
}

export function checkJobs(value: unknown, most: number, findings: Findings): Required<Job>[] {
  if (!Array.isArray(value)) {
    const [code, fault] =
      value === undefined ? ["missing", "missing"] : ["not-a-list", show(value)];
    const mend = 'Give a list such as [{"transportTime": 4, "weight": 3}].';
    findings.fault(code, { field: "jobs" }, `jobs is ${fault}. ${mend}`);
    return [];
  }
  checkJobCount(value.length, most);
  const jobs: Required<Job>[] = [];
  for (const entry of value as unknown[]) {
    const plain = isRecord(entry) ? plainJob(entry) : undefined;
    jobs.push(plain ?? checkJob(entry, jobs.length + 1, findings));
  }
  checkIds(jobs, findings);
  return jobs;
}
