import createCore from "#compiled";
import { inflateSync } from "fflate";
import { refusal } from "../model/findings.ts";
import { verbatim } from "../model/phrase.ts";
import type { GenerateOptions } from "../model/types.ts";
import type {
  PackedInstance,
  PackedOptions,
  PackedPlan,
  PackedProgress,
  PackedResult,
} from "../protocol/packed.ts";

/** What a binding returns: its value, or the C++ exception that it caught. */
export type Guarded<Value> = Value | { failure: "input" | "core"; message: string };

export interface CoreSolver {
  /** This and `advance` say whether there is more to do. */
  start(instance: PackedInstance, options: PackedOptions): Guarded<boolean>;
  advance(work: number): Guarded<boolean>;
  version(): Guarded<string>;
  result(): Guarded<PackedProgress>;
  delete(): void;
}

/** The bindings in wasm/bindings/solving.cpp. */
export interface Core {
  Solver: new () => CoreSolver;
  evaluate(instance: PackedInstance, plan: PackedPlan): Guarded<PackedResult>;
  generate(recipe: Required<GenerateOptions>): Guarded<PackedInstance>;
  heapBytes(): number;
  allocatedBytes(): number;
}

class CoreFailure extends Error {}

export function unwrap<Value>(outcome: Guarded<Value>): Value {
  if (typeof outcome !== "object" || outcome === null || !("failure" in outcome)) return outcome;
  const { failure, message } = outcome;
  throw failure === "input" ? refusal("invalid", verbatim(message)) : new CoreFailure(message);
}

/** Whether the core trapped, ran out of memory or met a fault of its own. */
export function isCoreFailure(error: unknown): error is Error {
  const trapped = typeof WebAssembly === "object" && error instanceof WebAssembly.RuntimeError;
  return trapped || error instanceof CoreFailure;
}

function noWasm(reason: string): Error {
  const message = `Batchyard's solver needs WebAssembly, ${reason}`;
  return Object.assign(new Error(message), { code: "no-wasm" });
}

function explainRefusal(error: unknown): Error {
  const { message } = error as Error;
  if (/content.security|\bCSP\b|unsafe-eval/i.test(message)) {
    const mend = "Add 'wasm-unsafe-eval' to its script-src.";
    return noWasm(`which this page's content security policy forbids. ${mend}`);
  }
  return noWasm(`which did not start here (${message}). Update the browser, or try another.`);
}

let deflatedWasm = "";

function wasmBytes(): Uint8Array<ArrayBuffer> {
  const text = atob(deflatedWasm);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return inflateSync(bytes) as Uint8Array<ArrayBuffer>;
}

function instantiate(): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (typeof WebAssembly !== "object") {
      throw noWasm("which is switched off or missing here. Allow it, or try another browser.");
    }
    createCore({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(wasmBytes(), imports)
          .then(({ instance }) => receive(instance))
          .catch((error) => reject(explainRefusal(error)));
        return {};
      },
    }).then(resolve, reject);
  });
}

let loading: Promise<unknown> | undefined;
let loaded: Core | undefined;

/** This worker's core. `Bindings` describes those of another bindings file. */
export async function loadCore<Bindings = Core>(): Promise<Bindings> {
  try {
    loaded = (await (loading ??= instantiate())) as Core;
    return loaded as Bindings;
  } catch (error) {
    // Memory may only have been short for the moment.
    loading = undefined;
    throw error;
  }
}

/** Starts compiling at once. A failure is left for the first call that needs the core to meet. */
export function startCore(wasm: string): void {
  deflatedWasm = wasm;
  loadCore().catch(() => {});
}

export const heapBytes = () => loaded?.heapBytes() ?? 0;
