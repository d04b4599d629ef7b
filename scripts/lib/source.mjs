import { readFileSync } from "node:fs";
import { listFiles } from "./files.mjs";
import { fromRoot } from "./paths.mjs";

/** The text of each TypeScript file of the package and the page, by its path from the root. */
export function readSource() {
  const paths = ["wasm/src", "web/src"].flatMap(listFiles).filter((path) => path.endsWith(".ts"));
  return new Map(
    paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(fromRoot(path), "utf8")]),
  );
}
