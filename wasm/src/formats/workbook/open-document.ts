import { refusal } from "../../model/findings.ts";
import { limits } from "../../model/limits.ts";
import { phrase, sentences } from "../../model/phrase.ts";
import type { Cell, CellFacts } from "../common/grid.ts";
import { checkFilledRows, checkTableSize, type Reading } from "../common/reading.ts";
import { clockText } from "../common/units.ts";
import type { SheetSource } from "../table/sheets.ts";
import { type Archive, unescaped } from "./archive.ts";
import { suffixed } from "./number-formats.ts";
import { checkSheetCount, MOST_COLUMNS, SheetBuilder, summaryIn } from "./sheet-builder.ts";

type Attributes = Record<string, string | undefined>;

const DURATION = /^(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

/** A cell has both its value and the text that its format shows, which gives a number its unit. */
function valueOf(cell: Attributes, shown: string): [Cell, CellFacts?] {
  const type = cell["calcext:value-type"] === "error" ? "string" : cell["office:value-type"];
  if (type === "date")
    return [(cell["office:date-value"] ?? shown).replace("T00:00:00", "").replace("T", " ")];
  const duration = type === "time" && DURATION.exec(cell["office:time-value"] ?? "");
  if (duration) {
    const [days, hours, minutes, seconds] = duration.slice(2).map((part) => Number(part ?? 0));
    return [duration[1] + clockText(((days * 24 + hours) * 60 + minutes) * 60 + seconds)];
  }
  const number = Number(cell["office:value"]);
  if (type === "string" || !Number.isFinite(number)) return [shown];
  if (/^0\d+$/.test(shown) && Number(shown) === number) return [shown];
  const format = suffixed(shown.replace(/[-+\u2212]?[\d.,\s']*\d(?:E[-+]\d+)?/, " "));
  return [format.shown?.(number) ?? number, format.facts];
}

const repeats = (count: string | undefined) => Math.max(1, Math.floor(Number(count)) || 1);

/** The sheets of an .ods file, which are all in one part. */
export function openDocumentSheets(archive: Archive, { maxJobs }: Reading): SheetSource[] {
  const sources: SheetSource[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let sheet = new SheetBuilder();
  let [table, row, cell, style]: Attributes[] = [{}, {}, {}, {}];
  let [index, column, declared, allCells] = [0, 0, 0, 0];
  let cells: [column: number, cell: Attributes, text: string][] = [];
  let [text, paragraphs, isText, remarks] = ["", 0, false, 0];

  const endCell = () => {
    const count = Math.min(repeats(cell["table:number-columns-repeated"]), MOST_COLUMNS);
    const isFilled = text !== "" || cell["office:value-type"] || cell["table:formula"];
    for (let copy = 0; isFilled && copy < count && column + copy < MOST_COLUMNS; copy++)
      cells.push([column + copy, cell, text]);
    column += count;
  };
  const endRow = () => {
    const count = Math.min(repeats(row["table:number-rows-repeated"]), limits.rows + 1);
    checkTableSize(0, (allCells += count * cells.length));
    for (let at = index; cells.length > 0 && at < index + count; at++) {
      for (const [place, attributes, shown] of cells) {
        const written = attributes["table:formula"];
        const formula = written && unescaped(written).replace(/^\w*:?=|\[\$?\.|\]|(?<=:)\./g, "");
        const [value, facts] =
          formula && !attributes["office:value-type"] && !shown
            ? [`=${formula}`]
            : valueOf(attributes, shown);
        sheet.set(
          at,
          place,
          value,
          formula ? { ...facts, summarises: summaryIn(formula, at, place) } : facts,
          formula,
        );
      }
      if ((row["table:visibility"] ?? "visible") !== "visible") sheet.hidden.rows.add(at);
    }
    index += count;
  };

  archive.readXml("content.xml", {
    open(name, read) {
      // A comment, a picture or a chart has text of its own, inside the cell that it hangs from.
      if (remarks > 0 || ["annotation", "frame", "custom-shape"].includes(name)) remarks++;
      else if (name === "table-cell" || name === "covered-table-cell")
        [cell, text, paragraphs] = [read(), "", 0];
      else if (name === "p") [isText, text] = [true, paragraphs++ > 0 ? `${text}\n` : text];
      else if (name === "s" || name === "tab" || name === "line-break") text += " ";
      else if (name === "table-row") [row, column, cells] = [read(), 0, []];
      else if (name === "table")
        [table, sheet, index, declared] = [read(), new SheetBuilder(), 0, 0];
      else if (name === "style") style = read();
      else if (name === "table-properties" && read()["table:display"] === "false")
        hiddenStyles.add(style["style:name"]);
      else if (name === "table-column") {
        const { "table:number-columns-repeated": count, "table:visibility": visibility } = read();
        const end = Math.min(declared + repeats(count), MOST_COLUMNS);
        for (; declared < end; declared++)
          if (visibility === "collapse") sheet.hidden.columns.add(declared);
      }
    },
    text(part) {
      if (isText && remarks === 0) text += part;
    },
    close(name) {
      if (remarks > 0) remarks--;
      else if (name === "p") isText = false;
      else if (name === "table-cell" || name === "covered-table-cell") endCell();
      else if (name === "table-row") endRow();
      else if (name === "table") {
        const [grid, { filledRows }] = [sheet.finish(), sheet];
        const read = (part: string) => (
          checkFilledRows(part === "whole" ? filledRows : 0, maxJobs),
          grid
        );
        const isHidden = hiddenStyles.has(table["table:style-name"]);
        checkSheetCount(sources.push({ name: unescaped(table["table:name"]), isHidden, read }));
      }
    },
  });
  if (sources.length > 0) return sources;
  const fault = phrase("This is an OpenDocument file with no table in it.");
  throw refusal("unsupported", sentences(fault, phrase("Save the jobs as .xlsx or CSV.")));
}
