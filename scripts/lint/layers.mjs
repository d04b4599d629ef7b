import { posix } from "node:path";
import ts from "typescript";

/**
 * The parts of each folder, in order: one may import only those before it. Parts in one list may
 * not import each other.
 * @type {Record<string, (string | string[])[]>}
 */
const LAYERS = {
  ".": ["wasm", "web"],
  "wasm/src": [
    "model",
    "protocol",
    "formats",
    "worker",
    "client",
    ["index.ts", "internal.ts"],
    "cli",
  ],
  "web/src": ["text", "ui", "state", "figures", "features", "views", "app"],
  "web/src/views": ["common", ["solve", "learn", "hardness", "experiment"]],
};

/** @type {Record<string, string>} */
const ENTRIES = { "#package": "wasm/src/index.ts", "#internal": "wasm/src/internal.ts" };
const WORKER = "wasm/src/worker/";

/** @typedef {{ from: string, to: string, typeOnly: boolean }} Import */

/**
 * @param {string} from
 * @param {string} text
 * @returns {Import[]}
 */
function importsOf(from, text) {
  return ts.preProcessFile(text).importedFiles.map(({ fileName, pos }) => ({
    from,
    to: fileName.startsWith(".")
      ? posix.join(from, "..", fileName)
      : (ENTRIES[fileName] ?? fileName),
    typeOnly: /(^|\n)(import|export) type [^;]*$/.test(text.slice(0, pos)),
  }));
}

/**
 * The part of `folder` that holds a path, if the path is within it.
 * @param {string} folder
 * @param {string} path
 */
function partOf(folder, path) {
  const [part] = posix.relative(folder, path).split("/");
  return part === ".." ? undefined : part;
}

/** @param {Import} edge */
function faultOf({ from, to, typeOnly }) {
  for (const [folder, order] of Object.entries(LAYERS)) {
    const [own, other] = [partOf(folder, from), partOf(folder, to)];
    const rankOf = (/** @type {string} */ part) =>
      order.findIndex((parts) => [parts].flat().includes(part));
    if (own && rankOf(own) < 0) return `${own} has no place among the layers of ${folder}`;
    if (own && other && own !== other && rankOf(other) >= rankOf(own)) {
      return `${own} may import only what comes before it, and ${other} does not`;
    }
  }
  if (from.startsWith("web/") && to.startsWith("wasm/") && !Object.values(ENTRIES).includes(to)) {
    return "the page reaches the package through #package and #internal alone";
  }
  if (!from.startsWith(WORKER) && !typeOnly && (to.startsWith(WORKER) || to === "#compiled")) {
    return "this would bundle the worker a second time: import only its types";
  }
  return undefined;
}

/**
 * A cycle for each edge that closes one.
 * @param {[string, string][]} edges
 */
function cyclesIn(edges) {
  /** @type {Map<string, Set<string>>} */
  const next = new Map();
  for (const [from, to] of edges) next.set(from, (next.get(from) ?? new Set()).add(to));
  /** @type {string[]} */
  const cycles = [];
  const seen = new Set();
  /** @type {(node: string, path: string[]) => void} */
  const visit = (node, path) => {
    if (path.includes(node)) cycles.push([...path.slice(path.indexOf(node)), node].join(" → "));
    if (seen.has(node)) return;
    seen.add(node);
    for (const to of next.get(node) ?? []) visit(to, [...path, node]);
  };
  for (const node of next.keys()) visit(node, []);
  return cycles;
}

/**
 * Every import that breaks the order of the layers, and every cycle of files or of folders.
 * @param {Map<string, string>} source Each file's text, by its path.
 */
export function layerFaults(source) {
  const imports = [...source].flatMap(([path, text]) => importsOf(path, text));
  const misplaced = imports.flatMap((edge) => {
    const fault = faultOf(edge);
    return fault ? `${edge.from} imports ${edge.to}: ${fault}.` : [];
  });
  /** @type {[string, string][]} */
  const files = imports.filter(({ to }) => source.has(to)).map(({ from, to }) => [from, to]);
  /** @type {[string, string][]} */
  const folders = files.map(([from, to]) => [posix.dirname(from), posix.dirname(to)]);
  const cycles = [files, folders.filter(([from, to]) => from !== to)].flatMap(cyclesIn);
  return [...misplaced, ...cycles.map((cycle) => `A cycle of imports: ${cycle}`)];
}
