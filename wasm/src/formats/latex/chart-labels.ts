import { byPosition, canSet, latexId, tidy } from "./text.ts";

/** A job's name in the chart, with its width in ems. */
export interface Label {
  source: string;
  ems: number;
}

const MOST_LETTERS = 8;

/** Generous, since the document chooses the font. */
export function emsOf(text: string): number {
  const width = (letter: string) =>
    /[mwMW@%…—#]/.test(letter)
      ? 1
      : /[ .,:ijlI-]/.test(letter)
        ? 0.36
        : /[a-z\d]/.test(letter)
          ? 0.57
          : 0.76;
  return [...text].reduce((sum, letter) => sum + width(letter), 0);
}

/** How many letters all ids start with, short of the last two of any. */
function sharedStart(ids: string[][]): number {
  let count = 0;
  while (ids.every((id) => count < id.length - 2 && id[count] === ids[0][count])) count++;
  return count;
}

/** Long ids lose the start that all share, and then their middle. Two that end up alike show their positions. */
export function labelsOf(ids: string[]): Label[] {
  const spelt = ids.map((id) => [...tidy(id)]);
  const shared = ids.length > 1 && spelt.some((id) => id.length > 5) ? sharedStart(spelt) : 0;
  const texts = spelt.map((whole) => {
    const id = shared > 2 ? whole.slice(shared) : whole;
    return (id.length > MOST_LETTERS ? [...id.slice(0, 4), "…", ...id.slice(-3)] : id).join("");
  });
  return texts.map((text, index) => {
    const place = `#${index + 1}`;
    if (texts.indexOf(text) !== texts.lastIndexOf(text))
      return { source: byPosition(index + 1), ems: emsOf(place) };
    return { source: latexId(text, index + 1), ems: emsOf(canSet(text) ? text : place) };
  });
}
