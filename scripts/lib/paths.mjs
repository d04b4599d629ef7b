import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = resolve(fileURLToPath(new URL("../..", import.meta.url)));

/** @param {string[]} parts A path inside the checkout. */
export const fromRoot = (...parts) => join(root, ...parts);
