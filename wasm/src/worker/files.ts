import * as reading from "../formats/read.ts";
import { writeInstance as instanceText } from "../formats/write/write-instance.ts";
import { writeSchedule as scheduleText } from "../formats/write/write-schedule.ts";
import type {
  ReadOptions,
  Source,
  WriteOptions,
  WriteScheduleOptions,
} from "../model/file-types.ts";
import { atOnce } from "../model/steps.ts";
import type { Instance, Result } from "../model/types.ts";
import { type InColumns, packColumns, unpackColumns } from "../protocol/columns.ts";

export { writeTable } from "../formats/write/write-schedule.ts";

export const readInstance = async (source: Source, options?: ReadOptions) =>
  packColumns(await reading.readInstance(source, options));

export const inspectFile = async (source: Source, options: ReadOptions) =>
  packColumns(await reading.inspectFile(source, options));

export const writeInstance = (instance: InColumns<Instance>, options?: WriteOptions) =>
  instanceText(atOnce(unpackColumns(instance)), options);

export const writeSchedule = (
  result: InColumns<Result>,
  options: InColumns<WriteScheduleOptions | undefined>,
) => scheduleText(atOnce(unpackColumns(result)), atOnce(unpackColumns(options)));
