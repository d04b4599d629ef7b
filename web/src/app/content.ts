/** What an author has written inside the element. */
export interface Content {
  /** The instance. */
  text: string | undefined;
  /** Whether there is something else that looks meant for us. Prose and pictures are a fallback. */
  hasOtherData: boolean;
}

const HOLDERS_OF_DATA = "script, template, table, pre, code, textarea";
const ROW_OF_NUMBERS = /\d\s*[,;\t]\s*\d.*\n.*\d\s*[,;\t]\s*\d/;

const isJson = (text: string | null) => /^\s*(\{\s*["“]|\[\s*\{)/.test(text ?? "");

/**
 * JSON counts wherever it stands, because sites rewrite their pages: instant navigation drops a
 * script's `type`, and a filter may drop its tags.
 */
export function contentOf(host: HTMLElement): Content {
  const holders = [...host.querySelectorAll(HOLDERS_OF_DATA)];
  const source =
    holders.find((holder) => holder.matches('[type="application/json"]')) ??
    [...holders, host].find((holder) => isJson(holder.textContent));
  const text = source?.textContent?.trim() ? source.textContent : undefined;
  const isUsed = (holder: Element) => text !== undefined && source?.contains(holder);
  const hasOtherData =
    holders.some((holder) => !isUsed(holder)) ||
    (text === undefined && ROW_OF_NUMBERS.test(host.textContent ?? ""));
  return { text, hasOtherData };
}
