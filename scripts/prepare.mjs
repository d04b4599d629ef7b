// npm runs this before it packs the package, and when it installs it from Git. It builds with the
// tools that are there or names those that are not, and never installs a system package.

import { realpathSync } from "node:fs";
import { root } from "./lib/paths.mjs";
import { main } from "./lib/run.mjs";
import { requireNode } from "./setup/index.mjs";
import { installLibraries } from "./setup/libraries.mjs";
import { buildNeeds } from "./setup/needs.mjs";
import { requireTools } from "./setup/system.mjs";

// npm also runs it after `npm install` in a checkout, which must work before there is a compiler.
const { npm_command: command = "", npm_config_local_prefix: project = "." } = process.env;
const packing = ["pack", "publish", "link"].includes(command);
const inOwnCheckout = realpathSync(project) === realpathSync(root);

if (packing || !inOwnCheckout) {
  await main(async () => {
    requireNode();
    requireTools(buildNeeds);
    await installLibraries();
    const { build } = await import("./build/index.mjs");
    await build([]);
  });
}
