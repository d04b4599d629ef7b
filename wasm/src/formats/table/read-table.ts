import { type JobField, plantNumberNames, plantTextNames } from "../../model/fields.ts";
import { phrase } from "../../model/phrase.ts";
import type { Place } from "../../model/types.ts";
import { type Cell, type Grid, isBlank, textOf, TOP_ROWS, topRows } from "../common/grid.ts";
import { reportUnconverted } from "../common/plant.ts";
import type { FileContents, RawInstance, Reading } from "../common/reading.ts";
import { unitOf } from "../common/units.ts";
import { Amounts } from "./amounts.ts";
import { unmarked } from "./cell-text.ts";
import { assignColumns, type JobColumns, profile } from "./columns.ts";
import { DecimalMarks } from "./decimal-mark.ts";
import { namesTransport } from "./heading.ts";
import { MOST_SEARCHED, sortRows } from "./job-rows.ts";
import { layOut, placeOf, type Table } from "./layout.ts";
import { previewTable } from "./preview.ts";
import { isQuantity } from "./quantity.ts";
import { inInstanceOrder, isSchedule, savedPlan, scheduleWithoutInstance } from "./saved-plan.ts";
import { type Settings, SettingsFinder } from "./settings.ts";
import { chooseTimeUnit } from "./time-unit.ts";
import { reportColumns, reportRows } from "./unused.ts";
import { kindOf, type SettingKey } from "./vocabulary.ts";

/** A table whose every part is known: what is left is to read its values. */
interface Understood {
  table: Table;
  columns: JobColumns;
  /** A column that gives each transport time its unit. */
  unitColumn: number | undefined;
  jobRows: number[];
  settings: Settings;
}

function textIn({ isOwn, origin }: Table, cell: Cell | undefined): string | undefined {
  if (isBlank(cell)) return undefined;
  return isOwn ? unmarked(String(cell)) : origin === "records" ? String(cell) : textOf(cell);
}

function idAt({ table, columns }: Understood, row: number): string | undefined {
  return columns.id === undefined ? undefined : textIn(table, table.rows[row][columns.id]);
}

/** Settings on a workbook's other sheets, for those that the sheet of jobs does not give. */
function addSettingsFrom(grids: Grid[], finder: SettingsFinder, table: Table, reading: Reading) {
  for (const grid of grids) {
    const sheet = { ...table, ...grid, isSideways: false, isOwn: false, heading: -1 };
    const other = new SettingsFinder(sheet, reading);
    for (const row of topRows(grid.rows)) other.searchRow(row);
    for (const [key, setting] of other.found) {
      const isValue = kindOf(key) === "text" || [setting.value].flat().every(isQuantity);
      if (key !== "name" && isValue && !finder.found.has(key))
        finder.found.set(key, { ...setting, place: {} });
    }
  }
}

function understand(table: Table, otherSheets: Grid[], reading: Reading): Understood {
  const profiles = profile(table);
  const columns = assignColumns(table, profiles, reading);
  const { weight } = columns;
  const isEmpty = (column: number) =>
    table.rows.slice(table.first).every((row) => isBlank(row[column]));
  if (weight !== undefined && isEmpty(weight) && !isEmpty(columns.transportTime))
    delete columns.weight;
  const sorted = sortRows(table, columns, reading);

  const finder = new SettingsFinder(table, reading);
  const above = topRows(table.rows).filter(
    (row) => row < (table.heading < 0 ? table.first : table.heading),
  );
  const otherRows = [...above, ...sorted.others];
  const searched =
    table.isOwn && isSchedule(table) ? [] : otherRows.slice(0, TOP_ROWS + MOST_SEARCHED);
  for (const row of searched) finder.searchRow(row);
  finder.columns.clear();
  finder.searchBeside(columns, sorted);
  addSettingsFrom(otherSheets, finder, table, reading);

  const unitColumn = profiles.find(
    ({ label, cells }) =>
      !table.isOwn &&
      (label.other === "unit" || label.setting === "timeUnit") &&
      cells.some(unitOf),
  )?.index;
  const used = new Set([...Object.values(columns), ...finder.columns, unitColumn]);
  const unused = profiles.filter(({ index, holds }) => !used.has(index) && holds !== "nothing");
  reportRows(table, otherRows, finder, reading);
  if (!isSchedule(table)) reportColumns(table, unused, columns, reading);
  return { table, columns, unitColumn, jobRows: sorted.jobs, settings: finder.found };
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
  const { table, columns, unitColumn, jobRows, settings } = understood;
  const timeCell = (row: Cell[]) => {
    const unit = unitColumn === undefined ? undefined : unitOf(row[unitColumn]);
    const cell = row[columns.transportTime];
    return unit && /^[^:\p{L}]+$/u.test(textOf(cell)) ? `${textOf(cell)} ${unit}` : cell;
  };
  function* times() {
    for (const row of jobRows) yield timeCell(table.rows[row]);
  }
  function* numbers() {
    for (const key of plantNumberNames) yield* [settings.get(key)?.value].flat();
    yield* times();
    if (columns.weight !== undefined)
      for (const row of jobRows) yield table.rows[row][columns.weight];
  }

  const text = (key: SettingKey) => textIn(table, settings.get(key)?.value as Cell | undefined);
  const heading = table.labels.at(columns.transportTime);
  const { name: timeUnit, stated } = chooseTimeUnit(
    text("timeUnit"),
    settings,
    heading,
    times(),
    reading,
  );
  const amounts = new Amounts(new DecimalMarks(table, reading, numbers), reading, unitOf(timeUnit));
  if (stated && timeUnit && !unitOf(timeUnit)) reportUnconverted(stated, `"${timeUnit}"`, reading);

  const style = { unit: heading?.unit ?? stated, clock: heading?.clock };
  const instance: RawInstance = { name: text("name") };
  for (const field of plantTextNames)
    instance[field] = field === "timeUnit" ? timeUnit : text(field);
  for (const field of plantNumberNames) {
    const setting = settings.get(field);
    if (!setting) continue;
    const { value, label } = setting;
    const own = { unit: label.unit ?? stated, clock: label.clock ?? style.clock };
    const read = (cell: Cell) =>
      kindOf(field) === "time"
        ? amounts.time(cell, own, { field })
        : amounts.number(cell, { field });
    instance[field] = Array.isArray(value) ? value.map(read) : read(value);
  }
  instance.jobs = jobRows.map((index, order): Record<JobField, Cell | undefined> => {
    const row = table.rows[index];
    const [id, position] = [idAt(understood, index), order + 1];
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
      transportTime: amounts.time(timeCell(row), style, place("transportTime")),
      weight:
        columns.weight === undefined ? 1 : amounts.number(row[columns.weight], place("weight")),
    };
  });
  return instance;
}

/** Reads jobs, and any plant settings, from a table as people lay them out. */
export function readTable(grid: Grid, reading: Reading, otherSheets: Grid[] = []): FileContents {
  previewTable({ ...grid, isSideways: false, heading: -1, first: 0, labels: [] }, reading.preview);
  const table = layOut(grid, reading);
  previewTable(table, reading.preview);
  const hasPlan = isSchedule(table);
  if (hasPlan && !namesTransport(table.labels)) throw scheduleWithoutInstance();

  const understood = understand(table, otherSheets, reading);
  const { jobRows } = understood;
  if (hasPlan) understood.jobRows = inInstanceOrder(table, jobRows);
  if (grid.origin !== "records") reading.findings.locate = locateIn(understood);
  const plan = hasPlan
    ? savedPlan(table, jobRows, (row) => idAt(understood, row), reading)
    : undefined;
  return { instance: readValues(understood, reading), plan };
}
