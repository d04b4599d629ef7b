import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { buildWithCMake } from "../lib/cmake.mjs";
import { fingerprint, writeFile } from "../lib/files.mjs";
import { fromRoot } from "../lib/paths.mjs";
import { findProgram } from "../lib/tools.mjs";
import { buildNeeds } from "../setup/needs.mjs";
import { requireTools } from "../setup/system.mjs";

export const compiledCores = process.env.BATCHYARD_CACHE ?? fromRoot("build/cache");

const sources = [
  "CMakeLists.txt",
  "core",
  "wasm/CMakeLists.txt",
  "wasm/bindings",
  "scripts/build/core.mjs",
];

/** Emscripten's loader and the WASM, as the one module that wasm/src/worker/compiled.d.ts describes. */
async function compile() {
  console.error("Compiling the core to WebAssembly…");
  const folder = "build/wasm";
  await buildWithCMake(folder, ["-DCMAKE_BUILD_TYPE=Release"], {
    target: "batchyard_wasm",
    wrapper: "emcmake",
  });
  const loader = readFileSync(fromRoot(folder, "wasm/core.js"), "utf8");
  const wasm = deflateRawSync(readFileSync(fromRoot(folder, "wasm/core.wasm")), { level: 9 });
  return `${loader}
module.exports = { createCore: module.exports, deflatedWasm: "${wasm.toString("base64")}" };
`;
}

/** Writes wasm/generated/core.cjs. Each version is kept, so going back to one compiles nothing. */
export async function buildCore() {
  requireTools(buildNeeds);
  const compiler = /** @type {string} */ (findProgram("emcc"));
  const version = `${fingerprint(sources)}-${Math.floor(statSync(realpathSync(compiler)).mtimeMs)}`;
  const kept = join(compiledCores, `core-${version}.cjs`);
  if (!existsSync(kept)) writeFile(kept, await compile());
  writeFile(fromRoot("wasm/generated/core.cjs"), readFileSync(kept));
}
