import { algorithms } from "../../model/algorithms.ts";
import { allFields, type PlantNumber, plantNumberNames } from "../../model/fields.ts";
import { inEnglish } from "../../model/language.ts";
import type { CompleteInstance, Result } from "../../model/types.ts";
import { exactly, latexNumber, latexText } from "./text.ts";

// What the tables and the chart share. Their words are English, which pdflatex can always set.

type Plant = Omit<CompleteInstance, "jobs">;

const STAND_IN = String.raw`% pdflatex cannot set some of this text, so a job shows as its position (#3) and another word as [?].
% With a font that has the text, put \newcommand\batchyardtext[2]{#2} in the preamble.
\providecommand\batchyardtext{\csname @firstoftwo\endcsname}%
`;

/** A file for \input. It defines nothing outside its own group, and has no float or caption. */
export function latexFile(what: string, packages: string, parts: string[]): string {
  const body = parts.filter(Boolean).join("\n");
  return `% ${what}, written by Batchyard. Put it in a document or a Beamer frame with \\input.
% It needs \\usepackage{${packages}}.
\\begingroup\\centering\\interlinepenalty=10000
${body.includes("\\batchyardtext") ? STAND_IN : ""}${body}
\\endgroup
`;
}

/** Shrinks what is wider than the line, or taller than a page or a slide has room for. */
export const fitted = (source: string): string =>
  String.raw`\resizebox*{!}{\ifdim\totalheight>.65\textheight.65\textheight\else\totalheight\fi}{%
\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%
${source}}}\par`;

export const symbolOf = (field: keyof typeof allFields): string =>
  (allFields[field].symbol ?? "").replace("τ", "\\tau").replace("λ", "\\lambda");

/** Ends a line that must stay with what follows. */
export const KEEP = "\\par\\nopagebreak";
const STEP_BREAK = ";\\allowbreak\n";

function setting(plant: Plant, field: PlantNumber): string {
  const { noun, kind } = allFields[field];
  const value = plant[field];
  const symbol = Array.isArray(value) ? "\\alpha" : symbolOf(field);
  const unit = kind === "time" && plant.timeUnit ? `~${latexText(plant.timeUnit)}` : "";
  return `${inEnglish(noun).replace(" ", "~")}~$${symbol} = ${[value].flat().map(latexNumber).join(STEP_BREAK)}$${unit}`;
}

export function plantLine(plant: Plant, fields = plantNumberNames): string {
  const settings = fields.map((field) => setting(plant, field));
  if (plant.startsAt) settings.push(`starts~at~${plant.startsAt}`);
  return `{\\scriptsize ${settings.join(",\n")}\\par}\\nopagebreak\\medskip`;
}

export const nameSource = (name: string): string => `\\textbf{${latexText(name)}}`;

/** Without a headline the name is only a comment, so that the file still opens with it. */
export function nameLine({ name }: Plant, headline: boolean): string {
  if (!name) return "";
  return `${headline ? nameSource(name) + KEEP : ""} % name${exactly(name, "")}`.trim();
}

export function runName({ algorithm }: Result): string {
  const known = Object.entries(algorithms).find(([name]) => name === algorithm);
  return known ? latexText(inEnglish(known[1].label)) : "By hand";
}

/** The name, each schedule's cost, and the plant. */
export function headlineOf(plant: Plant, results: Result[]): string[] {
  const costs = results.map((result) => {
    const proof = result.status === "optimal" ? " (proved optimal)" : "";
    return `${runName(result)}: cost~${latexNumber(result.exact.cost)}${proof}`;
  });
  return [
    plant.name ? nameSource(plant.name) + KEEP : "",
    costs.join("; ") + KEEP,
    plantLine(
      plant,
      plantNumberNames.filter((field) => field !== "batchCost" || plant[field] !== 0),
    ),
  ];
}
