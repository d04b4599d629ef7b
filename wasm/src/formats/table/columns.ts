import { type JobField, jobFieldNames, jobFields } from "../../model/fields.ts";
import type { Column } from "../../model/file-types.ts";
import { refusal } from "../../model/findings.ts";
import { listOf, phrase, type Phrase, sentences } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { type Cell, isBlank, textOf, TOP_ROWS, widthOf } from "../common/grid.ts";
import type { Columns } from "../common/preview.ts";
import { question, type Reading } from "../common/reading.ts";
import { isCounting, MOST_COLUMNS, settingRows } from "./heading.ts";
import { type Label, readLabel, SURE } from "./label.ts";
import { placeOf, type Table } from "./layout.ts";
import { isQuantity } from "./quantity.ts";
import { summaryKind } from "./summary.ts";

export type JobColumns = Columns & { transportTime: number };

/** What the first rows of a column hold. */
export interface Profile {
  index: number;
  label: Label;
  cells: Cell[];
  holds: "nothing" | "numbers" | "text";
}

export function profile(table: Table): Profile[] {
  const sample = table.rows
    .slice(table.first, table.first + TOP_ROWS)
    .filter((row) => row.some(isQuantity) && !row.slice(0, 3).some(summaryKind))
    .filter((row) => table.isOwn || settingRows(row) === 0);
  const width = Math.min(MOST_COLUMNS, Math.max(table.labels.length, ...sample.map(widthOf)));
  return Array.from({ length: width }, (_, index) => {
    const cells = sample.map((row) => row[index] ?? "");
    const used = cells.filter((cell) => !isBlank(cell));
    const isNumeric = used.filter(isQuantity).length * 2 >= used.length;
    const holds = used.length === 0 ? "nothing" : isNumeric ? "numbers" : "text";
    return { index, label: table.labels[index] ?? readLabel(""), cells, holds };
  });
}

/** A column as messages call it: `column 2 ("Time")`. In a table that is turned, it is a row. */
export function columnName(table: Table, index: number, startsSentence = false): Phrase {
  const [line, number] = [table.isSideways ? "row" : "column", index + 1];
  const name = startsSentence
    ? phrase("{line, select, row {Row {number}} other {Column {number}}}", { line, number })
    : phrase("{line, select, row {row {number}} other {column {number}}}", { line, number });
  const text = table.labels[index]?.text;
  return text ? phrase("{name} ({heading})", { name, heading: quote(text) }) : name;
}

function givenColumn(field: JobField, given: NonNullable<Column>, profiles: Profile[]): number {
  const matches = ({ index, label }: Profile) =>
    typeof given === "number"
      ? index === given - 1
      : label.text.toLowerCase() === given.trim().toLowerCase();
  const index = profiles.findIndex(matches);
  if (index >= 0) return index;
  const name = typeof given === "number" ? given : quote(given);
  const sentence = phrase(
    `There is no column {name} for the {field}.
    Give one of the table's headings, or a number from 1 to {last}.`,
    { name, field: jobFields[field].noun, last: profiles.length },
  );
  throw refusal("bad-option", sentence, { field: "columns" });
}

const isDistinct = ({ cells }: Profile) =>
  !cells.some(isBlank) && new Set(cells.map(textOf)).size === cells.length;

/** Assigns columns, and says what it cannot. The page shows its best guess either way. */
class Assignment {
  readonly columns: Columns = {};
  readonly table: Table;
  readonly profiles: Profile[];
  readonly reading: Reading;
  readonly guesses: Phrase[] = [];
  doubt: Phrase | undefined;

  constructor(table: Table, profiles: Profile[], reading: Reading) {
    this.table = table;
    this.profiles = profiles;
    this.reading = reading;
  }

  get free(): Profile[] {
    return this.profiles.filter(({ index }) => !Object.values(this.columns).includes(index));
  }

  isOpen(field: JobField): boolean {
    return this.columns[field] === undefined && this.reading.options.columns?.[field] !== null;
  }

  guess(field: JobField, { index }: Profile): void {
    this.columns[field] = index;
    this.guesses.push(
      phrase("{column} as the {field}", {
        column: columnName(this.table, index),
        field: jobFields[field].noun,
      }),
    );
  }

  byOption(): void {
    for (const field of jobFieldNames) {
      const given = this.reading.options.columns?.[field];
      if (given === undefined || given === null) continue;
      const index = givenColumn(field, given, this.profiles);
      if (Object.values(this.columns).includes(index)) {
        const sentence = phrase("Two fields are given {column}. Give each its own.", {
          column: columnName(this.table, index),
        });
        throw refusal("bad-option", sentence, { field: "columns" });
      }
      this.columns[field] = index;
    }
  }

  byHeading(field: JobField): void {
    const named = this.free.filter(({ label }) => label.field === field);
    // A vague heading over words, such as "Priority" over "high", names something else.
    const fitting = named.filter(
      ({ label, holds }) => field === "id" || label.rank === SURE || holds !== "text",
    );
    const rank = Math.max(...fitting.map(({ label }) => label.rank));
    const best = fitting.filter(({ label }) => label.rank === rank);
    if (!this.isOpen(field) || best.length === 0) return;
    if (field === "id") this.columns.id = (best.find(isDistinct) ?? best[0]).index;
    else if (rank === SURE) this.columns[field] = best[0].index;
    else this.guess(field, best[0]);
    if (field !== "id" && best.length > 1) {
      const rivals = best.slice(0, 3).map(({ index }) => columnName(this.table, index));
      this.doubt ??= phrase("the {field} could be in {columns}.", {
        field: jobFields[field].noun,
        columns: listOf(rivals, "or"),
      });
    }
  }

  /** Without a heading for them, ids are the first column of distinct words. */
  idByContent(): void {
    const isId = (column: Profile) =>
      !column.label.setting &&
      !column.label.other &&
      !column.label.field &&
      (column.holds === "text"
        ? isDistinct(column) || (this.table.heading < 0 && column.index === 0)
        : this.table.isSideways &&
          this.table.heading >= 0 &&
          !column.label.text &&
          isDistinct(column));
    const found = this.free.find((column) => column.holds !== "nothing" && isId(column));
    if (found && this.isOpen("id")) this.guess("id", found);
  }

  /** Without headings, the order is that of the paper: id, transport time, weight. */
  byOrder(): void {
    let numeric = this.free.filter(({ holds, label }) => holds === "numbers" && !label.setting);
    const wanted = (["transportTime", "weight"] as const).filter((field) => this.isOpen(field));
    const [leading] = numeric;
    const counts = numeric.length > 1 && leading.cells.length > 1 && isCounting(leading.cells);
    const isWhole = leading?.cells.every((cell) => /^\d+$/.test(textOf(cell)));
    const hasSpare = numeric.length > wanted.length;
    if (counts || (hasSpare && isWhole && this.isOpen("id") && isDistinct(leading))) {
      const isPadded = leading.cells.some((cell) => /^0\d/.test(textOf(cell)));
      if (!(counts || isPadded) || !hasSpare) {
        this.doubt ??= phrase("with no headings, {column} could be ids or transport times.", {
          column: columnName(this.table, leading.index),
        });
      }
      if (this.isOpen("id")) this.guess("id", leading);
      numeric = numeric.slice(1);
    }
    if (numeric.length > wanted.length) {
      this.doubt ??= phrase(
        "the table has no headings, and {count, plural, one {# column} other {# columns}} of numbers.",
        { count: numeric.length },
      );
    }
    wanted.slice(0, numeric.length).forEach((field, order) => this.guess(field, numeric[order]));
  }
}

export function assignColumns(table: Table, profiles: Profile[], reading: Reading): JobColumns {
  const assignment = new Assignment(table, profiles, reading);
  const { columns } = assignment;
  reading.preview.columns = columns;
  assignment.byOption();
  for (const field of jobFieldNames) assignment.byHeading(field);
  assignment.idByContent();
  if (assignment.isOpen("transportTime")) {
    if (table.heading >= 0) {
      const found = table.labels.flatMap(({ text }) => (text ? [quote(text)] : [])).slice(0, 8);
      assignment.doubt ??= phrase(
        "no heading names the transport time: there is only {headings}.",
        { headings: listOf(found) },
      );
    }
    assignment.byOrder();
  }
  if (assignment.guesses.length > 0) {
    const guesses = listOf(assignment.guesses);
    const sentence =
      table.heading < 0
        ? phrase(
            `With no headings, the reader took {guesses}.
            If that is wrong, add "id", "transport time" and "weight".`,
            { guesses },
          )
        : phrase("The reader took {guesses}.", { guesses });
    reading.findings.notice("guessed-columns", {}, sentence);
  }
  const { transportTime } = columns;
  if (transportTime !== undefined && !assignment.doubt) return { ...columns, transportTime };
  const doubt = assignment.doubt ?? phrase("no column holds transport times.");
  const place = placeOf(table, table.heading < 0 ? table.first : table.heading);
  throw question("columns", sentences(doubt, phrase("Say which columns to use.")), place);
}
