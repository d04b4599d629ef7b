import { plainDigits } from "../../model/number-text.ts";
import { type Cell, isBlank, textOf } from "../common/grid.ts";
import { SURE } from "./label.ts";
import type { Profile } from "./profile.ts";

const [HOUR, DAY] = [3600, 86_400];
/** Few trips in a plant take this long, and few shifts start earlier. */
const DAWN = 5 * HOUR;

const MOST_CLOCKS = 6;
/** A delivery time is as often when as how long. */
const NAMES_MOMENT = /deliver/;
const NAMES_START = /^(?:start|pick ?up|depart)/;

const MOMENT =
  /^(?:(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{2,4})[T, ]+)?(\d\d?)[:h]([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?\s*(?:([ap])\.?m\.?|uhr|z)?$/i;

/** A cell as a time of day, in seconds from midnight. */
function momentOf(cell: Cell | undefined): { date: string | undefined; time: number } | undefined {
  const match = MOMENT.exec(plainDigits(textOf(cell)));
  if (!match || Number(match[2]) > 23) return undefined;
  const [, date, hour, minutes, seconds = 0, half] = match;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return { date, time: hours * HOUR + Number(minutes) * 60 + Number(seconds) };
}

export const isMoment = (cell: Cell | undefined) => momentOf(cell) !== undefined;

/** The seconds from one time of day to the next. Only a date as 2024-05-02 says how many days. */
export function secondsBetween(from: Cell | undefined, to: Cell | undefined): number | undefined {
  const [start, end] = [momentOf(from), momentOf(to)];
  if (!start || !end) return undefined;
  const [first, last] = [start, end].map(({ date }) =>
    date?.includes("-") ? Date.parse(date) : NaN,
  );
  const days = (last - first) / 1000;
  const seconds =
    end.time - start.time + (Number.isNaN(days) ? (end.time < start.time ? DAY : 0) : days);
  return Number(seconds.toFixed(3));
}

/** Each column is compared with every other, so its cells are read only once. */
const known = new WeakMap<Profile, ReturnType<typeof momentOf>[]>();

function momentsIn(column: Profile) {
  const moments = known.get(column) ?? column.cells.filter((cell) => !isBlank(cell)).map(momentOf);
  known.set(column, moments);
  return moments;
}

/** Whether the cells could be times of day. A heading with a unit says that they are not. */
function readsAsClock(column: Profile): boolean {
  const moments = momentsIn(column);
  const isDuration =
    (column.unit && !NAMES_MOMENT.test(column.label.words)) ||
    column.label.clock === "m:ss" ||
    column.isElapsed;
  return !isDuration && moments.filter(Boolean).length * 2 > moments.length;
}

/** Whether one column of times of day is shortly after another, row by row. */
function follows(later: Profile, earlier: Profile): boolean {
  const gaps = later.cells.flatMap((cell, row) => secondsBetween(earlier.cells[row], cell) ?? []);
  return gaps.some((gap) => gap > 0) && gaps.every((gap) => gap >= 0 && gap < DAY / 2);
}

const clocksAmong = (profiles: Profile[]) =>
  profiles
    .filter((column) => column.label.other !== "due" && readsAsClock(column))
    .slice(0, MOST_CLOCKS);

/** The pairs of columns that could be each job's departure and arrival. */
export function journeys(profiles: Profile[]): { departure: Profile; arrival: Profile }[] {
  const clocks = clocksAmong(profiles);
  return clocks.flatMap((arrival) =>
    clocks.filter((other) => follows(arrival, other)).map((departure) => ({ departure, arrival })),
  );
}

/** Times of day may be plain numbers too: 0815, or 8.15 under a start of 8.00. */
function isClockNumber({ label, cells, numbers, unit }: Profile, profiles: Profile[]): boolean {
  if (unit ?? !NAMES_MOMENT.test(label.words)) return false;
  const isStart = (other: Profile) =>
    NAMES_START.test(other.label.words) &&
    other.numbers.length > 0 &&
    other.numbers.every((start, row) => start <= numbers[row]);
  return cells.some((cell) => /^0\d[0-5]\d$/.test(textOf(cell))) || profiles.some(isStart);
}

/** Whether a column may say when, and not how long: by its size, or by a start that it follows. */
export function mayBeTimeOfDay(column: Profile, profiles: Profile[]): boolean {
  if (/dur|dauer/.test(column.label.words)) return false;
  if (!readsAsClock(column)) return isClockNumber(column, profiles);
  if (column.cells.some((cell) => /\d ?p\.?m/i.test(textOf(cell)))) return true;
  const moments = momentsIn(column).filter((moment) => moment !== undefined);
  const late = moments.filter(({ date, time }) => date ?? time >= DAWN);
  if (column.label.rank === SURE) return late.length === moments.length;
  const isPaired = clocksAmong(profiles).some(
    (other) => !other.label.field && follows(column, other),
  );
  return (
    (isPaired && moments.some(({ time }) => time >= HOUR)) || late.length * 2 >= moments.length
  );
}
