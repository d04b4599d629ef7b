import { type JobField, plantNumberNames, plantTextNames } from "../../model/fields.ts";
import { refusal } from "../../model/findings.ts";
import { phrase } from "../../model/phrase.ts";
import type { Place } from "../../model/types.ts";
import { quote } from "../../model/wording.ts";
import { readBeside } from "../common/beside.ts";
import {
  type Cell,
  filled,
  type Grid,
  isBlank,
  isEmptyRow,
  rowText,
  type Sheet,
  textOf,
  TOP_ROWS,
  topRows,
} from "../common/grid.ts";
import { reportUnconverted } from "../common/plant.ts";
import type { FileContents, RawInstance, Reading } from "../common/reading.ts";
import { clockText, unitOf, withUnit } from "../common/units.ts";
import { accountOf, reportColumns, reportRows, reportSettings } from "./account.ts";
import { Amounts } from "./amounts.ts";
import { unmarked } from "./cell-text.ts";
import { assignColumns, type JobColumns } from "./columns.ts";
import { DecimalMarks } from "./decimal-mark.ts";
import { namesTransport } from "./heading.ts";
import { MOST_SEARCHED, sortRows } from "./job-rows.ts";
import { layOut, placeOf, type Table } from "./layout.ts";
import { settingsOfSheets } from "./plant-sheets.ts";
import { plantValue } from "./plant-values.ts";
import { previewTable } from "./preview.ts";
import { distantUnitColumn, type Profile, profile } from "./profile.ts";
import { holdsRanks, reversed } from "./ranks.ts";
import { inInstanceOrder, isSchedule, savedPlan, scheduleWithoutInstance } from "./saved-plan.ts";
import { type Settings, SettingsFinder } from "./settings.ts";
import { startIn } from "./start-setting.ts";
import { askAboutFleet, askAboutStrays } from "./stray-settings.ts";
import { secondsBetween } from "./time-of-day.ts";
import { chooseTimeUnit, type TimeUnits } from "./time-unit.ts";
import type { SettingKey } from "./vocabulary.ts";

/** A table whose every part is known: what is left is to read its values. */
interface Understood {
  table: Table;
  profiles: Profile[];
  columns: JobColumns;
  jobRows: number[];
  settings: Settings;
  units: TimeUnits;
  areRanks: boolean;
  /** The cell that gives a job its transport time. */
  timeIn(row: number): Cell | undefined;
}

function textIn({ isOwn, origin }: Table, cell: Cell | undefined): string | undefined {
  if (isBlank(cell)) return undefined;
  return isOwn ? unmarked(String(cell)) : origin === "records" ? String(cell) : textOf(cell);
}

function idAt({ table, columns }: Understood, row: number): string | undefined {
  return columns.id === undefined ? undefined : textIn(table, table.rows[row][columns.id]);
}

/** A time may be the difference of two cells, or have its unit in another. */
function timeReader(
  { rows }: Table,
  { transportTime, departure }: JobColumns,
  unitColumn: number | undefined,
) {
  return (index: number): Cell | undefined => {
    const row = rows[index];
    const cell = row[transportTime];
    if (departure !== undefined) {
      const seconds = secondsBetween(row[departure], cell);
      return seconds === undefined
        ? `${textOf(row[departure])} → ${textOf(cell)}`
        : clockText(seconds);
    }
    const word = unitColumn === undefined ? "" : textOf(row[unitColumn]);
    if (!word || !/^[^:\p{L}]+$/u.test(textOf(cell))) return cell;
    return withUnit(cell, readBeside(word, true).unit ?? word);
  };
}

function refuseEmpty(table: Table, skipped: number[]): never {
  const row = skipped.find((index) => index >= table.first) ?? skipped[0];
  const sentence = phrase(
    `no jobs were found: every row was skipped, such as {text}.
    Give one job in each row, under the headings "id", "transport time" and "weight".`,
    { text: quote(rowText(table.rows[row])) },
  );
  throw refusal("no-jobs", sentence, placeOf(table, row));
}

function understand(
  table: Table,
  name: string,
  otherSheets: Sheet[],
  reading: Reading,
): Understood {
  const { rows, isOwn, heading, first } = table;
  const profiles = profile(table);
  const columns = assignColumns(table, profiles, reading);
  const isEmpty = (column: number) => rows.slice(first).every((row) => isBlank(row[column]));
  if (columns.weight !== undefined && isEmpty(columns.weight) && !isEmpty(columns.transportTime))
    delete columns.weight;
  const { jobs, others, totals } = sortRows(table, columns, reading);

  const finder = new SettingsFinder(table, reading);
  const otherRows = [
    ...topRows(rows).filter((row) => row < (heading < 0 ? first : heading)),
    ...others,
  ];
  const searched = isOwn && isSchedule(table) ? [] : otherRows.slice(0, TOP_ROWS + MOST_SEARCHED);
  for (const row of searched) finder.searchRow(row);
  finder.columns.clear();
  finder.searchBeside(columns, jobs);
  const strays = isOwn ? [] : finder.strays(searched, jobs);
  const { settings, strays: elsewhere } = settingsOfSheets(
    finder.found,
    name,
    otherSheets,
    reading,
  );
  askAboutStrays([...strays, ...elsewhere], (field) => settings.has(field), reading);
  const unread = otherRows.filter((row) => !finder.rows.has(row) && !isEmptyRow(rows[row]));
  previewTable(table, reading.preview, [...totals, ...unread]);
  if (jobs.length === 0 && !isOwn && totals.length + unread.length > 0)
    refuseEmpty(table, [...unread, ...totals]);

  const column = profiles[columns.transportTime];
  if (!isOwn) column.unitColumn ??= distantUnitColumn(profiles, columns);
  const timeIn = timeReader(table, columns, column.unitColumn);
  function* times() {
    for (const row of jobs) yield timeIn(row);
  }
  const notes = isOwn
    ? []
    : [
        ...searched.flatMap((row) =>
          finder.rows.has(row) ? [] : [rowText(rows[row].slice(0, 20))],
        ),
        ...otherSheets.flatMap(notesOn),
      ];
  if (!settings.has("vehicles")) askAboutFleet(notes, reading);
  const own = textIn(table, settings.get("timeUnit")?.value as Cell | undefined);
  const units = chooseTimeUnit({ column, times, settings, own, notes }, reading);
  reading.preview.timeUnit = units.name;
  const areRanks =
    columns.weight !== undefined && holdsRanks(table, profiles[columns.weight], notes, reading);

  const used = new Set([...Object.values(columns), ...finder.columns, column.unitColumn]);
  const unused = profiles.filter(({ index, holds }) => !used.has(index) && holds !== "nothing");
  const headsSettings = (row: number) =>
    finder.rows.has(row + 1) &&
    filled(rows[row]).length > 1 &&
    !/\d/.test(rows[row].join()) &&
    !finder.rows.has(row - 1);
  reportRows(
    table,
    unread.filter((row) => rowText(rows[row]) !== units.note && !headsSettings(row)),
    reading,
  );
  if (!isOwn) reportSettings(settings, reading);
  if (!isSchedule(table)) reportColumns(table, unused, columns, reading);
  return { table, profiles, columns, jobRows: jobs, settings, units, areRanks, timeIn };
}

/** The lines of words on another sheet, such as one called "Read me". */
function notesOn({ rows }: Sheet): string[] {
  return topRows(rows).flatMap((row) => (filled(rows[row]).length === 1 ? filled(rows[row]) : []));
}

/** Has every message about a job or a setting name its cell. */
function locateIn({ table, columns, jobRows, settings }: Understood) {
  return (place: Place): Place => {
    if (place.row !== undefined || place.column !== undefined) return place;
    if (place.position === undefined)
      return { ...place, ...settings.get(place.field as SettingKey)?.place };
    const row = jobRows[place.position - 1];
    return { ...place, ...placeOf(table, row, columns[place.field as JobField]) };
  };
}

function readValues(understood: Understood, reading: Reading): RawInstance {
  const { table, profiles, columns, jobRows, settings, units, timeIn } = understood;
  function* numbers() {
    for (const key of plantNumberNames) yield* [settings.get(key)?.value].flat();
    for (const row of jobRows) yield timeIn(row);
    if (columns.weight !== undefined)
      for (const row of jobRows) yield table.rows[row][columns.weight];
  }
  const unit = unitOf(units.name);
  const amounts = new Amounts(new DecimalMarks(table, reading, numbers), reading, unit);
  if (units.ofJobs && units.name && !unit)
    reportUnconverted(units.ofJobs, `"${units.name}"`, reading);

  const text = (key: SettingKey) => textIn(table, settings.get(key)?.value as Cell | undefined);
  const instance: RawInstance = { name: text("name") };
  for (const field of plantTextNames)
    instance[field] = field === "timeUnit" ? units.name : text(field);
  instance.startsAt &&= startIn(text("startsAt"), reading);
  const { clock } = profiles[columns.transportTime].label;
  const around = {
    amounts,
    style: { unit: units.ofSettings, clock },
    unit,
    jobCount: jobRows.length,
    profiles,
  };
  for (const field of plantNumberNames) {
    const setting = settings.get(field);
    if (setting) instance[field] = plantValue(field, setting, around, reading);
  }

  const style = { unit: units.ofJobs, clock };
  const jobs = jobRows.map((row, order) => {
    const [id, position] = [idAt(understood, row), order + 1];
    const place = (field: JobField) => ({ job: id ?? `J${position}`, position, field });
    if (id === undefined && columns.id !== undefined) {
      reading.findings.notice(
        "no-id",
        place("id"),
        phrase("it has no id, so it is named by its position."),
      );
    }
    return {
      id,
      transportTime: amounts.time(timeIn(row), style, place("transportTime")),
      weight:
        columns.weight === undefined
          ? 1
          : amounts.number(table.rows[row][columns.weight], place("weight")),
    } satisfies Record<JobField, Cell | undefined>;
  });
  if (understood.areRanks)
    reversed(jobs.map(({ weight }) => weight)).forEach((weight, at) => (jobs[at].weight = weight));
  return { ...instance, jobs };
}

/** Reads jobs, and any plant settings, from a table as people lay them out. */
export function readTable(
  grid: Grid & { name?: string },
  reading: Reading,
  otherSheets: Sheet[] = [],
): FileContents {
  previewTable({ ...grid, isSideways: false, heading: -1, first: 0, labels: [] }, reading.preview);
  const table = layOut(grid, reading);
  previewTable(table, reading.preview);
  const hasPlan = isSchedule(table);
  if (hasPlan && !namesTransport(table.labels)) throw scheduleWithoutInstance();

  const understood = understand(table, grid.name ?? "", otherSheets, reading);
  const { columns, jobRows, units, areRanks } = understood;
  if (hasPlan) understood.jobRows = inInstanceOrder(table, jobRows);
  if (grid.origin !== "records") reading.findings.locate = locateIn(understood);
  const plan = hasPlan
    ? savedPlan(table, jobRows, (row) => idAt(understood, row), reading)
    : undefined;
  const instance = readValues(understood, reading);
  const account = table.isOwn
    ? undefined
    : accountOf(table, columns, jobRows.length, units, areRanks);
  return { instance, plan, account };
}
