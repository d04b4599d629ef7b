import { expect, test } from "vitest";
import { paceAt } from "../../../../web/src/figures/model/pace.ts";
import { line } from "../support/instances.ts";
import { byPaper } from "../support/timelines.ts";

test("trips that would flash by beside long batches are slowed", async () => {
  const [even, furnace] = [await byPaper(line), await byPaper({ ...line, batchTime: 400 })];
  expect(paceAt([even], 0)).toBe(paceAt([even], 30));
  expect(20 / paceAt([furnace], 0)).toBeGreaterThan(4);
  expect(800 / paceAt([furnace], 21)).toBeLessThan(15);
});
