// npm run bench [-- --peers] [--only PATTERN] [--cases FILE] [--seed N] [--threads N]
// Measures the WebAssembly solver against its targets. Run it on an idle machine.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { useThreads } from "./solver/common.mjs";
import { measureEqualWeights, measurePlants } from "./solver/gaps.mjs";
import { measurePeers } from "./solver/peers.mjs";
import { measureSpeed } from "./solver/speed.mjs";
import { measureTargets } from "./solver/targets.mjs";

const { values } = parseArgs({
  options: {
    peers: { type: "boolean", default: false },
    only: { type: "string", default: "" },
    cases: { type: "string" },
    seed: { type: "string", default: "1" },
    threads: { type: "string" },
  },
});
const wanted = (name) => new RegExp(values.only).test(name);

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
if (values.threads) useThreads(Number(values.threads));
await measureTargets(wanted, values.cases, Number(values.seed));
await measurePlants(wanted, Number(values.seed));
if (wanted("equal weights")) await measureEqualWeights(Number(values.seed));
if (wanted("speed")) await measureSpeed();
if (values.peers) await measurePeers(wanted);
