// The small xlsx libraries drop number formats, which tell a time or a date from a number, and
// unpack without a limit. So the few parts that matter are read here, over fflate and saxen.
import { refusal } from "../../model/findings.ts";
import { listOf, phrase, sentences, verbatim } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { type Grid, TOP_ROWS, topRows } from "../common/grid.ts";
import {
  checkFileSize,
  checkFilledRows,
  type FileContents,
  question,
  type Reading,
} from "../common/reading.ts";
import { readSavedPage } from "../json/saved-page.ts";
import { findHeading, findSideHeading, settingRows } from "../table/heading.ts";
import { SURE } from "../table/label.ts";
import { isQuantity } from "../table/quantity.ts";
import { readTable } from "../table/read-table.ts";
import { Archive, damaged, unescaped } from "./archive.ts";
import { readStyles } from "./number-formats.ts";
import { type Book, readSheet, readStrings } from "./sheet.ts";

interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
}

const MOST_SHEETS = 1000;

/** The parts that a part refers to, with the last word of each one's type. */
function relations(archive: Archive, path: string) {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const found: { id: string; type: string; path: string }[] = [];
  archive.readXml(`${folder}_rels/${path.slice(folder.length)}.rels`, {
    open(name, attributes) {
      if (name !== "Relationship") return;
      const { Id: id, Type: type = "", Target: target = "" } = attributes();
      const full = target.startsWith("/") ? target.slice(1) : folder + target;
      found.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path: unescaped(full) });
    },
  });
  return found;
}

function openBook(archive: Archive): { book: Book; sheets: SheetEntry[] } {
  const main = archive.has("_rels/.rels")
    ? relations(archive, "").find(({ type }) => type === "officeDocument")?.path
    : "xl/workbook.xml";
  if (!main || !/workbook\d*\.xml$/i.test(main) || !archive.has(main)) {
    const fault = archive.has("content.xml")
      ? phrase("This is an OpenDocument file, which cannot be read.")
      : phrase("This is a zip file with no workbook, which cannot be read.");
    throw refusal("unsupported", sentences(fault, phrase("Save the jobs as .xlsx or CSV.")));
  }
  const parts = relations(archive, main);
  const paths = new Map(
    parts.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]),
  );
  const sheets: SheetEntry[] = [];
  let from1904 = false;
  archive.readXml(main, {
    open(tag, read) {
      if (tag === "workbookPr") from1904 = ["1", "true"].includes(read().date1904);
      if (tag !== "sheet") return;
      const { name, state = "visible", ...others } = read();
      const path = paths.get(others[Object.keys(others).find((key) => key.endsWith(":id")) ?? ""]);
      if (path) sheets.push({ name: unescaped(name), path, isHidden: state !== "visible" });
    },
  });
  if (sheets.length === 0) throw damaged();
  if (sheets.length > MOST_SHEETS) {
    const sentence = phrase(
      `The workbook has more than {most, plural, one {# sheet} other {# sheets}}, the limit.
      Save the jobs as CSV.`,
      { most: MOST_SHEETS },
    );
    throw refusal("too-large", sentence);
  }
  const pathOf = (wanted: string) =>
    parts.find(({ type, path }) => type === wanted && archive.has(path))?.path;
  const [strings, styles] = [pathOf("sharedStrings"), pathOf("styles")];
  const book = {
    archive,
    strings: strings ? readStrings(archive, strings) : [],
    styles: styles ? readStyles(archive, styles, from1904) : [],
  };
  return { book, sheets };
}

/** 3 for a sheet with the headings of jobs, 2 with vague ones, 1 with numbers, otherwise 0. */
function promiseOf(grid: Grid): number {
  const score = Math.max(findHeading(grid)?.score ?? 0, findSideHeading(grid.rows)?.score ?? 0);
  if (score >= SURE) return 3;
  const hasNumbers = grid.rows.some((row) => row.some(isQuantity) && settingRows(row) === 0);
  return hasNumbers ? (score > 1 ? 2 : 1) : 0;
}

function readWorkbook(archive: Archive, reading: Reading): FileContents {
  const { options, findings, maxJobs } = reading;
  const { book, sheets } = openBook(archive);
  const isGiven = ({ name }: SheetEntry) => name.toLowerCase() === options.sheet?.toLowerCase();
  const visible = sheets.filter(
    (sheet) => !sheet.isHidden || isGiven(sheet) || sheets.length === 1,
  );
  const tops = visible.map((sheet) => {
    const { rows } = readSheet(book, sheet.path, (filled) => filled > TOP_ROWS);
    const grid: Grid = { origin: "sheet", rows: topRows(rows).map((row) => rows[row]) };
    return { ...sheet, grid, promise: promiseOf(grid) };
  });
  const best = Math.max(...tops.map(({ promise }) => promise));
  const fitting = tops.filter(options.sheet ? isGiven : ({ promise }) => promise === best);
  if (fitting.length === 0 || (fitting.length > 1 && best > 0)) {
    const names = (fitting.length > 0 ? fitting : sheets).slice(0, 30).map(({ name }) => name);
    const cause = options.sheet
      ? phrase("There is no sheet {name}.", { name: quote(options.sheet) })
      : phrase("Several sheets may hold the jobs.");
    const mend = phrase("Say which to read: {names}.", { names: listOf(names.map(quote), "or") });
    throw question(
      "sheet",
      sentences(cause, mend),
      {},
      names.map((name) => [name, verbatim(name)]),
    );
  }

  const [chosen] = fitting;
  const others = tops.filter((top) => top !== chosen && top.grid.rows.length > 0);
  if (others.length > 0 && !options.sheet) {
    const sentence = phrase("The jobs were read from the sheet {name}.", {
      name: quote(chosen.name),
    });
    findings.notice("sheet", {}, sentence);
  }
  const { rows, hiddenRows } = readSheet(book, chosen.path, (filled) => {
    checkFilledRows(filled, maxJobs);
    return false;
  });
  for (const row of hiddenRows) {
    findings.notice(
      "hidden-row",
      { row: row + 1 },
      phrase("this row is hidden or filtered out, but was read."),
    );
  }
  const withSettings = others.filter(({ promise }) => promise < 3).map(({ grid }) => grid);
  return readTable({ origin: "sheet", rows }, reading, withSettings);
}

/** Reads a workbook, or the saved page inside a course package. */
export function readZip(bytes: Uint8Array, reading: Reading): FileContents {
  const archive = new Archive(bytes);
  const page =
    archive.has("imsmanifest.xml") && archive.names.find((name) => name.endsWith(".html"));
  if (!page) return readWorkbook(archive, reading);
  let text = "";
  archive.readText(page, (piece) => void checkFileSize((text += piece).length));
  return readSavedPage(text, reading);
}
