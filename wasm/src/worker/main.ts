import { packAnswer, packError } from "../protocol/errors.ts";
import { heapBytes, startCore } from "./core.ts";
import { deathBy } from "./failures.ts";
import { operations } from "./operations.ts";
import type { Port } from "../protocol/messages.ts";
import { nextTurn } from "../protocol/next-turn.ts";
import { buffersOf } from "../protocol/transfer.ts";

/** An operation that runs in slices. It yields progress or nothing, and is told whether to stop. */
type Slices = AsyncGenerator<unknown, unknown, boolean>;

const HEARTBEAT = 1000;

const isSlices = (value: unknown): value is Slices => Symbol.asyncIterator in Object(value);

/** Answers the requests that come through a port. Searches take turns, a slice each. */
export function serve(port: Port, deflatedWasm: string): void {
  /** For each call in hand, whether it has been asked to stop. */
  const stopping = new Map<number, boolean>();
  let heartbeat: ReturnType<typeof setInterval> | undefined;

  async function drive(id: number, slices: Slices): Promise<unknown> {
    for (;;) {
      const { done, value } = await slices.next(stopping.get(id) === true);
      if (done) return value;
      if (value !== undefined) port.postMessage({ type: "progress", id, value }, buffersOf(value));
      await nextTurn();
    }
  }

  async function answer(id: number, name: string, args: unknown[]): Promise<void> {
    stopping.set(id, false);
    heartbeat ??= setInterval(() => port.postMessage({ type: "alive" }), HEARTBEAT);
    try {
      const table: Record<string, (...args: never[]) => unknown> = operations;
      const outcome = await table[name](...(args as never[]));
      const value = isSlices(outcome) ? await drive(id, outcome) : outcome;
      port.postMessage(
        { type: "answer", id, value: packAnswer(value), heapBytes: heapBytes() },
        buffersOf(value),
      );
    } catch (error) {
      const death = deathBy(error);
      if (death) port.postMessage({ type: "broken", death });
      else port.postMessage({ type: "error", id, error: packError(error) });
    }
    stopping.delete(id);
    if (stopping.size > 0) return;
    clearInterval(heartbeat);
    heartbeat = undefined;
  }

  port.onmessage = ({ data }) => {
    if (data.type === "call") void answer(data.id, data.name, data.args);
    else if (stopping.has(data.id)) stopping.set(data.id, true);
  };
  port.postMessage({ type: "alive" });
  startCore(deflatedWasm);
}
