import { plantFieldNames, plantFields } from "../../model/fields.ts";
import { listOf, phrase, sentences } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { filled, isEmptyRow, textOf } from "../common/grid.ts";
import type { Columns } from "../common/preview.ts";
import type { Reading } from "../common/reading.ts";
import { columnName, type Profile } from "./columns.ts";
import { isCounting } from "./heading.ts";
import { placeOf, type Table } from "./layout.ts";
import type { SettingsFinder } from "./settings.ts";

/** Says which settings were picked up, and which rows were not used. */
export function reportRows(table: Table, rows: number[], finder: SettingsFinder, reading: Reading) {
  const { findings } = reading;
  for (const row of rows) {
    if (finder.rows.has(row) || isEmptyRow(table.rows[row])) continue;
    const sentence = () =>
      phrase("{text} was skipped: it is not a job.", {
        text: quote(filled(table.rows[row]).join(" ")),
      });
    findings.notice("skipped", placeOf(table, row), sentence, `text ${row < table.first}`);
  }
  if (table.first > table.heading + 1 && table.heading >= 0 && !reading.options.firstRow) {
    const place = placeOf(table, table.heading + 1);
    if (!isEmptyRow(table.rows[table.heading + 1])) {
      findings.notice("skipped", place, phrase("this was read as part of the headings."), "units");
    }
  }
  const read = plantFieldNames.flatMap((field) => {
    const { value, label } = finder.found.get(field) ?? {};
    if (value === undefined || field === "timeUnit") return [];
    const setting = plantFields[field].noun;
    if (Array.isArray(value)) return phrase("{setting} as a table", { setting });
    const text = textOf(value);
    const amount = label?.unit && /^[\d.,]+$/.test(text) ? `${text} ${label.unit}` : text;
    return amount ? phrase("{setting} {amount}", { setting, amount }) : setting;
  });
  if (read.length > 0 && !table.isOwn) {
    const sentence = phrase("The file gives these plant settings: {settings}.", {
      settings: listOf(read),
    });
    findings.notice("settings", {}, sentence);
  }
}

/** Says which columns were not used, and points out one that may hold the missing weights. */
export function reportColumns(table: Table, unused: Profile[], columns: Columns, reading: Reading) {
  const { findings, options } = reading;
  const shown = unused.slice(0, 5).map(({ index }, at) => columnName(table, index, at === 0));
  const others = unused.length - shown.length;
  if (others > 0)
    shown.push(phrase("{others, plural, one {# other} other {# others}}", { others }));
  if (unused.length > 0) {
    const sentence = phrase(
      "{count, plural, one {{columns} was not used.} other {{columns} were not used.}}",
      { count: unused.length, columns: listOf(shown) },
    );
    findings.remark("unused-columns", placeOf(table, undefined, unused[0].index), sentence);
  }
  if (columns.weight !== undefined || options.columns?.weight === null) return;
  const candidate = unused.find(
    ({ holds, label, cells }) =>
      holds === "numbers" && !label.other && !label.setting && !label.field && !isCounting(cells),
  );
  const fault = phrase("No weights were found, so every job has weight 1.");
  const hint =
    candidate &&
    phrase("Check whether {column} holds them.", { column: columnName(table, candidate.index) });
  findings.notice("no-weights", { field: "weight" }, hint ? sentences(fault, hint) : fault);
  if (candidate) reading.preview.isDoubtful = true;
}
