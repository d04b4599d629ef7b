import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { expect } from "vitest";
import { fromRoot } from "../../../scripts/lib/paths.mjs";
import { InputError } from "../../../wasm/src/model/errors.ts";
import { readInstance } from "../../../wasm/src/formats/read.ts";

export const plant = { capacity: 2, batchTime: 10 };

/** The jobs that most samples hold, written as `jobsOf` gives them. */
export const ABC = "A 2.5 3 | B 4 1 | C 7.25 6";

export const input = (name: string) => readFileSync(fromRoot("tests/inputs", name));

export const read = (source, options = {}) => readInstance(source, { defaults: plant, ...options });

export async function jobsOf(source, options = {}) {
  const { instance } = await read(source, options);
  return instance.jobs.map((job) => Object.values(job).join(" ")).join(" | ");
}

export async function noticesOf(source, options = {}) {
  return (await read(source, options)).notices.map(({ message }) => message).join("\n");
}

export async function refusalOf(source, options = {}) {
  const outcome = await read(source, options).catch((error) => error);
  expect(outcome).toBeInstanceOf(InputError);
  return outcome;
}

/** The question that a file raises, and the jobs that each of its choices then gives. */
export async function questionOf(source, options = {}) {
  const { code, option, message, choices = [] } = (await refusalOf(source, options)).problems[0];
  expect(code, message).toBe("unclear");
  const answers = {};
  for (const { value } of choices) {
    answers[value] = await jobsOf(source, { ...options, [option]: value }).catch(
      (error) => `asks ${error.option}`,
    );
  }
  return { option, message, answers };
}

/** A cell's XML. A list is a number and the index of its style; an object is a formula, or XML. */
function cellXml(cell) {
  if (cell.xml) return cell.xml;
  if (cell.formula) return `<c><f>${cell.formula}</f><v>${cell.value}</v></c>`;
  if (Array.isArray(cell)) return `<c s="${cell[1]}"><v>${cell[0]}</v></c>`;
  if (typeof cell === "number") return `<c><v>${cell}</v></c>`;
  return `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
}

/**
 * A small workbook. Each sheet is its rows, or its XML; a name that starts with "~" is hidden.
 * Each format is the number of a built-in one, or a code, and is style 1, 2… in order.
 */
export function workbook(
  sheets,
  { formats = [], strings = "", level = 6, columns = "", before = "", after = "" } = {},
) {
  const names = Object.keys(sheets);
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const idOf = (format, index) => (typeof format === "number" ? format : 164 + index);
  const parts = {
    "xl/workbook.xml": `<workbook>${before}<sheets>${names
      .map((name, index) => {
        const state = name.startsWith("~") ? "hidden" : "visible";
        return `<sheet name="${name}" state="${state}" r:id="s${index}"/>`;
      })
      .join("")}</sheets>${after}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${[
      ...names.map((_, index) => relation(`s${index}`, "worksheet", `worksheets/${index}.xml`)),
      relation("t", "sharedStrings", "/xl/sharedStrings.xml"),
      relation("u", "styles", "styles.xml"),
    ].join("")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${formats
      .map((format, index) => `<numFmt numFmtId="${164 + index}" formatCode='${format}'/>`)
      .join("")}</numFmts><cellXfs><xf numFmtId="0"/>${formats
      .map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`)
      .join("")}</cellXfs></styleSheet>`,
  };
  names.forEach((name, index) => {
    const rows = sheets[name];
    const xml = Array.isArray(rows)
      ? rows.map((row) => `<row>${row.map(cellXml).join("")}</row>`).join("")
      : rows;
    parts[`xl/worksheets/${index}.xml`] =
      `<worksheet><cols>${columns}</cols><sheetData>${xml}</sheetData></worksheet>`;
  });
  const files = Object.entries(parts).map(([path, xml]) => [path, new TextEncoder().encode(xml)]);
  return zipSync(Object.fromEntries(files), { level, mtime: new Date(2020, 0) });
}
