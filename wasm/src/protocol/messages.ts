import type { ErrorData } from "./errors.ts";

export type Request =
  | { type: "call"; id: number; name: string; args: unknown[] }
  /** Asks a search to end, with its best schedule, after the slice that it is in. */
  | { type: "stop"; id: number }
  /** Tells a running call something, which it reads between two slices. */
  | { type: "note"; id: number; value: unknown };

/** Why a worker is lost. `detail` is the platform's own words for a cause that has none of ours. */
export type Death =
  | { cause: "memory" | "silence" | "ended" | "unreadable"; detail?: undefined }
  | { cause: "error"; detail: string };

export type Reply =
  /** Sent on starting, then regularly while there is work. */
  | { type: "alive" }
  | { type: "progress"; id: number; value: unknown }
  | { type: "note"; id: number; value: unknown }
  | { type: "answer"; id: number; value: unknown; heapBytes: number }
  | { type: "error"; id: number; error: ErrorData }
  /** The core trapped or ran out of memory, so this worker can no longer be trusted. */
  | { type: "broken"; death: Death };

/** The worker's end of the conversation. A browser worker's `self` and Node's `parentPort` fit. */
export interface Port {
  onmessage: ((event: { data: Request }) => void) | null;
  postMessage(reply: Reply, transfer?: ArrayBuffer[]): void;
}

/** The caller's end. */
export interface Thread {
  send(request: Request): void;
  /** Whether this thread keeps Node running. */
  keepAlive(busy: boolean): void;
  close(): void;
}

export interface ThreadEvents {
  onReply(reply: Reply): void;
  onDeath(death: Death): void;
}

export type StartThread = (events: ThreadEvents) => Thread;
