// Says what became of every part of a table: taken as a field, read as a setting, or left out.

import { plantFieldNames, plantFields } from "../../model/fields.ts";
import { finding } from "../../model/findings.ts";
import { listOf, listOfFirst, type Phrase, phrase, sentences, series } from "../../model/phrase.ts";
import type { Notice } from "../../model/types.ts";
import { quote } from "../../model/wording.ts";
import { filled, isEmptyRow, rowText, textOf } from "../common/grid.ts";
import type { Reading } from "../common/reading.ts";
import { unitOf } from "../common/units.ts";
import type { JobColumns } from "./columns.ts";
import { LIKELY } from "./label.ts";
import { placeOf, type Table } from "./layout.ts";
import { columnName, type Profile } from "./profile.ts";
import type { Settings } from "./settings.ts";
import type { TimeUnits } from "./time-unit.ts";

/** What it means for the schedule that the model lacks a column. */
const consequences = {
  release: phrase("Every job is taken to be ready at time 0."),
  due: phrase("A job may finish late, and that costs nothing extra."),
  size: phrase("Each job takes one place in a batch, whatever its size."),
  quantity: phrase("Each row is one job, carried in one trip."),
  family: phrase("Any jobs may share a batch."),
  precedence: phrase("Jobs may run in any order."),
  batchTime: phrase("Every batch runs for the same batch time."),
  returnTime: phrase("Every return takes the same return time."),
  dates: phrase("The model has no calendar: every job is ready at time 0, and none is due."),
};

function lackOf({ label, measure, cells }: Profile): keyof typeof consequences | undefined {
  const name = label.other ?? label.setting ?? "";
  if (name in consequences) return name as keyof typeof consequences;
  if (measure === "mass") return "size";
  return /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d{2}/.test(textOf(cells[0])) ? "dates" : undefined;
}

function namesOf(table: Table, columns: Profile[]): Phrase {
  const shown = columns.slice(0, 5).map(({ index }, at) => columnName(table, index, at === 0));
  return listOfFirst(shown, columns.length);
}

/** Says which columns were not used, and what follows from that. */
export function reportColumns(
  table: Table,
  unused: Profile[],
  { weight }: JobColumns,
  reading: Reading,
) {
  const { findings, options } = reading;
  for (const lack of new Set(unused.map(lackOf))) {
    const group = unused.filter((column) => lackOf(column) === lack);
    const [count, columns] = [group.length, namesOf(table, group)];
    const place = placeOf(table, undefined, group[0].index);
    const sentence = lack
      ? sentences(
          phrase("{count, plural, one {{columns} is ignored.} other {{columns} are ignored.}}", {
            count,
            columns,
          }),
          consequences[lack],
        )
      : phrase("{count, plural, one {{columns} was not used.} other {{columns} were not used.}}", {
          count,
          columns,
        });
    findings.remark("unused-columns", lack ? { ...place, field: lack } : place, sentence);
  }
  if (weight === undefined && options.columns.weight !== null) {
    findings.notice(
      "no-weights",
      { field: "weight" },
      phrase("No weights were found, so every job has weight 1."),
    );
  }
}

const MOST_QUOTED = 5;

/** Says which rows were not used. */
export function reportRows(table: Table, skipped: number[], { findings, options }: Reading) {
  let quoted = 0;
  for (const row of skipped) {
    const sentence = () =>
      phrase("{text} was skipped: it is not a job.", {
        text: quote(rowText(table.rows[row])),
      });
    // A line with numbers in it may be meant for the plant, so the first few are each quoted.
    const text = rowText(table.rows[row].slice(0, 20));
    const mayMatter =
      (/\d\D+\d/.test(text) && !/\d{4}/.test(text)) || filled(table.rows[row]).length > 1;
    if (mayMatter && row < table.first && quoted++ < MOST_QUOTED) {
      findings.notice("skipped", { ...placeOf(table, row), field: "plant" }, sentence, text);
    } else findings.notice("skipped", placeOf(table, row), sentence, `text ${row < table.first}`);
  }
  if (table.first > table.heading + 1 && table.heading >= 0 && !options.firstRow) {
    const place = placeOf(table, table.heading + 1);
    if (!isEmptyRow(table.rows[table.heading + 1])) {
      findings.notice("skipped", place, phrase("this was read as part of the headings."), "units");
    }
  }
}

export function reportSettings(settings: Settings, { findings }: Reading) {
  const read = plantFieldNames.flatMap((field) => {
    const { value, unit } = settings.get(field) ?? {};
    if (value === undefined || field === "timeUnit") return [];
    const setting = plantFields[field].noun;
    if (Array.isArray(value)) return phrase("{setting} as a table", { setting });
    const text = textOf(value);
    const amount = unit && /^[\d.,]+$/.test(text) ? `${text} ${unit}` : text;
    return amount ? phrase("{setting} {amount}", { setting, amount }) : setting;
  });
  if (read.length === 0) return;
  const sentence = phrase("The file gives these plant settings: {settings}.", {
    settings: listOf(read),
  });
  findings.notice("settings", {}, sentence);
}

/** One line: what was taken as what, and in which unit. */
export function accountOf(
  table: Table,
  columns: JobColumns,
  count: number,
  units: TimeUnits,
  areRanks: boolean,
): Notice {
  const source = (index: number) => {
    const text = table.labels[index]?.text;
    const isUnique = text && table.labels.filter((label) => label.text === text).length === 1;
    return isUnique ? quote(text) : columnName(table, index);
  };
  const { id, transportTime, departure, weight } = columns;
  const column =
    departure === undefined
      ? source(transportTime)
      : phrase("{name} minus {departure}", {
          name: source(transportTime),
          departure: source(departure),
        });
  const { name: unit, ofJobs: from } = units;
  const time = !unit
    ? phrase("transport time from {column} with no unit", { column })
    : from && from !== unitOf(unit)
      ? phrase("transport time from {column} in {from} (converted to {unit})", {
          column,
          from,
          unit,
        })
      : phrase("transport time from {column} in {unit}", { column, unit });
  const parts = [
    ...(id === undefined ? [] : [phrase("id from {column}", { column: source(id) })]),
    time,
    weight === undefined
      ? phrase("every weight 1")
      : areRanks
        ? phrase("weight from {column} reversed", { column: source(weight) })
        : table.labels[weight]?.rank < LIKELY
          ? phrase("weight from {column} (larger is more urgent)", { column: source(weight) })
          : phrase("weight from {column}", { column: source(weight) }),
  ];
  const sentence = phrase("Opened {count, plural, one {# job} other {# jobs}}: {parts}.", {
    count,
    parts: series(parts),
  });
  return finding("account", {}, sentence);
}
