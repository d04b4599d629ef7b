/**
 * Something to say, as plain data: it can cross between threads, and be put into any language later.
 * `text` is the English, in ICU message format, and is also its key in the catalogue.
 */
export interface Phrase {
  text: string;
  /** By the names in `text`. A value may itself be a phrase. */
  values?: Values;
  /** For the name of a field: its key, which the package's own messages give instead. */
  key?: string;
}

export type Values = Record<string, unknown>;

/** The text must be a literal, so that `npm run messages` finds it. */
export function phrase(text: string, values?: Values): Phrase {
  return values ? { text, values } : { text };
}

export function isPhrase(value: unknown): value is Phrase {
  return typeof value === "object" && typeof (value as Phrase | null)?.text === "string";
}

/** Text that is not ours to translate, such as a browser's own error. */
export const verbatim = (text: unknown): Phrase => phrase("{text}", { text });

/** By halves, so that a long list does not nest deeply. */
function joined(items: readonly unknown[], pair: (left: Phrase, right: Phrase) => Phrase): Phrase {
  if (items.length < 2) return isPhrase(items[0]) ? items[0] : verbatim(items[0] ?? "");
  const half = items.length >> 1;
  return pair(joined(items.slice(0, half), pair), joined(items.slice(half), pair));
}

/** "a, b, c". */
export const series = (items: readonly unknown[]): Phrase =>
  joined(items, (left, right) => phrase("{left}, {right}", { left, right }));

/** Whole sentences, one after another. */
export const sentences = (...items: Phrase[]): Phrase =>
  joined(items, (first, second) => phrase("{first} {second}", { first, second }));

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly unknown[], conjunction: "and" | "or" = "and"): Phrase {
  if (items.length < 2) return series(items);
  const [others, last] = [series(items.slice(0, -1)), items.at(-1)];
  return conjunction === "and"
    ? phrase("{others} and {last}", { others, last })
    : phrase("{others} or {last}", { others, last });
}

/** Lists the first few of `count` things, and says how many more there are. */
export function listOfFirst(shown: readonly unknown[], count: number): Phrase {
  const others = count - shown.length;
  if (others <= 0) return listOf(shown);
  return listOf([...shown, phrase("{others, plural, one {# other} other {# others}}", { others })]);
}

/**
 * Gives an error, a notice or a choice the phrase behind its English. The property is not
 * enumerable, so that it stays out of the package's public shapes and out of saved files.
 */
export function withPhrase<Item extends object>(item: Item, wording: Phrase): Item {
  return Object.defineProperty(item, "phrase", { value: wording, configurable: true });
}

/** What an error, a notice or a choice says. Anything that was thrown will do. */
export function phraseOf(item: unknown): Phrase {
  const { phrase: wording, message, label } = Object(item) as Values;
  return isPhrase(wording) ? wording : verbatim(message ?? label ?? String(item));
}
