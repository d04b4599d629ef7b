import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { button, expect, expectSound, open, test } from "../../support/teaching.ts";

async function saved(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await download.path(), "utf8");
}

async function savedRows(page: Page) {
  const [header, ...rows] = (await saved(page, "Save CSV"))
    .trim()
    .split("\r\n")
    .map((row) => row.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
}

const level = (page: Page, factor: RegExp, value: string) =>
  button(page.getByRole("group", { name: factor }), value).click();

test("a study plots, saves, opens a point, and is the same from its link", async ({
  page,
  browser,
}) => {
  await open(page, "view=experiment&autoplay=false");
  await page.getByLabel("Repeats").selectOption("1");
  await page.getByLabel("Seed").fill("5");
  await button(page, "Run 18 instances").click();
  await expect(page.locator("[data-progress]")).toHaveText(
    "18 of 18 instances done, 18 with a proved optimum.",
  );
  const points = page.locator("[data-points] path");
  await expect(points).toHaveCount(72);

  await button(page, "Zoom in").click();
  await expect(points).toHaveCount(54);
  await button(page, "Zoom in").click();

  const rows = await savedRows(page);
  expect(rows).toHaveLength(72);
  for (const row of rows.filter(({ algorithm }) => algorithm === "paper")) {
    expect(+row.ratio).toBeCloseTo(+row.cost / +row.reference, 5);
    expect(+row.ratio).toBeGreaterThanOrEqual(1);
    expect(+row.ratio).toBeLessThanOrEqual(Math.min(+row.ownRatio, +row.theoremRatio));
    expect(+row.ownRatio).toBeCloseTo(3 - 2 / +row.capacity, 5);
  }
  const svg = await saved(page, "Save SVG");
  expect(svg).not.toContain("var(");
  const parse = (text: string) =>
    new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("[data-rule]").length;
  expect(await page.evaluate(parse, svg)).toBe(72 + 4);
  await expectSound(page, "laptop");

  const other = await browser.newPage();
  await other.goto(page.url());
  await button(other, "Run 18 instances").click();
  await expect(button(other, "Finished")).toBeVisible();
  expect(await savedRows(other)).toEqual(rows);
  await other.close();

  // The last point drawn is the highest of the last column.
  const [worst] = rows
    .filter((row) => row.algorithm === "fifo" && row.capacity === "8")
    .sort((a, b) => +b.ratio - +a.ratio);
  await points.last().click();
  await expect(page).not.toHaveURL(/view=experiment/);
  await expect(page.getByText(Number(worst.cost).toLocaleString("en")).first()).toBeVisible();
  await page.getByRole("link", { name: "Experiment" }).or(button(page, "Experiment")).click();
  await expect(points).toHaveCount(72);

  const plot = page.getByRole("application");
  for (const key of ["ArrowRight", "ArrowRight", "ArrowUp"]) await plot.press(key);
  await expect(page.locator("batchyard-scatter p")).toContainText(/Rebatched costs.*capacity 2/);
  await plot.press("Enter");
  await expect(page).not.toHaveURL(/view=experiment/);
});

test("a long study stops, marks bounds as such, and draws no false guarantee", async ({ page }) => {
  await open(page, "view=experiment&autoplay=false");
  await page.getByLabel("Family").selectOption("fleet");
  await page.getByLabel("Repeats").selectOption("20");
  for (const jobs of ["500", "10", "20"]) await level(page, /^Jobs/, jobs);
  await button(page, "Run 180 instances").click();
  await expect(page.locator("[data-points] path").first()).toHaveAttribute("fill", "none");
  await button(page, "Stop").click();
  await expect(button(page, "Continue")).toBeVisible();
  await expect(page.getByText("Hollow: ÷ a lower bound")).toBeVisible();
  await expect(page.getByText("No guarantee is drawn")).toBeVisible();
  await expect(page.getByRole("table", { name: "Summary" })).toContainText("≤");
  const rows = await savedRows(page);
  expect(rows.length).toBeLessThan(720);
  expect(rows[0]).toMatchObject({ referenceIs: "bound", theoremRatio: "", ownRatio: "" });
  await expectSound(page, "phone");

  for (const jobs of ["5", "10", "20", "50", "100"]) await level(page, /^Jobs/, jobs);
  await expect(page.getByRole("alert")).toContainText("at most 1,000 instances");
  for (const jobs of ["5", "10", "20", "50", "100"]) await level(page, /^Jobs/, jobs);
  await expect(page.locator("[data-points] path")).toHaveCount(rows.length);
});
