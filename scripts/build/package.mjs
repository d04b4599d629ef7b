import { chmodSync, rmSync } from "node:fs";
import { listFiles, writeFile } from "../lib/files.mjs";
import { fromRoot } from "../lib/paths.mjs";
import { bundle } from "./bundle.mjs";
import { licenceComment } from "./notices.mjs";

/** @type {Record<"node" | "browser", Record<string, string>>} */
const entries = {
  node: {
    index: "wasm/src/index.ts",
    element: "web/element-in-node.js",
    cli: "wasm/src/cli/main.ts",
  },
  browser: { index: "wasm/src/index.ts", element: "web/src/app/main.ts" },
};

/**
 * Writes dist/node/ and dist/browser/. Splitting lets two entries share one pool of workers.
 * @param {"node" | "browser"} platform
 * @param {string[]} programInputs What the worker program bundles, for the licence notices.
 */
export async function buildPackage(platform, programInputs) {
  const outdir = `dist/${platform}`;
  const { files, inputs } = await bundle({
    entryPoints: Object.fromEntries(
      Object.entries(entries[platform]).filter(([, path]) => listFiles(path).length > 0),
    ),
    platform,
    format: "esm",
    // What an older browser gets is for the user's bundler to choose.
    target: "es2022",
    splitting: true,
    // In Node, size matters less than a stack trace that can be read.
    minify: platform === "browser",
    external: ["../browser/element.js"],
    outdir,
  });
  const notices = licenceComment([...inputs, ...programInputs]);
  for (const { path, text } of files) {
    writeFile(path, path.endsWith("index.js") ? notices + text : text);
    if (text.startsWith("#!")) chmodSync(path, 0o755);
  }
  for (const path of listFiles(outdir).map((file) => fromRoot(file))) {
    if (!files.some((file) => file.path === path)) rmSync(path, { force: true });
  }
}
