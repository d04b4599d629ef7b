import { momentText, wallClockOf } from "../formats/common/wall-clock.ts";
import type { CompleteInstance, Numeric, Result, StopReason, Trip } from "../index.ts";
import { fieldText } from "../model/field.ts";
import { allFields, type PlantField, plantFieldNames } from "../model/fields.ts";
import { inEnglish } from "../model/language.ts";
import { counted } from "./english.ts";
import { aligned, printable } from "./terminal.ts";

const HEADINGS = ["batch", "start", "end", "job", "vehicle", "depart", "arrive"];
const JOB_COLUMN = HEADINGS.indexOf("job");

const stops: Partial<Record<StopReason, string>> = {
  gap: "stopped at the gap asked for",
  timeLimit: "stopped at the time limit",
  workLimit: "stopped at the work limit",
  abort: "interrupted",
  failure: "the search failed",
};

/** A share that is not zero is never shown as zero. */
export function percent(share: number): string {
  return share !== 0 && Math.abs(share) < 0.00005 ? "under 0.01%" : `${(100 * share).toFixed(2)}%`;
}

const timeText = ({ timeUnit = "" }: CompleteInstance, value: Numeric) =>
  printable(`${value} ${timeUnit}`.trim());

function settingText(instance: CompleteInstance, field: PlantField): string | undefined {
  const value = instance[field];
  const { kind, noun } = allFields[field];
  if (field === "vehicles") return counted(instance.vehicles, "vehicle");
  // The unit shows beside each time.
  if (field === "timeUnit" || value === undefined || (kind === "cost" && value === 0))
    return undefined;
  const text = fieldText(value).slice(0, 60);
  return `${inEnglish(noun)} ${kind === "time" ? timeText(instance, text) : printable(text)}`;
}

export function summaryLines(instance: CompleteInstance, result: Result): string[] {
  const { summary, exact, guarantee } = result;
  const settings = plantFieldNames.flatMap((field) => settingText(instance, field) ?? []);
  const plant = [counted(instance.jobs.length, "job"), ...settings];
  const stop = stops[result.search?.stopped ?? "proof"];
  const ratio =
    guarantee !== null && `at most ${Math.ceil(guarantee * 1000 - 1e-9) / 1000} times the optimum`;
  const parts =
    Number(summary.batchingCost) > 0
      ? ` = ${summary.weightedCompletion} + ${summary.batchingCost} for batches`
      : "";
  const length = timeText(instance, summary.makespan);
  const end = wallClockOf(instance)
    ? `${momentText(summary.makespan, instance)}, after ${length}`
    : length;
  const rows = [
    [
      "Algorithm",
      [result.algorithm, stop, result.status !== "optimal" && ratio].filter(Boolean).join(", "),
    ],
    ["Cost", `${exact.cost}${parts}${result.status === "optimal" ? ", proved optimal" : ""}`],
    ["Lower bound", `${exact.lowerBound} (gap ${percent(result.gap)})`],
    ["Batches", `${result.batches.length}, ending at ${end}`],
    ["Use", `vehicles ${percent(summary.vehicleUse)}, machine ${percent(summary.machineUse)}`],
  ];
  return [
    ...(instance.name ? [printable(instance.name)] : []),
    plant.join(", "),
    "",
    ...rows.map(([name, value]) => name.padEnd(13) + value),
  ];
}

function* scheduleRows(
  instance: CompleteInstance,
  { trips, batches }: Result,
): Generator<string[]> {
  const byJob = new Map(trips.map((trip) => [trip.job, trip]));
  const at = (time: Numeric) => momentText(time, instance);
  // A job's cost is its weight times its end as a plain number, which a clock time hides.
  const elapsed = (cell: Numeric) => (wallClockOf(instance) ? [cell] : []);
  yield [...HEADINGS, ...elapsed("elapsed"), "cost"].map(String);
  for (const [index, { start, end, jobs }] of batches.entries()) {
    for (const job of jobs) {
      const { vehicle, depart, arrive, cost } = byJob.get(job) as Trip;
      const trip = [printable(job), vehicle, at(depart), at(arrive)];
      yield [index + 1, at(start), at(end), ...trip, ...elapsed(end), cost].map(String);
    }
  }
}

/** The readable form of a result: a summary, then a row for each of up to `mostJobs` jobs. */
export function report(instance: CompleteInstance, result: Result, mostJobs: number): string {
  const rows: string[][] = [];
  for (const row of scheduleRows(instance, result)) {
    if (rows.length > mostJobs) break;
    rows.push(row);
  }
  const table = rows.length > 1 ? `\n${aligned(rows, [JOB_COLUMN]).join("\n")}\n` : "";
  const left = result.trips.length - (rows.length - 1);
  const more =
    left > 0
      ? `… and ${counted(left, "more job")}. Send the output to a file or a pipe for all.\n`
      : "";
  return `${summaryLines(instance, result).join("\n")}\n${table}${more}`;
}
