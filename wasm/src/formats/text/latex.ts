import type { DocumentTable } from "./document.ts";

const ENVIRONMENT = /\\(begin|end)\{(?:tabular[x*y]?|longtable|array|tblr)\}/;
/** An argument in braces, which may have two more levels inside it. */
const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,200}\}){0,200}\}){0,400}\}`;
const pattern = (source: string) => new RegExp(source.replaceAll("GROUP", GROUP), "g");

const COLUMN_SPEC = new RegExp(String.raw`^\s*(?:\[[^\]]{0,40}\]|${GROUP})*`);
const SPAN = new RegExp(String.raw`\\multicolumn\s*\{(\d{1,3})\}\s*${GROUP}`);
/** Rules, spacing and labels, with their arguments. */
const FURNITURE = pattern(
  String.raw`\\(?:(?:[hc]line|(?:top|c?mid|bottom)rule|addlinespace)(?:\[[^\]]{0,40}\]|\([^)]{0,40}\))?(?:\{[\d-]+\})?|(?:label|footnote|(?:row|cell)color|begin|end|[hv]space\*?|usepackage|documentclass)(?:\[[^\]]{0,40}\])?GROUP(?:\[[^\]]{0,40}\])?|multirow\s*GROUP\s*GROUP)`,
);
/** Commands that only change how their text looks. Any other stays, so that its cell is refused. */
const STYLE =
  /\\(?:text(?:bf|it|rm|tt|sf|sc)?|math(?:bf|it|rm|sf)|emph|underline|bm|boldsymbol|bf(?:series)?|it|num|si|unit|caption|centering|makecell|thead|small|footnotesize|end(?:first)?head|end(?:last)?foot|noindent)(?![a-zA-Z])|\\[()[\]]/g;
const WORDS: Record<string, string> = {
  tau: "τ",
  lambda: "λ",
  alpha: "α",
  sum: "Σ",
  Sigma: "Σ",
  minute: "min",
  hour: "h",
  second: "s",
  euro: "€",
};
const ACCENTS: Record<string, string> = {
  '"': "\u0308",
  "'": "\u0301",
  "`": "\u0300",
  "^": "\u0302",
  "~": "\u0303",
};

export function plainText(source: string): string {
  return source
    .replace(FURNITURE, "")
    .replace(/\\(?:SI|qty)\{([^{}]{0,40})\}/g, "$1 ")
    .replace(/\\[td]?frac\{([^{}]{0,40})\}\{/g, "$1/{")
    .replace(STYLE, "")
    .replace(
      /\\(["'`^~])\{?([a-zA-Z])\}?/g,
      (_, accent: string, letter: string) => letter + ACCENTS[accent],
    )
    .replace(/\\([a-zA-Z]+)/g, (command, name: string) =>
      Object.hasOwn(WORDS, name) ? WORDS[name] : command,
    )
    .replace(/\\[,;: ]|~|\\q?quad/g, " ")
    .replace(/\\([&%$#_{}])|[${}]|(?<=\b[A-Z])_(?=\{?\d)/g, "$1")
    .replace(/\s+/g, " ")
    .normalize("NFC")
    .trim();
}

function rowsOf(body: string): string[][] {
  return body.split(/\\\\\*?(?:\[[^\]]{0,20}\])?|\\tabularnewline/).map((row) =>
    row.split(/(?<!\\)&/).flatMap((cell) => {
      const span = Number(SPAN.exec(cell)?.[1] ?? 1);
      return [plainText(cell.replace(SPAN, "")), ...Array<string>(Math.max(0, span - 1)).fill("")];
    }),
  );
}

/** A whole `tabular`, or only its rows, or a picture. */
export function looksLikeLatex(text: string): boolean {
  // A saved file may have anything in its ids.
  if (/^"?format"?[,;]|^[^\n]*[,;]format\b/.test(text.slice(0, 500))) return false;
  const isWhole = ENVIRONMENT.test(text) || text.includes("\\begin{tikzpicture}");
  return isWhole || /&.*\\\\(?:\s*\\\w+)*\s*\n.*&/.test(text.slice(0, 2000));
}

export function latexTables(source: string): DocumentTable[] {
  const text = source.replace(/(?<!\\)%.*/g, "");
  // Split by a pattern with a group, the pieces alternate with "begin" and "end".
  const pieces = text.split(ENVIRONMENT);
  if (pieces.length === 1) return [{ before: [], rows: rowsOf(text), after: [] }];
  const lines = (piece = "") => piece.split(/[\r\n]+|\\\\/).map(plainText);
  return pieces.flatMap((piece, at) =>
    at % 2 === 0 && pieces[at - 1] === "begin"
      ? [
          {
            before: lines(pieces[at - 2]),
            rows: rowsOf(piece.replace(COLUMN_SPEC, "")),
            after: at + 3 >= pieces.length ? lines(pieces[at + 2]) : [],
          },
        ]
      : [],
  );
}
