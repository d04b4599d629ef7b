import { english, type Language, type Phrase, phraseOf, spell, type Values } from "#internal";
import { isolated } from "./direction.ts";
import { formatNumber } from "./numbers.ts";

let current: Language = { ...english, number: formatNumber, embed: isolated };

/** The language of everything that the page says. */
export const language = (): Language => current;

/** Takes effect as each part is next drawn. */
export function useLanguage(tag: string, catalogue: Language["catalogue"]): void {
  const rules = new Intl.PluralRules(tag);
  current = { ...current, tag, catalogue, plural: (count) => rules.select(count) };
}

/** A phrase as plain text. */
export const say = (wording: Phrase): string => spell(wording, current).join("");

/** A message as plain text. Call it while drawing: a table made at start-up holds `phrase`s. */
export const t = (text: string, values?: Values): string => say({ text, values });

/** What an error, a notice or a choice says. */
export const messageOf = (item: unknown): string => say(phraseOf(item));
