import { isRecord } from "../model/keys.ts";

/** A smaller buffer is copied sooner than it is handed over. */
const BYTES_WORTH_MOVING = 2 ** 16;

/** The large buffers under a value's keys, to be posted with no copy. Lists are not searched. */
export function buffersOf(value: unknown): ArrayBuffer[] {
  if (!ArrayBuffer.isView(value))
    return isRecord(value) ? Object.values(value).flatMap(buffersOf) : [];
  return value.byteLength < BYTES_WORTH_MOVING ? [] : [value.buffer as ArrayBuffer];
}
