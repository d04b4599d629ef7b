import { expect, test } from "vitest";
import { withBestBound } from "../../../wasm/src/model/standing.ts";

test("a second search keeps the first one's higher bound, to the last digit", () => {
  const result = (cost, lowerBound) => ({ status: "feasible", exact: { cost, lowerBound } });
  const first = result("16881964707943921270", "16881964707943921260");
  expect(withBestBound(result("16881964707943921261", "5"), first)).toMatchObject({
    status: "feasible",
    exact: { lowerBound: "16881964707943921260" },
  });
  expect(withBestBound(result("16881964707943921260", "5"), first)).toMatchObject({
    status: "optimal",
    gap: 0,
  });
});
