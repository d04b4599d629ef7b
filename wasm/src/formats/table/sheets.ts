import { listOf, type Phrase, phrase, sentences, verbatim } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { CLEAR_LEAD, decide, question } from "../common/decide.ts";
import { type Grid, type Sheet, topRows } from "../common/grid.ts";
import type { FileContents, Reading } from "../common/reading.ts";
import { findHeading, findSideHeading, settingRows } from "./heading.ts";
import { SURE } from "./label.ts";
import { isQuantity } from "./quantity.ts";
import { readTable } from "./read-table.ts";

/** A sheet of a workbook, or a table of a document. It is read whole only if it has the jobs. */
export interface SheetSource {
  name: string;
  isHidden?: boolean;
  read(part: "top" | "whole"): Grid;
}

const HAS_JOBS = 3;

/** 3 for a sheet with the headings of jobs, 2 with vague ones, 1 with numbers, otherwise 0. */
function promiseOf(grid: Grid): number {
  const score = Math.max(findHeading(grid)?.score ?? 0, findSideHeading(grid.rows)?.score ?? 0);
  if (score >= SURE) return HAS_JOBS;
  const rows = topRows(grid.rows).map((row) => grid.rows[row]);
  const hasNumbers = rows.some((row) => row.some(isQuantity) && settingRows(row) === 0);
  return hasNumbers ? (score > 1 ? 2 : 1) : 0;
}

function whichSheet(cause: Phrase, names: string[]) {
  const mend = phrase("Say which to read: {names}.", {
    names: listOf(names.slice(0, 30).map(quote), "or"),
  });
  return { option: "sheet", sentence: sentences(cause, mend) } as const;
}

/** Reads the jobs from one of a file's sheets, and settings from those that have no jobs. */
export function readSheets(sources: SheetSource[], reading: Reading): FileContents {
  const { options, findings } = reading;
  const isGiven = ({ name }: SheetSource) => name.toLowerCase() === options.sheet?.toLowerCase();
  const choiceOf = ({ name }: SheetSource) => ({ value: name, label: verbatim(name) });
  if (options.sheet && !sources.some(isGiven)) {
    const cause = phrase("There is no sheet {name}.", { name: quote(options.sheet) });
    throw question(
      whichSheet(
        cause,
        sources.map(({ name }) => name),
      ),
      sources.map(choiceOf),
    );
  }
  const visible = sources.filter((source) => !source.isHidden || isGiven(source));
  const tops = (visible.length > 0 ? visible : sources).map((source) => {
    const sheet: Sheet = { ...source.read("top"), name: source.name };
    const promise = promiseOf(sheet);
    return { ...choiceOf(source), source, sheet, promise, support: promise * CLEAR_LEAD };
  });
  const cause = phrase("Several sheets may hold the jobs.");
  const chosen =
    tops.find(({ source }) => isGiven(source)) ??
    (tops.some(({ promise }) => promise > 0)
      ? decide(tops, (rivals) =>
          whichSheet(
            cause,
            rivals.map(({ value }) => value),
          ),
        )
      : tops[0]);

  const others = tops.filter((top) => top !== chosen && top.sheet.rows.length > 0);
  const name = chosen.value;
  if (others.length > 0 && !options.sheet) {
    findings.notice(
      "sheet",
      {},
      phrase("The jobs were read from the sheet {name}.", { name: quote(name) }),
    );
  }
  const grid = chosen.source.read("whole");
  for (const row of grid.hidden?.rows ?? []) {
    findings.notice(
      "hidden-row",
      { row: row + 1 },
      phrase("this row is hidden or filtered out, but was read."),
    );
  }
  const withSettings = others.filter(({ promise }) => promise < HAS_JOBS).map(({ sheet }) => sheet);
  return readTable({ ...grid, name }, reading, withSettings);
}
