import { allFields, jobNumberNames } from "../../model/fields.ts";
import { inEnglish } from "../../model/language.ts";
import type { CompleteInstance, Numeric, Result } from "../../model/types.ts";
import { momentText, wallClockOf } from "../common/wall-clock.ts";
import { fitted, headlineOf, latexFile, nameLine, plantLine, symbolOf } from "./parts.ts";
import { exactly, latexId, latexNumber, latexText, tidy } from "./text.ts";

/** Letters in a line of a cell. A longer text wraps. */
const CELL_LETTERS = 28;
/**
 * A table of more lines comes in parts, between which a page or a slide can end. Unlike a longtable,
 * they can be shrunk, and work in two columns.
 */
const LINES = { whole: 32, part: 20 };

interface Row {
  source: string;
  lines: number;
}

const linesOf = (text: string) => Math.ceil(tidy(text).length / CELL_LETTERS) || 1;

const wrapped = (text: string, source: string) =>
  linesOf(text) > 1 ? `\\parbox[t]{14em}{\\raggedright ${source}\\strut}` : source;

export const idCell = (id: string, position: number): string => wrapped(id, latexId(id, position));
export const unitCell = (unit: string): string => wrapped(unit, latexText(unit));

const rowOf = (cells: string[]) => `${cells.join(" & ")} \\\\`;

function inParts(rows: Row[]): string[][] {
  const total = rows.reduce((sum, { lines }) => sum + lines, 0);
  const most = total > LINES.whole ? LINES.part : Infinity;
  const parts: string[][] = [[]];
  let filled = 0;
  for (const { source, lines } of rows) {
    if (filled > 0 && filled + lines > most) {
      parts.push([]);
      filled = 0;
    }
    parts[parts.length - 1].push(source);
    filled += lines;
  }
  return parts;
}

/** The mark before each part is for the reader. It is no comment, since journals strip those. */
function tabulars(kind: string, columns: string, heading: string, rows: Row[], foot = ""): string {
  const parts = inParts(rows);
  const tabular = (part: string[], index: number) =>
    [
      `\\def\\batchyardtable{${kind} ${index + 1}/${parts.length}}\\begin{tabular}{@{}${columns}@{}}`,
      "\\toprule",
      heading,
      "\\midrule",
      ...part,
      ...(foot && index === parts.length - 1 ? [foot] : []),
      "\\bottomrule",
      "\\end{tabular}",
    ].join("\n");
  return parts.map((part, index) => fitted(tabular(part, index))).join("\\medskip\n");
}

export const [TIME_HEADING, WEIGHT_HEADING] = jobNumberNames.map(
  (field) => `${inEnglish(allFields[field].label)} $${symbolOf(field)}$`,
);

const PACKAGES = "booktabs,graphicx";

/** The plant and the jobs. The headline is the name alone: without the plant there is no instance. */
export function instanceTable(instance: CompleteInstance, headline: boolean): string {
  const { timeUnit = "", jobs } = instance;
  const unit = unitCell(timeUnit);
  const time = timeUnit ? `${TIME_HEADING} (${unit})` : TIME_HEADING;
  const heading = rowOf(["Job", time, WEIGHT_HEADING]) + exactly(timeUnit, unit);
  const rows = jobs.map((job, index) => {
    const id = idCell(job.id, index + 1);
    const numbers = jobNumberNames.map((field) => latexNumber(job[field]));
    return { source: rowOf([id, ...numbers]) + exactly(job.id, id), lines: linesOf(job.id) };
  });
  return latexFile("An instance", PACKAGES, [
    nameLine(instance, headline),
    plantLine(instance),
    tabulars("instance", "lrr", heading, rows),
  ]);
}

/** A row for each job, batch by batch, and the sums that make the cost. */
export function scheduleTable(instance: CompleteInstance, result: Result, headline: boolean) {
  const { jobs, vehicles, timeUnit } = instance;
  const indexOf = new Map(jobs.map(({ id }, index) => [String(id), index]));
  const tripOf = new Map(result.trips.map((trip) => [String(trip.job), trip]));
  const fleet = <Cell>(cell: Cell) => (vehicles > 1 ? [cell] : []);
  const clock = wallClockOf(instance);
  const moment = (time: Numeric) => (clock ? momentText(time, instance) : latexNumber(time));
  const rows = result.batches.flatMap(({ start, end, jobs: ids }, batch) =>
    ids.map(String).map((id, slot) => {
      const index = indexOf.get(id) as number;
      const { vehicle, depart, arrive, cost } = tripOf.get(id) as Result["trips"][number];
      const space = batch > 0 && slot === 0 ? "\\addlinespace[2pt]\n" : "";
      const cells = [
        idCell(id, index + 1),
        ...[jobs[index].weight, ...fleet(vehicle)].map(latexNumber),
        moment(depart),
        moment(arrive),
        latexNumber(batch + 1),
        moment(start),
        ...(clock ? [moment(end)] : []),
        latexNumber(end),
        latexNumber(cost),
      ];
      return { source: space + rowOf(cells), lines: linesOf(id) };
    }),
  );
  const done = clock ? ["Done", "Elapsed $C_j$"] : ["Done $C_j$"];
  const times = ["Departs", "Arrives", "Batch", "Starts", ...done];
  const headings = ["Job", WEIGHT_HEADING, ...fleet("Vehicle"), ...times, "$w_j C_j$"];
  const { weightedCompletion, batchingCost } = result.summary;
  const sums = Object.entries({
    ...(Number(batchingCost) > 0 && {
      "Sum of $w_j C_j$": weightedCompletion,
      "Batch costs": batchingCost,
    }),
    Cost: result.exact.cost,
  }).map(([name, sum]) =>
    rowOf([`\\multicolumn{${headings.length - 1}}{r}{${name}}`, latexNumber(sum)]),
  );
  const columns = "l".padEnd(headings.length, "r");
  return latexFile("A schedule", PACKAGES, [
    ...(headline ? headlineOf(instance, [result]) : []),
    tabulars("schedule", columns, rowOf(headings), rows, ["\\midrule", ...sums].join("\n")),
    timeUnit
      ? `\\nopagebreak\\smallskip{\\scriptsize ${clock ? "Elapsed times" : "Times"} in ${latexText(timeUnit)}\\par}`
      : "",
  ]);
}
