import { checkInstance } from "../../model/check-instance.ts";
import type { WriteOptions } from "../../model/file-types.ts";
import { jobKeys } from "../../model/keys.ts";
import type { CompleteInstance, Instance } from "../../model/types.ts";
import { checkWriteOptions } from "../common/options.ts";
import { markedId } from "../table/cell-text.ts";
import { CsvWriter } from "./csv.ts";
import { jsonText } from "./json.ts";

/** Settings have rows of their own, so that sorting or deleting jobs cannot lose them. */
function* instanceRows(instance: CompleteInstance, csv: CsvWriter): Generator<string[]> {
  for (const setting of csv.settings(instance)) yield [...setting, ""];
  yield ["", "", ""];
  yield [...jobKeys];
  for (const { id, transportTime, weight } of instance.jobs) {
    yield [markedId(id), csv.number(transportTime), csv.number(weight)];
  }
}

export function writeInstance(given: Instance, options: WriteOptions = {}): string {
  checkWriteOptions(options);
  const { instance } = checkInstance(given);
  if (options.format !== "csv") return jsonText(instance);
  const csv = new CsvWriter(options);
  return csv.text(instanceRows(instance, csv));
}
