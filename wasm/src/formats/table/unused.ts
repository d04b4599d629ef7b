import { labels as names, plantKeys } from "../../model/keys.ts";
import { capitalised, counted, listed, quote } from "../../model/wording.ts";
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
      `${quote(filled(table.rows[row]).join(" "))} was skipped: it is not a job.`;
    findings.notice("skipped", placeOf(table, row), sentence, `text ${row < table.first}`);
  }
  if (table.first > table.heading + 1 && table.heading >= 0 && !reading.options.firstRow) {
    const place = placeOf(table, table.heading + 1);
    if (!isEmptyRow(table.rows[table.heading + 1])) {
      findings.notice("skipped", place, "this was read as part of the headings.", "units");
    }
  }
  const read = plantKeys.flatMap((key) => {
    const { value, label } = finder.found.get(key) ?? {};
    if (value === undefined) return [];
    const amount = Array.isArray(value) ? "as a table" : textOf(value);
    return [
      [names[key], amount, /^[\d.,]+$/.test(amount) && label?.unit].filter(Boolean).join(" "),
    ];
  });
  if (read.length > 0 && !table.isOwn) {
    findings.notice("settings", {}, `The file gives these plant settings: ${listed(read)}.`);
  }
}

/** Says which columns were not used, and points out one that may hold the missing weights. */
export function reportColumns(table: Table, unused: Profile[], columns: Columns, reading: Reading) {
  const { findings, options } = reading;
  const shown = unused.slice(0, 5).map(({ index }) => columnName(table, index));
  if (unused.length > 5) shown.push(counted(unused.length - 5, "other"));
  if (unused.length > 0) {
    const sentence = `${capitalised(listed(shown))} ${unused.length > 1 ? "were" : "was"} not used.`;
    findings.remark("unused-columns", placeOf(table, undefined, unused[0].index), sentence);
  }
  if (columns.weight !== undefined || options.columns?.weight === null) return;
  const candidate = unused.find(
    ({ holds, label, cells }) =>
      holds === "numbers" && !label.other && !label.setting && !label.field && !isCounting(cells),
  );
  const hint = candidate ? ` Check whether ${columnName(table, candidate.index)} holds them.` : "";
  const sentence = `No weights were found, so every job has weight 1.${hint}`;
  findings.notice("no-weights", { field: "weight" }, sentence);
  if (candidate) reading.preview.isDoubtful = true;
}
