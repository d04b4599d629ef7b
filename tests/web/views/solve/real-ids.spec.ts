import type { Page } from "@playwright/test";
import { cell } from "../../support/solve.ts";
import { expect, open, test } from "../../support/teaching.ts";

async function openOrders(page: Page, count: number, more = "algorithm=paper") {
  await open(page, more);
  const jobs = Array.from({ length: count }, (_, n) => ({
    id: `WO-2024-${1101 + n}`,
    transportTime: 8 + ((n * n) % 17),
    weight: 1 + (n % 9),
  }));
  const instance = { vehicles: 2, capacity: 4, batchTime: 44, returnTime: 6, jobs };
  await page
    .locator("batch-yard")
    .evaluate((yard, instance) => Object.assign(yard, { instance }), instance);
  await expect(cell(page, "Weight of job WO-2024-1101")).toBeAttached();
}

const hiddenOfId = (page: Page) =>
  page
    .locator("batchyard-jobs input[name=id]")
    .first()
    .evaluate((id) => id.scrollWidth - id.clientWidth);

test("work orders are whole in the editor and labelled on the chart, and the editor widens", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openOrders(page, 30);
  await expect(page.locator("batchyard-gantt [data-kind=run] text")).toHaveCount(30);
  await expect(page.locator('[data-kind=run][data-job="WO-2024-1107"] text')).toHaveText("07");
  expect(await hiddenOfId(page)).toBe(0);
  await expect(page.locator("batchyard-stage")).toBeInViewport({ ratio: 1 });

  const width = () => page.locator(".editor").evaluate((editor) => editor.clientWidth);
  const before = await width();
  const grip = page.getByRole("separator", { name: "Width of the editor" });
  await grip.press("ArrowRight");
  expect(await width()).toBe(before + 24);
  await grip.press("End");
  await expect(page.locator("batchyard-stage")).toBeInViewport({ ratio: 1 });
  await grip.press("Home");
  await grip.hover();
  const box = (await grip.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2 + 40, box.y + 50);
  await page.mouse.up();
  expect(await width()).toBeCloseTo(before + 40, -1);
});

test("on a phone ids are whole, and a batch of four keeps to one line", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openOrders(page, 30, "algorithm=manual");
  const crates = page.locator("batchyard-board [data-batch='2'] .crate");
  await expect(crates.locator("b")).toHaveText([/^\d\d$/, /^\d\d$/, /^\d\d$/, /^\d\d$/]);
  const tops = await crates.evaluateAll((all) =>
    all.map((crate) => crate.getBoundingClientRect().top),
  );
  expect(new Set(tops).size).toBe(1);
  expect(await hiddenOfId(page)).toBe(0);
});

test("a crowded lane says what it stands for", async ({ page }) => {
  await openOrders(page, 1000);
  await expect(page.locator("[data-lane=machine]")).toContainText(/\d+ batches: zoom in/);
  await expect(page.locator("[data-lane=waiting]")).toContainText(/up to \d+ waiting at once/);
});
