import Papa from "papaparse";
import { refusal } from "../../model/findings.ts";
import { limits } from "../../model/limits.ts";
import { phrase } from "../../model/phrase.ts";
import { checkFilledRows, checkTableSize } from "../common/reading.ts";

export type Separator = "," | ";" | "\t" | "|";

const NO_CELLS: string[] = [];

/** Papa Parse wants one kind of line end, and no space before an opening quote. */
function tidied(text: string, separator: Separator): { text: string; newline: "\n" | "\r\n" } {
  const hasSpacedQuotes =
    text.includes(`${separator} `) && new RegExp(`[${separator}] +"`).test(text);
  if (!hasSpacedQuotes && !text.includes("\r")) return { text, newline: "\n" };
  if (!hasSpacedQuotes && !/\r(?!\n)|(?<!\r)\n/.test(text)) return { text, newline: "\r\n" };
  const pattern = `(?<=^|[${separator}\\r\\n]) *("[^"]*(?:""[^"]*){0,9999}")|\\r\\r\\n|\\r\\n?`;
  const tidy = text.replace(new RegExp(pattern, "g"), (_, quoted?: string) => quoted ?? "\n");
  return { text: tidy, newline: "\n" };
}

/** Refuses a table that is too large before any of it is built. */
export function checkSize(text: string, separator: RegExp): void {
  const count = (mark: RegExp, most: number) => {
    const pattern = new RegExp(mark, "g");
    let found = 0;
    while (found <= most && pattern.test(text)) found++;
    return found;
  };
  const rows = count(/\n/, limits.rows) || count(/\r/, limits.rows);
  checkTableSize(rows, rows + count(separator, limits.cells));
}

/** Cuts the first part of a text into cells, however its quotes fall. */
export function sampleDelimited(sample: string, separator: Separator): string[][] {
  const { text, newline } = tidied(sample, separator);
  return Papa.parse<string[]>(text, { delimiter: separator, newline, preview: 200 }).data;
}

export function splitDelimited(whole: string, separator: Separator, maxJobs: number): string[][] {
  checkSize(whole, new RegExp(`[${separator}]`));
  const { text, newline } = tidied(whole, separator);
  const rows: string[][] = [];
  let filledRows = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline,
    // Its fast mode splits all lines at once, which a file far past the limit would wait for.
    fastMode: false,
    step: ({ data, errors }) => {
      if (errors.length > 0) {
        const sentence = phrase(
          `a quote is not closed properly.
          Close it at the end of its cell, and write any quote inside a cell as "".`,
        );
        throw refusal("bad-quote", sentence, { row: rows.length + 1 });
      }
      const isFilled = data.some((cell) => cell !== "");
      // A list that was pushed to has room to spare, which its copy does not.
      rows.push(isFilled || data.length > 1 ? data.slice() : NO_CELLS);
      if (isFilled) checkFilledRows(++filledRows, maxJobs);
    },
  });
  return rows;
}
