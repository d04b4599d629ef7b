import { writeFile } from "../lib/files.mjs";
import { fromRoot } from "../lib/paths.mjs";
import { bundle } from "./bundle.mjs";

/**
 * Wraps everything that runs in a worker, the WASM included, in one function that refers to nothing
 * outside itself. Its source text starts a worker; where there are no workers it is simply called.
 * So the WASM is shipped once, and nothing needs `eval`.
 */
export async function buildProgram() {
  const { text, inputs } = await bundle({
    entryPoints: ["wasm/src/worker/main.ts"],
    format: "iife",
    globalName: "worker",
    // Old enough that a user's bundler has nothing to rewrite with helpers from outside.
    target: "es2020",
  });
  const source = `export function program() {\n${text}return worker;\n}\n`;
  writeFile(fromRoot("wasm/generated/program.js"), source);
  return inputs;
}
