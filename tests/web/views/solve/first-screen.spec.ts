import { button, expect, open, test } from "../../support/teaching.ts";
import { expectCost, score } from "../../support/solve.ts";

test("a phone opens with the problem, a way to Learn, and words that explain themselves", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "");
  await expect(page.locator(".lede")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".lede")).toContainText("Vehicles bring jobs to a machine");
  await expect(page.locator("batchyard-plant")).toBeInViewport({ ratio: 1 });

  const explanation = page.locator("batchyard-tip [popover]");
  await button(page, "Lower bound").click();
  await expect(explanation).toContainText("no schedule at all can cost less");
  await expect(explanation).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Escape");
  await expect(explanation).toHaveCount(0);
  await score(page, "rebatched").click();
  await button(page, "What is “Rebatched”?").click();
  await expect(explanation).toContainText("the machine waits for more jobs");
  await button(page, "Start with Learn").click();
  await expect(page.getByRole("heading", { name: "1. The plant" })).toBeVisible();
});

test("the gap and the cards have one base, and Try by hand starts with something to find", async ({
  page,
}) => {
  await open(page, "");
  await expectCost(page, "1,241");
  await expect(page.locator(".badge.good")).toBeVisible();
  await score(page, "paper").click();
  await expect(score(page, "paper")).toContainText("+15.1%");
  await expect(page.locator("[data-measure=gap]")).toHaveText("15.1%");

  await score(page, "best").click();
  await score(page, "manual").click();
  await expectCost(page, "1,547");
  const remark = page.locator("[data-distance]");
  await expect(remark).toHaveText(
    "You start from “Input order”. Can you save 306, as the best does?",
  );
  await page.getByLabel("Start again from").selectOption("best");
  await expect(remark).toHaveText("You start from “Best”, which cannot be beaten.");
});
