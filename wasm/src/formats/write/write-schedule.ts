import { checkInstance } from "../../model/check-instance.ts";
import { jobNumberNames } from "../../model/fields.ts";
import type { WriteScheduleOptions } from "../../model/file-types.ts";
import { refusal } from "../../model/findings.ts";
import { isRecord } from "../../model/keys.ts";
import { phrase } from "../../model/phrase.ts";
import type { CompleteInstance, Result, Trip } from "../../model/types.ts";
import { checkWriteOptions } from "../common/options.ts";
import { markedId } from "../table/cell-text.ts";
import { CsvWriter } from "./csv.ts";
import { jsonText } from "./json.ts";

const HEADINGS = ["job", "vehicle", "depart", "arrive", "batch", "start", "end", "cost"];
const JOB_HEADINGS = [...jobNumberNames, "position"];

function checkResult(result: Result, instance: CompleteInstance | undefined): void {
  const hasLists = isRecord(result) && Array.isArray(result.trips) && Array.isArray(result.batches);
  if (
    !hasLists ||
    !result.trips.every(isRecord) ||
    !result.batches.every((batch) => Array.isArray(batch?.jobs))
  ) {
    throw refusal(
      "not-a-result",
      phrase("This is not a schedule. Give what solve or evaluate returned."),
    );
  }
  const carried = new Set(result.trips.map(({ job }) => job));
  if (!result.batches.every(({ jobs }) => jobs.every((job) => carried.has(job)))) {
    throw refusal(
      "not-a-result",
      phrase("A job in a batch has no trip. Give what solve or evaluate returned."),
    );
  }
  if (
    instance &&
    (instance.jobs.length !== carried.size || !instance.jobs.every(({ id }) => carried.has(id)))
  ) {
    const sentence = phrase(
      "The schedule and the instance have different jobs. Give the instance that was solved.",
    );
    throw refusal("other-instance", sentence, { field: "instance" });
  }
}

/** One row a job, batch by batch. It is a plain rectangle, for pandas and R as well as Excel. */
function* scheduleRows(result: Result, instance: CompleteInstance | undefined, csv: CsvWriter) {
  const trips = new Map(result.trips.map((trip) => [trip.job, trip]));
  const positions = new Map(instance?.jobs.map(({ id }, index) => [id, index]));
  const settings = instance ? csv.settings(instance) : [];
  const names = instance ? [...JOB_HEADINGS, ...settings.map(([name]) => name)] : [];
  yield [...HEADINGS, ...names];

  // The settings fill the first row only.
  let ending = settings.map(([, value]) => value);
  const blanks = settings.map(() => "");
  for (const [batch, { start, end, jobs }] of result.batches.entries()) {
    for (const id of jobs) {
      const { vehicle, depart, arrive, cost } = trips.get(id) as Trip;
      const numbers = [vehicle, depart, arrive, batch + 1, start, end, cost];
      const index = positions.get(id) ?? 0;
      const job = instance?.jobs[index];
      if (job) numbers.push(...jobNumberNames.map((field) => job[field]), index + 1);
      yield [markedId(id), ...numbers.map((number) => csv.number(number)), ...ending];
      ending = blanks;
    }
  }
  if (instance?.jobs.length === 0)
    yield [...[...HEADINGS, ...JOB_HEADINGS].map(() => ""), ...ending];
}

export function writeSchedule(result: Result, options: WriteScheduleOptions = {}): string {
  checkWriteOptions(options);
  const instance = options.instance && checkInstance(options.instance).instance;
  checkResult(result, instance);
  if (options.format !== "csv") return jsonText({ format: 1, ...result, instance });
  const csv = new CsvWriter(options);
  return csv.text(scheduleRows(result, instance, csv));
}
