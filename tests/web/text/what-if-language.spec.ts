import { expect } from "@playwright/test";
import { accented, escapes, test } from "./support/pseudo.ts";

test("What if: the changes, the form, the plot and the changed plant", async ({ page, site }) => {
  await page.goto(`${site}#beside=capacity=5,tripFactor=2`);
  const panel = page.locator("batchyard-what-if");
  const press = (name) =>
    panel
      .getByRole("button", { name: accented(name) })
      .first()
      .click();
  await press("Add a change");
  await press("Try it");
  await panel.locator("[name=new-tripFactor]").fill("ω");
  await press("Try it");
  await panel.getByRole("combobox").selectOption("batchTime");
  await expect(panel.locator("circle").nth(5)).toBeAttached();
  await expect(panel.locator(".badge")).toBeVisible();
  await press("Apply");
  await expect(page.locator("[data-message]")).toBeVisible();
  expect(await escapes(page)).toEqual([]);
});
