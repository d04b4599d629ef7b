import { refusal } from "../../model/findings.ts";
import { phrase } from "../../model/phrase.ts";
import type { FileContents, Reading } from "../common/reading.ts";
import { looksLikeJson, readJson } from "./read-json.ts";

export function looksLikeMarkup(text: string): boolean {
  return /^\s*<(?:!doctype|!--|\?xml|html|head|body|meta|table|svg|script|iframe|batch-yard)[\s>-]/i.test(
    text.slice(0, 1000),
  );
}

/** Reads the work inside a saved offline page, or inside a snippet that embeds the element. */
export function readSavedPage(text: string, reading: Reading): FileContents {
  for (const { 0: tag, index } of text.matchAll(
    /<script [^<>]{0,200}application\/json[^<>]{0,200}>/gi,
  )) {
    const start = index + tag.length;
    // The page's own code has this tag in it too, but not with JSON after it.
    if (!looksLikeJson(text.slice(start, start + 100))) continue;
    const end = text.indexOf("</script", start);
    return readJson(text.slice(start, end < 0 ? undefined : end), reading);
  }
  const sentence = phrase(
    `This is HTML or XML with no instance in it.
    If it shows a table, copy the table and paste it, or save it as CSV or .xlsx.`,
  );
  throw refusal("unsupported", sentence);
}
