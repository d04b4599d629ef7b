import "./import-dialog.ts";

export type { ImportDialog } from "./import-dialog.ts";
export { openSource } from "./opening.ts";
export { ACCEPT, sourceOf } from "./source.ts";
