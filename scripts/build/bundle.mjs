import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { root } from "../lib/paths.mjs";

/**
 * Leaves out the half of the ICU parser that reads number and date skeletons, such as `::percent`.
 * wasm/src/model/language.ts has no use for them, and the page would carry them twice.
 * @type {import("esbuild").Plugin}
 */
const withoutSkeletons = {
  name: "without-skeletons",
  setup(esbuild) {
    esbuild.onLoad({ filter: /icu-skeleton-parser[\\/]index\.js$/ }, () => ({
      contents: `const none = () => [];
        export { none as parseDateTimeSkeleton, none as parseNumberSkeleton, none as parseNumberSkeletonFromString };`,
    }));
    esbuild.onLoad({ filter: /icu-messageformat-parser[\\/]index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/(?<=^const timeData = \{)[^]*?(?=^\};)/m, ""),
    }));
  },
};

/**
 * Bundles into memory, with the settings that every output shares.
 * @param {import("esbuild").BuildOptions} options
 */
export async function bundle(options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    bundle: true,
    minify: true,
    target: "es2022",
    // Licences are gathered whole by notices.mjs.
    legalComments: "none",
    logLevel: "warning",
    loader: { ".css": "text", ".html": "text", ".svg": "text" },
    ...options,
    plugins: [withoutSkeletons, ...(options.plugins ?? [])],
    write: false,
    metafile: true,
  });
  return { files: outputFiles, text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
