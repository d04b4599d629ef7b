import { isRecord } from "../../model/keys.ts";
import { inEnglish } from "../../model/language.ts";
import { show } from "../../model/wording.ts";
import type { Cell, Grid } from "../common/grid.ts";
import { checkTableSize } from "../common/reading.ts";
import { readLabel } from "../table/label.ts";

function cellOf(value: unknown): Cell {
  if (typeof value === "number" || typeof value === "string") return value;
  return value === null || value === undefined ? "" : inEnglish(show(value));
}

function gridOf(rows: unknown[][]): Grid {
  return { origin: "records", rows: rows.map((row) => row.map(cellOf)) };
}

/** Rows from objects. `names` are the keys that the objects were listed under, if any. */
function fromRecords(records: Record<string, unknown>[], names?: string[]): Grid {
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  checkTableSize(records.length, records.length * keys.size);
  const headings = [...keys];
  const rows = records.map((record, index) => {
    const cells = headings.map((key) => (Object.hasOwn(record, key) ? record[key] : ""));
    return names ? [names[index], ...cells] : cells;
  });
  return gridOf([names ? ["", ...headings] : headings, ...rows]);
}

/** Rows from an object of columns, each a list or an object by the name of the row. */
function fromColumns(columns: Record<string, object>): Grid {
  const byName = new Map<string, Record<string, unknown>>();
  for (const [heading, column] of Object.entries(columns)) {
    for (const [name, value] of Object.entries(column)) {
      const record = byName.get(name) ?? (Object.create(null) as Record<string, unknown>);
      byName.set(name, record);
      record[heading] = value;
    }
  }
  const hasNames = Object.values(columns).some(isRecord);
  return fromRecords([...byName.values()], hasNames ? [...byName.keys()] : undefined);
}

/** The table in JSON that pandas or R wrote, in any of their orientations. */
export function frameOf(value: unknown): Grid | undefined {
  if (Array.isArray(value)) {
    if (value.every(isRecord)) return fromRecords(value);
    return gridOf(value.map((row: unknown) => (Array.isArray(row) ? row : [row])));
  }
  if (!isRecord(value)) return undefined;
  const { columns, data, index } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    if (!Array.isArray(index)) return gridOf([columns, ...data]);
    return gridOf([["", ...columns], ...data.map((row, at) => [index[at], ...row])]);
  }
  if (Array.isArray(data) && ("schema" in value || Object.keys(value).length === 1))
    return frameOf(data);

  const parts = Object.values(value);
  if (parts.length === 0 || !parts.every((part) => typeof part === "object" && part)) return;
  const namesTransport = (object: object) =>
    Object.keys(object)
      .slice(0, 1000)
      .some((key) => readLabel(key).field === "transportTime");
  if (parts.every(isRecord) && namesTransport(parts[0]) && !namesTransport(value)) {
    return fromRecords(parts, Object.keys(value));
  }
  return fromColumns(value as Record<string, object>);
}
