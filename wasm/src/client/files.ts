import { call } from "./workers.ts";
import type { Inspection } from "../formats/read.ts";
import type { Instance, Result } from "../model/types.ts";
import type {
  ReadOptions,
  ReadResult,
  Source,
  WriteOptions,
  WriteScheduleOptions,
} from "../model/file-types.ts";

/**
 * Reads an instance from JSON, a table (CSV, text, .xlsx, .ods, LaTeX or HTML), or a saved schedule
 * or page. A string is the file's text, not its path. Prefer bytes, which show their encoding.
 */
export function readInstance(source: Source, options?: ReadOptions): Promise<ReadResult> {
  return call("readInstance", source, options);
}

/** An instance as the text of a JSON or CSV file, which `readInstance` reads back unchanged. */
export function writeInstance(instance: Instance, options?: WriteOptions): Promise<string> {
  return call("writeInstance", instance, options);
}

/** A schedule as the text of a JSON or CSV file. */
export function writeSchedule(result: Result, options?: WriteScheduleOptions): Promise<string> {
  return call("writeSchedule", result, options);
}

/** Reads as far as it can and never refuses, so that the page can show the table and ask. */
export function inspectFile(source: Source, options: ReadOptions): Promise<Inspection> {
  return call("inspectFile", source, options);
}
