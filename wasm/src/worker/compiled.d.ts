/** What scripts/build/core.mjs makes of Emscripten's output. */

/** The WASM, deflated and in base 64. That is a quarter smaller, once gzipped, than base 64 alone. */
export const deflatedWasm: string;

export function createCore(hooks: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<unknown>;
