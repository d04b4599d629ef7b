import { build } from "../../../scripts/build/index.mjs";

/** Tests open the built files, so a test file that is run alone must not find them stale. */
export default async function setup() {
  if (!process.env.BATCHYARD_BUILT) await build(["page", "node"]);
}
