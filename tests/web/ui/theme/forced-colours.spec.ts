import type { Locator } from "@playwright/test";
import { button, expect, open, test } from "../../support/teaching.ts";

/** What survives forced colours. A translucent ground counts as its colour. */
const lookOf = (target: Locator) =>
  target.first().evaluate((element) => {
    const style = getComputedStyle(element);
    const ground = style.backgroundColor.match(/\d+/g)?.slice(0, 3);
    return [ground, style.borderBottomWidth, style.borderBottomStyle, style.outlineStyle].join();
  });

const expectApart = async (one: Locator, other: Locator) =>
  expect(await lookOf(one)).not.toBe(await lookOf(other));

test.beforeEach(({ page }) => page.emulateMedia({ forcedColors: "active", colorScheme: "dark" }));

test("Solve shows what is pressed, current, selected and faulty, and each job's colour", async ({
  page,
}) => {
  await open(page, "compare=paper");
  const score = (method: string) => page.locator(`[data-score=${method}]`);
  await expectApart(score("best"), score("fifo"));
  await expectApart(score("paper"), score("fifo"));
  await expectApart(button(page, "Solve"), button(page, "Learn"));
  const rows = page.locator("batchyard-schedule tbody tr");
  await expectApart(rows.nth(0).locator(".chip"), rows.nth(1).locator(".chip"));
  await rows.first().click();
  await expectApart(rows.nth(0), rows.nth(1));
  await page.locator("[name=capacity]").first().fill("0");
  await expectApart(page.locator("[name=capacity]"), page.locator("[name=vehicles]"));
});

test("Learn shows its chapter and its range, whichever theme was asked for", async ({ page }) => {
  await open(page, "chapter=4&theme=light");
  await expectApart(button(page, "The example"), button(page, "Mine, from Solve"));
  await expect(page.locator(".range")).toHaveCSS("background-image", /gradient/);
  await expect(page.locator("batchyard-bounds .axis")).toHaveCSS("fill", "rgb(255, 255, 255)");
  const other = page.locator("nav a:not([aria-current])").first();
  await expect(other).toHaveCSS("border-bottom-color", "rgb(0, 0, 0)");
  await expect(page.locator("nav a[aria-current]")).not.toHaveCSS(
    "border-bottom-color",
    "rgb(0, 0, 0)",
  );
});

test("a button that is enabled again loses its grey", async ({ page }) => {
  await open(page, "");
  const offer = page.locator("[data-score=manual]:enabled");
  const [card, box] = [await offer.elementHandle(), await offer.boundingBox()];
  // The computed colours are right even while the paint is stale, so only pixels can tell.
  const paintedAfter = async (change: (button: HTMLButtonElement) => unknown) => {
    await card!.evaluate(change);
    return (await page.screenshot({ clip: box! })).toString("base64");
  };
  await paintedAfter((button) => (button.hidden = button.disabled = true));
  const grey = await paintedAfter((button) => (button.hidden = false));
  const enabled = await paintedAfter((button) => (button.disabled = false));
  await paintedAfter((button) => (button.hidden = true));
  const afresh = await paintedAfter((button) => (button.hidden = false));
  expect([enabled === grey, enabled === afresh]).toEqual([false, true]);
});
