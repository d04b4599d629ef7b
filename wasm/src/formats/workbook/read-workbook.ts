// The small xlsx libraries drop number formats, which tell a time or a date from a number, and
// unpack without a limit. So the few parts that matter are read here, over fflate and saxen.
import { refusal } from "../../model/findings.ts";
import { phrase, sentences } from "../../model/phrase.ts";
import { TOP_ROWS } from "../common/grid.ts";
import {
  checkFileSize,
  checkFilledRows,
  type FileContents,
  type Reading,
} from "../common/reading.ts";
import { readSavedPage } from "../json/saved-page.ts";
import { readSheets, type SheetSource } from "../table/sheets.ts";
import { Archive, damaged, unescaped } from "./archive.ts";
import { readFormats } from "./number-formats.ts";
import { openDocumentSheets } from "./open-document.ts";
import { type Book, isTrue, readSheet, readStrings } from "./sheet.ts";
import { checkSheetCount } from "./sheet-builder.ts";

interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
}

/** A part's name from a reference to it, which may have `./` and `../` in it. */
function resolved(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folder + target).split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

/** The parts that a part refers to, with the last word of each one's type. */
function relations(archive: Archive, path: string) {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const found: { id: string; type: string; path: string }[] = [];
  archive.readXml(`${folder}_rels/${path.slice(folder.length)}.rels`, {
    open(name, attributes) {
      if (name !== "Relationship") return;
      const { Id: id, Type: type = "", Target: target = "" } = attributes();
      const part = resolved(folder, unescaped(target));
      found.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path: part });
    },
  });
  return found;
}

function openBook(archive: Archive): { book: Book; sheets: SheetEntry[] } {
  const main = archive.has("_rels/.rels")
    ? relations(archive, "").find(({ type }) => type === "officeDocument")?.path
    : "xl/workbook.xml";
  if (!main || !/workbook\d*\.xml$/i.test(main) || !archive.has(main)) {
    const fault = phrase("This is a zip file with no workbook, which cannot be read.");
    throw refusal("unsupported", sentences(fault, phrase("Save the jobs as .xlsx or CSV.")));
  }
  const parts = relations(archive, main);
  const paths = new Map(
    parts.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]),
  );
  const sheets: SheetEntry[] = [];
  let [from1904, isUncalculated] = [false, false];
  archive.readXml(main, {
    open(tag, read) {
      // Newer versions of Excel add a second workbookPr, without the flag.
      if (tag === "workbookPr") from1904 ||= isTrue(read().date1904);
      if (tag === "calcPr") isUncalculated = isTrue(read().fullCalcOnLoad);
      if (tag !== "sheet") return;
      const { name, state = "visible", ...others } = read();
      const path = paths.get(others[Object.keys(others).find((key) => key.endsWith(":id")) ?? ""]);
      if (path) sheets.push({ name: unescaped(name), path, isHidden: state !== "visible" });
    },
  });
  if (sheets.length === 0) throw damaged();
  checkSheetCount(sheets.length);
  const pathOf = (wanted: string) =>
    parts.find(({ type, path }) => type === wanted && archive.has(path))?.path;
  const [strings, styles] = [pathOf("sharedStrings"), pathOf("styles")];
  const book = {
    archive,
    strings: strings ? readStrings(archive, strings) : [],
    formats: styles ? readFormats(archive, styles, from1904) : [],
    isUncalculated,
  };
  return { book, sheets };
}

function workbookSheets(archive: Archive, { maxJobs }: Reading): SheetSource[] {
  const { book, sheets } = openBook(archive);
  const isEnough = {
    top: (filled: number) => filled > TOP_ROWS,
    whole: (filled: number) => (checkFilledRows(filled, maxJobs), false),
  };
  return sheets.map((sheet) => ({
    ...sheet,
    read: (part) => readSheet(book, sheet.path, isEnough[part]),
  }));
}

/** Reads a workbook, or the saved page inside a course package. */
export function readZip(bytes: Uint8Array, reading: Reading): FileContents {
  const archive = new Archive(bytes);
  const page =
    archive.has("imsmanifest.xml") && archive.names.find((name) => name.endsWith(".html"));
  if (!page) {
    const sheetsIn = archive.has("content.xml") ? openDocumentSheets : workbookSheets;
    return readSheets(sheetsIn(archive, reading), reading);
  }
  let text = "";
  archive.readText(page, (piece) => void checkFileSize((text += piece).length));
  return readSavedPage(text, reading);
}
