// npm run bench:hardness [-- INSTANCES]
// How long the Hardness view takes to decide 3-Partition with B = 100, by the code that it runs.

import { mkdir, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { bundle } from "../../scripts/build/bundle.mjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";

const LIMIT = 10;
const instances = Number(process.argv[2] ?? 9);

// The verdict is not part of the published package, so it is bundled here.
const { text } = await bundle({
  entryPoints: ["wasm/src/internal.ts"],
  platform: "node",
  format: "esm",
});
const file = fromRoot("build/bench/teaching.mjs");
await mkdir(fromRoot("build/bench"), { recursive: true });
await writeFile(file, text);
const { decideThreePartition, drawThreePartition } = await import(pathToFileURL(file).href);

async function measure(triples, solvable, capacity) {
  const seconds = [];
  let decided = 0;
  for (let seed = 1; seed <= instances; seed++) {
    const numbers = await drawThreePartition({ triples, target: 100, solvable, seed });
    const began = performance.now();
    const { verdict } = await decideThreePartition({ numbers, capacity }, { timeLimit: LIMIT });
    seconds.push((performance.now() - began) / 1000);
    if (verdict.answer === (solvable ? "no" : "yes")) {
      throw new Error(`Wrong answer ${verdict.answer} for ${numbers.join(" ")}, c = ${capacity}.`);
    }
    if (verdict.answer !== "undecided") decided++;
  }
  seconds.sort((a, b) => a - b);
  return { decided, median: seconds[instances >> 1], slowest: seconds.at(-1) };
}

console.log(`| t | answer | c | decided in ${LIMIT} s | median | slowest | target |`);
console.log("| --- | --- | --- | --- | --- | --- | --- |");
for (const triples of [3, 4, 5, 6]) {
  for (const solvable of [true, false]) {
    for (const capacity of [3, 3 * triples + 1]) {
      const { decided, median, slowest } = await measure(triples, solvable, capacity);
      const aimedFor = triples <= 4 || (triples === 5 && solvable);
      const met = decided === instances ? "met" : "missed";
      const times = [median, slowest].map((time) => `${time.toFixed(2)} s`);
      const cells = [triples, solvable ? "yes" : "no", capacity, `${decided} of ${instances}`];
      console.log(`| ${[...cells, ...times, aimedFor ? met : "none"].join(" | ")} |`);
    }
  }
}
