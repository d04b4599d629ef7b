import type { JobField } from "#internal";
import type { Form, FormJob } from "./form.ts";

/** Yields unused ids that go on as the table does: H after G, Coil10 after Coil9, 008 after 007. */
function* nextIds(jobs: readonly FormJob[]): Generator<string, never> {
  const taken = new Set(jobs.map((job) => job.id));
  const last = jobs.at(-1)?.id ?? "";
  if (/^[A-Z]?$/.test(last)) {
    const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    for (const id of letters.slice(last ? letters.indexOf(last) : 0)) if (!taken.has(id)) yield id;
  }
  const [, stem = "J", digits = String(jobs.length)] = /^(.*?)(\d{1,9})$/.exec(last) ?? [];
  for (let count = Number(digits) + 1; ; count++) {
    const id = stem + String(count).padStart(digits.length, "0");
    if (!taken.has(id)) yield id;
  }
}

/** New jobs copy the last one's values, which suits the instance's scale better than any default. */
export function addJobs(form: Form, count: number): Form {
  const { transportTime, weight } = form.jobs.at(-1) ?? { transportTime: 1, weight: 1 };
  const ids = nextIds(form.jobs);
  const added = Array.from({ length: count }, () => ({
    id: ids.next().value,
    transportTime,
    weight,
  }));
  return { ...form, jobs: [...form.jobs, ...added] };
}

/** Puts jobs after the form's own, renaming those whose ids are taken. */
export function appendJobs(form: Form, jobs: readonly FormJob[]): Form {
  const taken = new Set(form.jobs.map((job) => job.id));
  const ids = nextIds([...jobs, ...form.jobs]);
  const added = jobs.map((job) => (taken.has(job.id) ? { ...job, id: ids.next().value } : job));
  return { ...form, jobs: [...form.jobs, ...added] };
}

export function removeJob(form: Form, index: number): Form {
  return { ...form, jobs: form.jobs.filter((_, at) => at !== index) };
}

/** Writes down one column from the job at `index`, adding jobs where the table is too short. */
export function fillDown(form: Form, index: number, field: JobField, cells: string[]): Form {
  const missing = index + cells.length - form.jobs.length;
  const jobs = [...(missing > 0 ? addJobs(form, missing) : form).jobs];
  cells.forEach((cell, offset) => {
    jobs[index + offset] = { ...jobs[index + offset], [field]: cell };
  });
  return { ...form, jobs };
}
