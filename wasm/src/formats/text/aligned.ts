import { TOP_ROWS } from "../common/grid.ts";
import { unitOf } from "../common/units.ts";
import { headingScore } from "../table/heading.ts";
import { readLabel, SURE } from "../table/label.ts";
import { isQuantity } from "../table/quantity.ts";

interface Span {
  start: number;
  end: number;
}

const WORD = /"[^"]*(?:""[^"]*)*"(?!\S)|\S+/g;
/** A line such as `c = 3, p = 10` or `Printed: 3 May`, which is no row, as `w: 3 1 6` is. */
const SETTING = /^[^\d=:]{1,60}[=:]\s+(?![\d\s.,]*\d\s+\d)\S/;
/** A line longer than this is data across the top, not a column to line up. */
const WIDEST = 2000;

const unquoted = (cell: string) =>
  /^".*"$/.test(cell) ? cell.slice(1, -1).replace(/""/g, '"') : cell;
const cut = (line: string, { start, end }: Span) => unquoted(line.slice(start, end).trim());

function wordSpans(line: string): Span[] {
  return Array.from(line.matchAll(WORD), ({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
  }));
}

/** Joins the words of one heading or setting name: "Transport time (min)" is one cell. */
function phraseSpans(line: string): Span[] {
  const words = wordSpans(line);
  const isPhrase = (from: number, to: number) => {
    const parts = words.slice(from, to + 1);
    const text = line.slice(words[from].start, words[to].end);
    if (/\s\s|\t|"/.test(text) || parts.some((part) => isQuantity(cut(line, part)))) return false;
    if (to === from + 1 && /^[([]/.test(cut(line, words[to]))) return true;
    // A heading's symbol may follow it, but "j τj wj" is three headings.
    const fields = parts.map((part) => readLabel(cut(line, part)));
    const { field, rank, setting, other } = readLabel(text);
    const isMixed = fields.some((part) => part.rank === SURE && part.field !== field);
    return (rank === SURE && !isMixed) || (!field && Boolean(setting ?? other));
  };
  const phrases: Span[] = [];
  for (let from = 0; from < words.length; from++) {
    let to = from < 40 ? Math.min(from + 4, words.length - 1) : from;
    while (to > from && !isPhrase(from, to)) to--;
    phrases.push({ start: words[from].start, end: words[to].end });
    from = to;
  }
  return phrases;
}

const phrases = (line: string) => phraseSpans(line).map((span) => cut(line, span));

/** A number and its unit, as in `4 min`, are one cell. */
function withUnitsJoined(cells: string[]): string[] {
  const joined: string[] = [];
  for (const cell of cells) {
    const isUnit = cell > "9" && joined.length > 0 && unitOf(cell) && isQuantity(joined.at(-1));
    joined.push(isUnit ? `${joined.pop()} ${cell}` : cell);
  }
  return joined;
}

/** Cuts lines at every space. Near the top and the bottom, names of several words stay whole. */
export function splitWords(lines: string[]): string[][] {
  return lines.map((line, index) => {
    if (SETTING.test(line)) return splitAtGaps(line);
    const isEdge = index < TOP_ROWS || index > lines.length - 20;
    return withUnitsJoined(isEdge ? phrases(line) : (line.match(WORD) ?? []).map(unquoted));
  });
}

/** Cuts lines at tabs and at two spaces or more. */
export function splitAtGaps(line: string): string[] {
  return line
    .trim()
    .split(/\s{2,}|\t/)
    .map(unquoted);
}

/** The runs of positions that some line has a character in. */
function occupied(lines: string[], heading: Span[]): Span[] {
  const used = new Uint8Array(WIDEST);
  for (const { start, end } of heading) used.fill(1, start, end);
  for (const line of lines) {
    for (let at = 0; at < line.length; at++) if (line[at] !== " ") used[at] = 1;
  }
  return wordSpans(Array.from(used, (bit) => (bit ? "x" : " ")).join(""));
}

/** Cuts lines where every row has a space, which keeps blank cells and ids with spaces in place. */
export function splitAligned(lines: string[]): string[][] {
  const top = lines.slice(0, TOP_ROWS).map((line) => headingScore(phrases(line)));
  const at = Math.max(0, ...top) > 0 ? top.indexOf(Math.max(...top)) : -1;
  const isRow = (line: string, index: number) =>
    index > at &&
    line.length < WIDEST &&
    /(^|\s)[-+]?[.,]?\d/.test(line) &&
    !/^\s*[[(#]/.test(line) &&
    !SETTING.test(line);
  const heading = at < 0 ? [] : phraseSpans(lines[at]);
  // A lone number, such as the count of jobs, need not stand in any column.
  const isLone = (line: string) => at < 0 && !/\S\s+\S/.test(line);
  const lined = lines.filter(isRow);
  const isSpaced = lined.filter(isLone).length * 2 < lined.length;
  const isLined = (line: string, index: number) =>
    isRow(line, index) && !(isSpaced && isLone(line));
  const runs = occupied(lines.filter(isLined), heading);

  const hasWideGaps = runs.some((run, index) => index > 0 && run.start - runs[index - 1].end > 1);
  const columns: Span[] = [];
  for (const run of runs) {
    const last = columns.at(-1);
    const isHeaded = heading.some(({ start, end }) => start < run.end && run.start < end);
    const continues = at < 0 ? hasWideGaps : !isHeaded;
    if (last && continues && run.start - last.end === 1) last.end = run.end;
    else columns.push(run);
  }
  return lines.map((line, index) =>
    index === at || isLined(line, index)
      ? columns.map((span) => cut(line, span))
      : splitAtGaps(line),
  );
}
