import { isRecord } from "../model/keys.ts";
import { inRanges, type Steps } from "../model/steps.ts";

// Posting a million small objects takes seconds, and several times their memory. So the long lists
// of a file's instance, plan or result cross as a column for each key.

const LISTS = ["jobs", "trips", "batches"];

/** The keys under which more lists may be found, and how deep. */
const HOLDERS = ["result", "instance", "plan"];
const DEEPEST = 2;

const FEWEST_ITEMS = 1000;

interface Columns {
  length: number;
  packedColumns: [key: string, values: unknown[]][];
}

/** A value whose long lists may be in columns. */
export interface InColumns<Value> {
  /** Never there: it only keeps the type. */
  readonly unpacked?: Value;
}

type Item = Record<string, unknown>;

function hasJust(keys: string[], item: unknown): boolean {
  if (!isRecord(item) || Object.getPrototypeOf(item) !== Object.prototype) return false;
  let count = 0;
  for (const key in item) if (key !== keys[count++]) return false;
  return count === keys.length;
}

/** A list whose items differ in their keys stays as it is, with any faults that it has. */
function columnsOf(list: unknown): Columns | undefined {
  if (!Array.isArray(list) || list.length < FEWEST_ITEMS) return undefined;
  const keys = isRecord(list[0]) ? Object.keys(list[0]) : [];
  for (const item of list) if (!hasJust(keys, item)) return undefined;
  return {
    length: list.length,
    packedColumns: keys.map((key) => [key, list.map((item: Item) => item[key])]),
  };
}

function* listOf({ length, packedColumns }: Columns): Steps<Item[]> {
  // Copies of one item share its layout.
  const blank = Object.fromEntries(packedColumns.map(([key]) => [key, null]));
  const list = new Array<Item>(length);
  yield* inRanges(length, (begin, end) => {
    for (let at = begin; at < end; at++) list[at] = { ...blank };
    for (const [key, values] of packedColumns) {
      for (let at = begin; at < end; at++) list[at][key] = values[at];
    }
  });
  return list;
}

/** Leaves `value` as it is. */
export function packColumns<Value>(value: Value, depth = 0): InColumns<Value> {
  if (!isRecord(value) || depth > DEEPEST) return value as InColumns<Value>;
  const changes = [
    ...LISTS.map((key) => [key, columnsOf(value[key]) ?? value[key]] as const),
    ...HOLDERS.map((key) => [key, packColumns(value[key], depth + 1)] as const),
  ].filter(([key, packed]) => !Object.is(packed, value[key]));
  const packed = changes.length > 0 ? { ...value, ...Object.fromEntries(changes) } : value;
  return packed as InColumns<Value>;
}

/** Works in place, so that the columns can be freed. */
export function* unpackColumns<Value>(value: InColumns<Value>, depth = 0): Steps<Value> {
  const holder: unknown = value;
  if (!isRecord(holder) || depth > DEEPEST) return holder as Value;
  for (const key of LISTS) {
    const list = holder[key];
    if (isRecord(list) && "packedColumns" in list)
      holder[key] = yield* listOf(list as unknown as Columns);
  }
  for (const key of HOLDERS) yield* unpackColumns(holder[key] as InColumns<unknown>, depth + 1);
  return holder as Value;
}
