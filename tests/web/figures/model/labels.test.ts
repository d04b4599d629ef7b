import { expect, test } from "vitest";
import { jobLabel } from "../../../../web/src/figures/model/labels.ts";

test("long ids that differ at the end keep different labels", () => {
  expect(["Wafer lot 2024-117", "Wafer lot 2024-118"].map(jobLabel)).toEqual([
    "Waf…117",
    "Waf…118",
  ]);
});
