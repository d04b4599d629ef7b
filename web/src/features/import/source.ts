/** For a file input. The reader goes by a file's content, so this only narrows the picker. */
export const ACCEPT = ".json,.csv,.tsv,.txt,.xlsx,.xlsm,.html,.zip,.dat,.prn,.md,.jsonl,text/*";

/** What a drop or a paste holds. A single cell's text is left to the field that it lands in. */
export function sourceOf(data: DataTransfer | null | undefined): Blob | string | undefined {
  const file = data?.files[0];
  const text = data?.getData("text/plain") ?? "";
  // Excel puts a picture of the copied cells beside their text.
  if (file && !(text && file.type.startsWith("image/"))) return file;
  return /[\t\r\n]|^\[?\s*\{/.test(text.trim()) ? text : undefined;
}
