export { listOf, type Phrase, phrase, sentences, series } from "#internal";
export * from "./direction.ts";
export * from "./math.ts";
export * from "./moments.ts";
export * from "./names.ts";
export * from "./numbers.ts";
export * from "./rich.ts";
export * from "./say.ts";
