import { expect } from "@playwright/test";
import { costIn, loader, test } from "../support/hosts.ts";
import { openOffline } from "../support/page.ts";
import { button, message, score } from "../support/solve.ts";
import { phone } from "../support/touch.ts";

test.use({ reducedMotion: "reduce" });

test("a guest keeps the keyboard when the button that was pressed goes away", async ({
  page,
  site,
  host,
}) => {
  await page.goto(
    await host(`${loader(site)}<batch-yard example="waiting" algorithm="paper"></batch-yard>`),
  );
  await expect(costIn(page)).toHaveText("948");
  await score(page, "manual").press("Enter");
  await expect(button(page, "Discard")).toBeVisible();
  await expect(score(page, "manual")).toBeFocused();

  // An arrow key on the list must not start again from its first entry, the optimum.
  await page.getByRole("combobox", { name: "Start again from" }).press("ArrowDown");
  await page.keyboard.press("Escape");
  await button(page, "Discard").press("Enter");
  await expect(costIn(page)).toHaveText("720");
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(costIn(page)).toHaveText("948");
  await expect(message(page)).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a view that is opened from far down another starts at its head", async ({ page }) => {
    await openOffline(page, "#example=waiting");
    await expect(costIn(page)).toHaveText("720");
    await button(page, "Hardness").tap();
    await button(page, "Open in Solve").first().tap();
    await expect(page.locator("batchyard-board")).toBeVisible();
    await expect(button(page, "Solve")).toBeInViewport();
  });
});
