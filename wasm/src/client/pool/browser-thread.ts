import type { StartThread } from "../../protocol/messages.ts";
import { workerScript } from "./worker-script.ts";

export const processors = () => globalThis.navigator?.hardwareConcurrency ?? 2;

let programUrl: string | undefined;

/** A classic worker from a Blob: the one kind that starts from file://, sandboxes and any origin. */
export const startThread: StartThread = ({ onReply, onDeath }) => {
  programUrl ??= URL.createObjectURL(new Blob([workerScript("self")], { type: "text/javascript" }));
  const worker = new Worker(programUrl, { name: "batchyard" });
  worker.onmessage = ({ data }) => onReply(data);
  worker.onmessageerror = () => onDeath({ cause: "unreadable" });
  worker.onerror = (event) => {
    // Handled here, so the host page should not see it as an error of its own.
    event.preventDefault();
    onDeath({ cause: "error", detail: event.message });
  };
  return {
    send: (request) => worker.postMessage(request),
    keepAlive() {},
    close: () => worker.terminate(),
  };
};
