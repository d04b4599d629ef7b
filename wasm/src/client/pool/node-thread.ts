import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { StartThread } from "../../protocol/messages.ts";
import { workerScript } from "./worker-script.ts";

export const processors = availableParallelism;

export const startThread: StartThread = ({ onReply, onDeath }) => {
  const source = workerScript('require("node:worker_threads").parentPort');
  // The caller's flags, such as --input-type or a loader, are not meant for this script.
  const worker = new Worker(source, { eval: true, execArgv: [] });
  const onError = ({ message }: Error) => onDeath({ cause: "error", detail: message });
  worker.on("message", onReply);
  worker.on("messageerror", onError);
  worker.on("error", onError);
  worker.on("exit", () => onDeath({ cause: "ended" }));
  return {
    send: (request) => worker.postMessage(request),
    keepAlive: (busy) => (busy ? worker.ref() : worker.unref()),
    close: () => void worker.terminate(),
  };
};
