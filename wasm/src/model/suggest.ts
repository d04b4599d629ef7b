import { phrase, type Phrase } from "./phrase.ts";

/** The fewest insertions, deletions, replacements and swaps of neighbours from one to the other. */
function editDistance(from: string, to: string): number {
  const width = to.length + 1;
  const table: number[] = [];
  const at = (i: number, j: number) => table[i * width + j] ?? Infinity;
  for (let i = 0; i <= from.length; i++) {
    for (let j = 0; j <= to.length; j++) {
      if (i === 0 || j === 0) {
        table.push(i + j);
        continue;
      }
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      table.push(
        Math.min(
          at(i - 1, j) + 1,
          at(i, j - 1) + 1,
          at(i - 1, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1),
          swapped ? at(i - 2, j - 2) + 1 : Infinity,
        ),
      );
    }
  }
  return at(from.length, to.length);
}

const bare = (word: string) => word.toLowerCase().replace(/[\s_-]/g, "");

/** The known word that `word` is most likely a slip for, if any is near. */
export function suggest<Word extends string>(
  word: string,
  known: readonly Word[],
): Word | undefined {
  const typed = bare(word);
  let nearest: Word | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const wanted = bare(candidate);
    const allowed = wanted.length < 6 ? 1 : 2;
    if (Math.abs(typed.length - wanted.length) > allowed) continue;
    const distance = editDistance(typed, wanted);
    if (distance <= allowed && distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest ?? known.find((name) => typed.length >= 4 && bare(name).startsWith(typed));
}

/** Asks whether `word` is a slip, if a known one is near. */
export function didYouMean(word: string, known: readonly string[]): Phrase | undefined {
  const meant = suggest(word, known);
  return meant === undefined ? undefined : phrase('Did you mean "{meant}"?', { meant });
}
