// Fails on an import that breaks the order of the layers, and on any cycle.

import { Failure, main } from "./lib/run.mjs";
import { readSource } from "./lib/source.mjs";
import { layerFaults } from "./lint/layers.mjs";

await main(async () => {
  const faults = layerFaults(readSource());
  if (faults.length > 0) throw new Failure(faults.join("\n"));
});
