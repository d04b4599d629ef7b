import { processors, startThread } from "#thread";
import { isRecord } from "../model/keys.ts";
import { limits } from "../model/limits.ts";
import type { operations } from "../worker/operations.ts";
import { startInlineThread } from "./pool/inline-thread.ts";
import { BULK_SIZE, Pool } from "./pool/pool.ts";

type Operations = typeof operations;

const BYTES_A_JOB = 10;

const WITHOUT_CORE: (keyof Operations)[] = [
  "inspectFile",
  "readInstance",
  "writeInstance",
  "writeSchedule",
  "writeTable",
];

export const pool = new Pool({
  startThread,
  startFallback: startInlineThread,
  mostWorkers: Math.min(4, Math.max(2, processors())),
  cores: processors(),
});

/** Roughly how many jobs an argument stands for, whether it is a file, an instance or a result. */
function sizeOf(value: unknown, depth = 0): number {
  if (typeof value === "string") return value.length / BYTES_A_JOB;
  if (typeof value !== "object" || value === null) return 0;
  if ("byteLength" in value) return Number(value.byteLength) / BYTES_A_JOB;
  if ("length" in value) return Number(value.length) || 0;
  if (value instanceof Blob) return value.size / BYTES_A_JOB;
  if (depth > 0) return 0;
  return Object.entries(value).reduce((most, [key, field]) => {
    const size = key === "jobs" && typeof field === "number" ? field : sizeOf(field, depth + 1);
    return size > most ? size : most;
  }, 0);
}

/**
 * In a page opened from disk, WebKit's workers cannot read a Blob. One that is too large, or cannot
 * be read here either, is passed on for the worker to refuse.
 */
async function bytesOf(file: Blob): Promise<ArrayBuffer | Blob> {
  return file.size > limits.fileBytes ? file : file.arrayBuffer().catch(() => file);
}

/** Runs an operation of the table in a worker. */
export async function call<Name extends keyof Operations>(
  name: Name,
  ...args: Parameters<Operations[Name]>
): Promise<Awaited<ReturnType<Operations[Name]>>> {
  const size = Math.max(0, ...args.map((argument) => sizeOf(argument)));
  const [first, options] = args as unknown[];
  // The caller may change its options while the file is being read.
  const sent =
    first instanceof Blob
      ? await Promise.all([bytesOf(first), isRecord(options) ? { ...options } : options])
      : args;
  if (size >= BULK_SIZE && WITHOUT_CORE.includes(name)) pool.freeMemory();
  return (await pool.run({ name, args: sent, size }).answer) as Awaited<
    ReturnType<Operations[Name]>
  >;
}

export const warmUp = (): void => pool.warmUp();
