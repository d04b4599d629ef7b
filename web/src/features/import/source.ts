/** For a file input. The reader goes by a file's content, so this only narrows the picker. */
export const ACCEPT =
  ".json,.csv,.tsv,.txt,.xlsx,.xlsm,.ods,.tex,.html,.zip,.dat,.prn,.md,.jsonl,text/*";

/** What a drop or a paste holds. A single cell's text is left to the field that it lands in. */
export function sourceOf(data: DataTransfer | null | undefined): Blob | string | undefined {
  const file = data?.files[0];
  const text = data?.getData("text/plain") ?? "";
  // Excel puts a picture of the copied cells beside their text.
  if (file && !(text && file.type.startsWith("image/"))) return file;
  if (!/[\t\r\n]|^\[?\s*\{|<\/table>|\\end\{/i.test(text.trim())) return undefined;
  // Some web pages' tables are copied with a line for each cell, and only their markup has the rows.
  const markup = data?.getData("text/html") ?? "";
  return !text.includes("\t") && /<\/t[dh]>\s*<t[dh][\s>]/i.test(markup) ? markup : text;
}
