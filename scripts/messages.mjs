// npm run messages [-- --check]: gathers the source's messages into the catalogue.

import { readIfPresent, writeFile } from "./lib/files.mjs";
import { fromRoot } from "./lib/paths.mjs";
import { Failure, main } from "./lib/run.mjs";
import { readSource } from "./lib/source.mjs";
import { CATALOGUE, catalogueOf, findMessages } from "./lint/messages.mjs";

await main(async () => {
  const { messages, faults } = findMessages(readSource());
  if (faults.length > 0) throw new Failure(faults.join("\n"));
  const text = catalogueOf(messages);
  if (!process.argv.includes("--check")) writeFile(fromRoot(CATALOGUE), text);
  else if (readIfPresent(fromRoot(CATALOGUE))?.replaceAll("\r\n", "\n") !== text) {
    throw new Failure(`${CATALOGUE} is out of date. Run npm run messages.`);
  }
  console.log(`${messages.size} messages.`);
});
