import { isPlainAmount } from "./decimal.ts";
import { jobFieldNames, jobFields } from "./fields.ts";
import { type Findings, refusal } from "./findings.ts";
import { isRecord, reportUnknownKey } from "./keys.ts";
import { limits } from "./limits.ts";
import { phrase, sentences } from "./phrase.ts";
import type { Job } from "./types.ts";
import { checkAmount, checkText, subjectOf } from "./values.ts";
import { show } from "./wording.ts";

export function checkJobCount(count: number, most: number): void {
  if (count <= most) return;
  const mend =
    most < limits.jobs
      ? phrase(
          "The batchyard command and package take up to {most, plural, one {# job} other {# jobs}}.",
          { most: limits.jobs },
        )
      : phrase("Split them into smaller instances.");
  const fault = phrase(
    "There are more than {most, plural, one {# job} other {# jobs}}, which is the limit.",
    { most },
  );
  throw refusal("too-many-jobs", sentences(fault, mend), { field: "jobs" });
}

const EXAMPLE_JOB = '{"transportTime": 4, "weight": 3}';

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
    const sentence = phrase("it is {value}, not a job. Give an object such as {example}.", {
      value: show(entry),
      example: EXAMPLE_JOB,
    });
    findings.fault("not-a-job", { position }, sentence);
    return { id: UNNAMED, transportTime: 0, weight: 0 };
  }
  let job: string | undefined = undefined;
  const subject = (field: string) =>
    subjectOf(field, findings, job === undefined ? { position } : { job, position });

  const id = entry.id === undefined ? undefined : checkText(entry.id, subject("id"));
  if (id === "")
    findings.fault("missing", subject("id").place, phrase("id is empty. Give it a name."));
  job = id ? id : `J${position}`;
  for (const key of Object.keys(entry)) {
    if (!Object.hasOwn(jobFields, key))
      reportUnknownKey(key, jobFieldNames, findings, { job, position });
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
    const sentence = phrase(
      `{user, select, job {the id is already used by job {position}.}
      column {the id is already used by column {column}.}
      other {the id is already used by row {row}.}} Rename one of them.`,
      { user: row === undefined ? "job" : sameRow ? "column" : "row", position, column, row },
    );
    findings.fault("repeated-id", place, sentence);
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
      value === undefined
        ? ["missing", phrase("jobs is missing.")]
        : ["not-a-list", phrase("jobs is {value}.", { value: show(value) })];
    const mend = phrase("Give a list such as [{example}].", { example: EXAMPLE_JOB });
    findings.fault(code, { field: "jobs" }, sentences(fault, mend));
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
