// What the page needs besides index.ts. None of it is public, so any of it may change.

export { inspectFile } from "./client/files.ts";
export * from "./client/teaching/delays.ts";
export * from "./client/teaching/draw.ts";
export * from "./client/teaching/practice.ts";
export * from "./client/teaching/reduce.ts";
export { warmUp } from "./client/workers.ts";
export { parseColumns, type Role } from "./formats/common/given-columns.ts";
export { type Columns, emptyPreview, type Preview } from "./formats/common/preview.ts";
export { usualUnits } from "./formats/common/units.ts";
export type { Inspection } from "./formats/read.ts";
export * from "./model/algorithms.ts";
export { checkInstance } from "./model/check-instance.ts";
export { checkJobCount } from "./model/check-jobs.ts";
export { compareExact, difference, exactOf, scaledToText } from "./model/decimal.ts";
export { fieldText, type NumberField, parseField } from "./model/field.ts";
export * from "./model/fields.ts";
export { isRecord } from "./model/keys.ts";
export { english, type Language, type Markup, spell, wordedError } from "./model/language.ts";
export { limits } from "./model/limits.ts";
export { plainDigits } from "./model/number-text.ts";
export * from "./model/phrase.ts";
export * from "./model/plans.ts";
export * from "./model/standing.ts";
export type { Handover } from "./model/teaching-types.ts";
export { quote } from "./model/wording.ts";
