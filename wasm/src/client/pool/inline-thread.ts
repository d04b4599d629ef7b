import { program } from "#program";
import type { Port, StartThread } from "../../protocol/messages.ts";

/**
 * Runs the worker's program on the caller's own thread, where workers are forbidden. A search
 * already pauses every few milliseconds, so the page stays usable.
 */
export const startInlineThread: StartThread = ({ onReply }) => {
  let open = true;
  const running = new Set<number>();
  const port: Port = {
    onmessage: null,
    postMessage(reply) {
      if (reply.type === "answer" || reply.type === "error") running.delete(reply.id);
      queueMicrotask(() => open && onReply(reply));
    },
  };
  program().serve(port);
  return {
    send(request) {
      const data = structuredClone(request);
      if (data.type === "call") running.add(data.id);
      queueMicrotask(() => port.onmessage?.({ data }));
    },
    keepAlive() {},
    close() {
      open = false;
      for (const id of running) port.onmessage?.({ data: { type: "stop", id } });
    },
  };
};
