import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, expect, expectSound, open, saying, test } from "../../support/teaching.ts";

const tile = (page: Page, id: string) =>
  page.locator("batchyard-balance").getByRole("button", { name: id });

const part = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "Parts" }).getByRole("link", { name });

test("the balance follows the order, and tells why it misses Q", async ({ page }) => {
  await open(page, "view=hardness&chapter=capacity-2");
  const byHand = page.locator("[data-by-hand]");
  const balance = (name: string) => page.getByRole("img", { name: `Balance after ${name}` });
  await expect(balance("Y3: 9K +52")).toBeVisible();
  await expect(byHand).toContainText(saying("86,326,940,700", "Too much area", "39,039"));

  await button(page, "X Y Z").click();
  await expect(byHand).toContainText(saying("Overdrawn", "Z2", "1 late"));
  const zero = (await balance("Z2: −1").locator(".zero").boundingBox())!;
  const bar = (await balance("Z2: −1").locator("rect").boundingBox())!;
  expect(bar.y + bar.height).toBeGreaterThan(zero.y + 3);

  await tile(page, "Y2").press("Enter");
  await tile(page, "Y3").press("Enter");
  await expect(byHand).toContainText("Close.");
  await tile(page, "Z1").dragTo(tile(page, "Z2"));
  await expect(page.getByRole("group", { name: "Triple 1" })).toContainText("Z2");
  await tile(page, "Z2").dragTo(tile(page, "Z3"));
  await tile(page, "Y1").click();
  await tile(page, "Y2").click();
  await expect(byHand).toContainText("Yes.");
  await expect(page.locator("[data-areas] b")).toHaveText(["19,518", "19,518"]);
  await expectSound(page, "phone");

  await part(page, "Capacity 3").click();
  await expect(page.getByLabel("The numbers")).toBeVisible();
  await page.goto((await part(page, "Capacity 2").getAttribute("href"))!);
  await page.reload();
  await expect(byHand).toContainText("Yes.");
});

test("lists are typed or drawn, and the solver decides them", async ({ page }) => {
  await open(page, "view=hardness");
  await part(page, "Capacity 2").click();
  const decider = page.locator("batchyard-decider");
  const list = (name: string) => page.getByLabel(`The list ${name}`);
  await list("y").fill("1 one");
  await expect(page.locator("#about")).toContainText('Number 2 of y is "one"');
  await expect(list("y")).toHaveAttribute("aria-invalid", "true");
  await expect(list("x")).toHaveAttribute("aria-invalid", "false");
  await list("x").fill("1 1");
  await list("z").fill("1 15");
  await list("y").fill("1 1");
  await expect(page.getByRole("group", { name: /Triple/ })).toHaveCount(2);
  await button(decider, "Let the solver decide").click();
  await expect(decider.getByRole("status")).toContainText("No.");

  await button(page, "Draw a yes-instance").click();
  await expect(decider.getByRole("status")).toHaveText("");
  await button(decider, "Let the solver decide").click();
  await button(decider, "Use these triples above").click();
  await expect(page.locator("[data-by-hand]")).toContainText("Yes.");
  await expect(tile(page, "X1")).toBeInViewport();
});

test("a link to capacity 2 in format 1 still opens", async ({ page }) => {
  const file = new URL("../../../samples/format-1/matching-link.txt", import.meta.url);
  await open(page, readFileSync(file, "utf8").trim());
  await expect(page.getByLabel("The list y")).toHaveValue("8 12");
  await expect(page.locator("[data-by-hand]")).toContainText("Yes.");
});

test("the chapter attribute opens this part", async ({ page }) => {
  await open(page, "");
  await page.locator("batch-yard").evaluate((yard) => yard.setAttribute("chapter", "capacity-2"));
  await expect(page.locator("batchyard-balance")).toBeVisible();
});
