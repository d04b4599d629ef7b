import { refusal } from "../../model/findings.ts";
import { phrase } from "../../model/phrase.ts";
import type { Plan } from "../../model/types.ts";
import { textOf } from "../common/grid.ts";
import type { Reading } from "../common/reading.ts";
import type { Table } from "./layout.ts";

/** The whole numbers from 1 under a heading of a saved schedule, or nothing if one is amiss. */
function counts(table: Table, rows: number[], heading: string): number[] | undefined {
  const column = table.labels.findIndex(({ text }) => text === heading);
  if (column < 0) return undefined;
  const values = rows.map((row) => Number(textOf(table.rows[row][column])));
  return values.every((value) => Number.isSafeInteger(value) && value > 0) ? values : undefined;
}

export function isSchedule({ labels }: Table): boolean {
  return ["vehicle", "depart", "arrive", "batch"].every((heading) =>
    labels.some(({ text }) => text === heading),
  );
}

/** A schedule lists jobs batch by batch. Its `position` column gives back the instance's order. */
export function inInstanceOrder(table: Table, rows: number[]): number[] {
  const positions = counts(table, rows, "position");
  if (!positions) return rows;
  return [...rows.keys()].sort((a, b) => positions[a] - positions[b]).map((index) => rows[index]);
}

export function savedPlan(
  table: Table,
  rows: number[],
  idAt: (row: number) => string | undefined,
  { findings }: Reading,
): Plan | undefined {
  const [vehicles, numbers] = [counts(table, rows, "vehicle"), counts(table, rows, "batch")];
  const ids = rows.map(idAt);
  if (!vehicles || !numbers || !ids.every((id) => id !== undefined)) {
    const sentence = phrase(
      "The jobs were read without their plan: one lacks its id, batch or vehicle.",
    );
    findings.notice("skipped", {}, sentence, "plan");
    return undefined;
  }
  const batches = new Map<number, string[]>();
  numbers.forEach((number, index) => {
    if (!batches.get(number)?.push(ids[index])) batches.set(number, [ids[index]]);
  });
  return {
    batches: [...batches].sort(([a], [b]) => a - b).map(([, jobs]) => ({ jobs })),
    trips: ids.map((job, index) => ({ job, vehicle: vehicles[index] })),
  };
}

export function scheduleWithoutInstance() {
  const sentence = phrase(
    `This is a schedule without its jobs' data or its plant.
    Open the instance that it was made from, or save the schedule with its instance.`,
  );
  return refusal("schedule-only", sentence);
}
