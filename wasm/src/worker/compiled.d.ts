/** Emscripten's loader, which scripts/build/core.mjs writes. */
export default function createCore(hooks: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<unknown>;
