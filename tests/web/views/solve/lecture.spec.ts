import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectCost, field, saveFromMenu, score } from "../../support/solve.ts";
import { button, expect, expectSound, open, test } from "../../support/teaching.ts";

const reveal = (page: Page) => button(page, "Reveal the best schedule");
const tick = (page: Page, name: string) => page.getByRole("menuitemcheckbox", { name });
const saved = async (page: Page, item: string) =>
  readFileSync(await (await saveFromMenu(page, item)).path(), "utf8");
const present = (page: Page) =>
  page.locator("batch-yard").evaluate((yard) => yard.toggleAttribute("presentation"));

/** Every text in the element, seen or not, through all its shadow roots. */
const allText = (page: Page) =>
  page.locator("batch-yard").evaluate(function textOf(node: Node): string {
    if (node instanceof Text) return node.data;
    return [...((node as Element).shadowRoot ?? node).childNodes].map(textOf).join(" ");
  });

const GIVEAWAYS = /1,?241|optimal|Lower bound|Gap|Above best|\+[\d.]+%|the best \(|one run fewer/;

test("nothing gives the best schedule away until it is revealed", async ({ page }) => {
  await page.addInitScript(() => {
    window.heard = [];
    addEventListener("batchyard-result", ({ detail }) =>
      heard.push(`${detail.algorithm} ${detail.lowerBound}`),
    );
  });
  await open(page, "answers=hidden&compare=best");
  await expectCost(page, "1,547");
  await expect(page.locator("[data-announcement]")).toContainText("The best schedule is hidden");
  expect(await allText(page)).not.toMatch(GIVEAWAYS);
  await expect(page.locator(".comparison option[value=best]")).toHaveCount(0);
  const file = JSON.parse(await saved(page, "Schedule as JSON"));
  expect(file).toMatchObject({ cost: 1547, lowerBound: 0, guarantee: null });

  await score(page, "manual").click();
  await expect(page.locator("[data-distance]")).toHaveText("How low can you bring the cost?");
  await expectCost(page, "1,547");
  await expect(page.locator(".by-hand option[value=best]")).toHaveCount(0);
  expect(await allText(page)).not.toMatch(GIVEAWAYS);
  await expect.poll(() => page.evaluate(() => heard)).toEqual(["manual 0"]);

  const tile = page.locator('batchyard-board button[data-job="B"]');
  await tile.click();
  for (const key of ["ArrowLeft", "Escape"]) await tile.press(key);
  await expect.poll(() => page.evaluate(() => heard)).toEqual(["manual 0", "manual 0"]);
  await reveal(page).click();
  await expect(page.locator("[data-distance]")).toContainText("more than the best");
  await expect(page.locator("batchyard-plant")).toHaveCount(2);
  await expect.poll(() => page.evaluate(() => heard.length)).toBe(3);

  await field(page, "capacity").fill("2");
  await expect(reveal(page)).toBeVisible();
  await expect(page.locator("batchyard-plant")).toHaveCount(1);
});

test("a rule that is optimal does not say so, and any panels can reveal", async ({ page }) => {
  await open(page, "answers=hidden&example=vehicle-bottleneck&algorithm=wspt&panels=header,chart");
  await expect(page.locator("[data-announcement]")).toContainText("Smith’s rule: cost");
  expect(await allText(page)).not.toContain("optimal");
  for (const item of ["Chart as SVG", "Chart as TikZ", "Schedule as LaTeX"])
    expect(await saved(page, item)).not.toContain("optimal");
  await reveal(page).click();
  await expect(page.locator(".status")).toContainText("proved optimal");
});

test("a lecturer hides the answers, and the class can read thirty jobs", async ({ page }) => {
  await open(page, "");
  await expectCost(page, "1,241");
  await expect(button(page, "For the class")).toHaveCount(0);
  await present(page);
  await button(page, "For the class").click();
  await tick(page, "Hide answers").click();
  await expectCost(page, "1,547");
  await expect(tick(page, "Show the problem")).toBeChecked();
  await expectSound(page, "laptop");
  await page.keyboard.press("Escape");

  await page.locator("batch-yard").evaluate((yard) => {
    const jobs = Array.from({ length: 30 }, (_, at) => ({ transportTime: 1 + at, weight: 99 }));
    yard.instance = { name: "Paint shop", timeUnit: "min", capacity: 4, batchTime: 60, jobs };
  });
  const problem = page.locator(".problem");
  await expect(problem.getByRole("heading")).toHaveText("Paint shop");
  for (const [width, height] of [
    [1280, 720],
    [1024, 768],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(problem.locator("[data-job=J30]")).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".card.stage")).toBeInViewport({ ratio: 0.999 });
    const size = await problem.evaluate((card) => parseFloat(getComputedStyle(card).fontSize));
    expect(size).toBeGreaterThan(17);
  }

  await page.locator("batch-yard").evaluate((yard) => yard.setAttribute("answers", "hidden"));
  await button(page, "For the class").click();
  await expect(tick(page, "Hide answers")).toBeDisabled();
  await tick(page, "Show the problem").click();
  await expect(problem).toHaveCount(0);
});

for (const [fragment, curves] of [
  ["compare=paper", 1],
  ["algorithm=manual", 1],
  ["example=three-vehicles&compare=paper", 0],
] as const) {
  test(`a presentation of ${fragment} fits 800 × 600`, async ({ page }) => {
    await page.setViewportSize({ width: 800, height: 600 });
    await open(page, fragment);
    await present(page);
    await expect(page.locator(".projected .card.stage:not(.waiting)")).toBeInViewport({
      ratio: 0.999,
    });
    await expect(page.locator("batchyard-curve")).toHaveCount(curves);
  });
}

test("saved charts and tables can leave out the headline", async ({ page }) => {
  await open(page, "");
  await expect(page.locator(".status")).toContainText("proved optimal");
  expect(await saved(page, "Chart as TikZ")).toContain("Best: cost~1241 (proved optimal)");
  await button(page, "Save").click();
  await tick(page, "Headline").click();
  await expect(tick(page, "Headline")).not.toBeChecked();
  await page.keyboard.press("Escape");
  for (const item of ["Chart as SVG", "Chart as TikZ", "Schedule as LaTeX"])
    expect(await saved(page, item)).not.toMatch(/Annealing|Best: cost/);
  expect(await saved(page, "Instance as LaTeX")).toMatch(/^% name.*Annealing[^]*^G & 2 & 1 /m);
});
