import { expect } from "@playwright/test";
import { expectCost, field } from "../support/solve.ts";
import { accented, escapes, test } from "./support/pseudo.ts";

test("clock times and run sheets take every word from the catalogue", async ({ page, site }) => {
  await page.goto(site);
  await expectCost(page, "1,241");
  await field(page, "name").fill("Φούρνος");
  await field(page, "vehicles").fill("9");
  await field(page, "startsAt").fill("23:50");
  await expect(page.locator(".solve:not(.stale) batchyard-gantt")).toContainText(accented("day"));
  await page.getByRole("button", { name: accented("Save"), exact: true }).click();
  await page.getByRole("menuitem", { name: accented("Run sheets…") }).click();
  await expect(page.getByRole("dialog")).toContainText(accented("Unload"));
  expect(await escapes(page)).toEqual([]);
});
