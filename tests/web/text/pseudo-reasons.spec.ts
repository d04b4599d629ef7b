import { expect } from "@playwright/test";
import { accented, escapes, test } from "./support/pseudo.ts";

test("Solve: the reasons for each job and batch", async ({ page, site }) => {
  await page.goto(`${site}#example=costly-batches&compare=paper`);
  const press = (name) => page.getByRole("button", { name: accented(name) }).press("Enter");
  const cause = page.locator("[data-reason=cause]");
  await press("Select the next job");
  await page.locator("[data-reason=move] select").selectOption(accented("a batch of its own"));
  await expect(page.locator("[data-reason=move]")).toContainText(accented("Batch costs rise"));
  await cause.locator("p > button").press("Enter");
  await press("Select the next batch");
  await expect(cause).toContainText(`${accented("Batch")} 2`);
  expect(await escapes(page)).toEqual([]);
});
