import { Failure } from "../lib/run.mjs";
import { installLibraries } from "./libraries.mjs";
import { installTools } from "./system.mjs";

/** @param {string} version Such as `20.19.0`. */
export function requireNode(version = process.versions.node) {
  const [major, minor] = version.split(".").map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  throw new Failure(`Batchyard needs Node 20.19 or later, and this is ${version}.`);
}

/**
 * Installs whatever is missing. Until it has run, no script may import a library.
 * @param {import("./needs.mjs").Need[]} needs
 */
export async function setUp(needs) {
  requireNode();
  await installTools(needs);
  await installLibraries();
}
