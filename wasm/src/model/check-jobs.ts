import { isPlainAmount } from "./decimal.ts";
import { jobFieldNames, jobFields } from "./fields.ts";
import { type Findings, refusal } from "./findings.ts";
import { IdIndex } from "./id-index.ts";
import { isRecord, reportUnknownKey } from "./keys.ts";
import { limits } from "./limits.ts";
import { phrase, sentences } from "./phrase.ts";
import { inRanges, type Steps } from "./steps.ts";
import type { Job, Numeric } from "./types.ts";
import { checkAmount, checkText, subjectOf } from "./values.ts";
import { show } from "./wording.ts";

/** Checked jobs, a list for each field: a million objects take long to make and to collect. */
export interface JobLists {
  ids: string[];
  transportTimes: Numeric[];
  weights: Numeric[];
}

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

function reportRepeat(id: string, position: number, index: number, findings: Findings): void {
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
}

/** Refuses repeated ids, and names the jobs that have none. */
export function* checkIds(ids: string[], findings: Findings): Steps<void> {
  const taken = new IdIndex(ids);
  let named = 0;
  yield* inRanges(ids.length, (begin, end) => {
    for (let index = begin; index < end; index++) {
      if (ids[index] === UNNAMED) continue;
      named++;
      const first = taken.add(index);
      if (first !== index) reportRepeat(ids[index], first + 1, index, findings);
    }
  });
  if (named === ids.length) return;
  yield* inRanges(ids.length, (begin, end) => {
    for (let index = begin; index < end; index++) {
      if (ids[index] !== UNNAMED) continue;
      let id = `J${index + 1}`;
      for (let copy = 2; named > 0 && taken.indexOf(id) >= 0; copy++) id = `J${index + 1}_${copy}`;
      ids[index] = id;
    }
  });
}

/** Reads the jobs, and checks each by itself. `checkIds` must follow. */
export function checkJobs(value: unknown, most: number, findings: Findings): JobLists {
  if (!Array.isArray(value)) {
    const [code, fault] =
      value === undefined
        ? ["missing", phrase("jobs is missing.")]
        : ["not-a-list", phrase("jobs is {value}.", { value: show(value) })];
    const mend = phrase("Give a list such as [{example}].", { example: EXAMPLE_JOB });
    findings.fault(code, { field: "jobs" }, sentences(fault, mend));
    return { ids: [], transportTimes: [], weights: [] };
  }
  const count = value.length;
  checkJobCount(count, most);
  const ids = new Array<string>(count);
  const transportTimes = new Array<Numeric>(count);
  const weights = new Array<Numeric>(count);
  for (let index = 0; index < count; index++) {
    const entry: unknown = value[index];
    const job = (isRecord(entry) && plainJob(entry)) || checkJob(entry, index + 1, findings);
    ids[index] = job.id;
    transportTimes[index] = job.transportTime;
    weights[index] = job.weight;
  }
  return { ids, transportTimes, weights };
}

export function jobsOf({ ids, transportTimes, weights }: JobLists): Required<Job>[] {
  return ids.map((id, job) => ({ id, transportTime: transportTimes[job], weight: weights[job] }));
}
