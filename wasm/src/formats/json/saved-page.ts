import { refusal } from "../../model/findings.ts";
import { phrase } from "../../model/phrase.ts";
import type { FileContents, Reading } from "../common/reading.ts";
import { readDocument } from "../text/document.ts";
import { hasHtmlTable, htmlTables } from "../text/html.ts";
import { looksLikeJson, readJson } from "./read-json.ts";

export function looksLikeMarkup(text: string): boolean {
  const start = text.slice(0, 1000);
  const tags =
    /^\s*<(?:!doctype|!--|\?xml|html|head|body|meta|table|svg|script|iframe|batch-yard)[\s>-]/i;
  return tags.test(start) || (/^\s*<\w+[\s>]/.test(start) && hasHtmlTable(text));
}

/** Reads the work inside a saved offline page or a snippet that embeds the element, or else a table. */
export function readSavedPage(text: string, reading: Reading): FileContents {
  for (const { 0: tag, index } of text.matchAll(
    /<script [^<>]{0,200}application\/json[^<>]{0,200}>/gi,
  )) {
    const start = index + tag.length;
    // The page's own code has this tag in it too, but not with JSON after it.
    if (!looksLikeJson(text.slice(start, start + 100))) continue;
    const end = text.indexOf("</script", start);
    const json = text.slice(start, end < 0 ? undefined : end);
    // Many a page with a table has JSON of its own.
    if (/"(?:jobs|instance|transportTime)"/.test(json) || !hasHtmlTable(text))
      return readJson(json, reading);
  }
  const tables = hasHtmlTable(text) ? htmlTables(text) : [];
  if (tables.length > 0) return readDocument(tables, reading);
  const sentence = phrase(
    "This is HTML or XML with no instance or table in it. Save the jobs as CSV or .xlsx.",
  );
  throw refusal("unsupported", sentence);
}
