import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { algorithms, ruleNames } from "../../../../wasm/src/model/algorithms.ts";
import { button, expect, expectSound, open, test } from "../../support/teaching.ts";

const RULES = ruleNames.length;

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
  await expect(points).toHaveCount(18 * RULES);

  await button(page, "Zoom in").click();
  await expect(points).toHaveCount(18 * (RULES - 1));
  await button(page, "Zoom in").click();

  const rows = await savedRows(page);
  expect(rows).toHaveLength(18 * RULES);
  for (const row of rows.filter(({ algorithm }) => algorithm === "paper")) {
    expect(+row.ratio).toBeCloseTo(+row.cost / +row.reference, 5);
    expect(+row.ratio).toBeGreaterThanOrEqual(1);
    expect(+row.ratio).toBeLessThanOrEqual(Math.min(+row.ownRatio, +row.theoremRatio));
  }
  for (const { algorithm, ownRatio } of rows) {
    expect(ownRatio).toBe(["paper", "rebatched"].includes(algorithm) ? "2.000000" : "");
  }
  for (const [index, rule] of ruleNames.entries()) {
    const optimal = rows.filter((row) => row.algorithm === rule && row.cost === row.reference);
    const line = page.getByRole("table", { name: "Summary" }).locator("tbody tr").nth(index);
    await expect(line.locator("td").last()).toHaveText(String(optimal.length));
    await expect(page.locator(".notes")).toContainText(algorithms[rule].summary.text);
  }
  await expect(page.locator(".notes cite")).toContainText("Transportation and Batching");
  const svg = await saved(page, "Save SVG");
  expect(svg).not.toContain("var(");
  const parse = (text: string) =>
    new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("[data-rule]").length;
  expect(await page.evaluate(parse, svg)).toBe(18 * RULES + RULES);
  await expectSound(page, "laptop");

  const other = await browser.newPage();
  await other.goto(page.url());
  await button(other, "Run 18 instances").click();
  await expect(button(other, "Finished")).toBeVisible();
  expect(await savedRows(other)).toEqual(rows);
  await other.close();

  const [plot, caption] = [page.getByRole("application"), page.locator("batchyard-scatter p")];
  for (const key of ["ArrowRight", "ArrowRight", "ArrowUp"]) await plot.press(key);
  await expect(caption).toContainText(/Rebatched costs.*capacity 2/);

  // The last point drawn is the highest of the last column.
  const [before, last] = ruleNames.slice(-2);
  const [worst] = rows
    .filter((row) => row.algorithm === last && row.capacity === "8")
    .sort((a, b) => +b.ratio - +a.ratio);
  const cost = Number(worst.cost).toLocaleString("en");
  await points.last().click();
  await expect(page).not.toHaveURL(/view=experiment/);
  await expect(page.getByText(cost).first()).toBeVisible();
  await page.getByRole("link", { name: "Experiment" }).or(button(page, "Experiment")).click();
  await expect(points).toHaveCount(18 * RULES);

  // The point that was opened is still chosen, and the keys go on from it.
  await expect(caption).toContainText(`${algorithms[last].label.text} costs ${cost}:`);
  await expect(page.locator("[data-active]")).toBeVisible();
  await plot.press("ArrowLeft");
  await expect(caption).toContainText(
    new RegExp(`${algorithms[before].label.text} costs.*capacity 8`),
  );
  await plot.press("Enter");
  await expect(page).not.toHaveURL(/view=experiment/);
});

test("a family with decimals is explained and studied", async ({ page }) => {
  await open(page, "view=experiment&autoplay=false");
  await page.getByLabel("Family").selectOption({ label: "Measured values" });
  await page.getByLabel("Repeats").selectOption("1");
  await level(page, /^Jobs/, "20");
  await expect(page.getByLabel("Family")).toHaveAccessibleDescription(/decimal places/);
  await button(page, "Run 9 instances").click();
  await expect(button(page, "Finished")).toBeVisible();
  const rows = await savedRows(page);
  expect(rows[0]).toMatchObject({ family: "decimals", cost: expect.stringContaining(".") });
  expect(Math.min(...rows.map(({ ratio }) => Number(ratio)))).toBeGreaterThanOrEqual(1);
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
  expect(rows.length).toBeLessThan(180 * RULES);
  expect(rows[0]).toMatchObject({ referenceIs: "bound", theoremRatio: "", ownRatio: "" });
  await expectSound(page, "phone");

  for (const jobs of ["5", "10", "20", "50", "100"]) await level(page, /^Jobs/, jobs);
  await expect(page.getByRole("alert")).toContainText("at most 1,000 instances");
  for (const jobs of ["5", "10", "20", "50", "100"]) await level(page, /^Jobs/, jobs);
  await expect(page.locator("[data-points] path")).toHaveCount(rows.length);
});

test("a running study waits during a visit to another view, and then goes on", async ({ page }) => {
  await open(page, "view=experiment&autoplay=false");
  await page.getByLabel("Repeats").selectOption("20");
  await level(page, /^Jobs/, "500");
  await button(page, "Run 540 instances").click();
  const points = page.locator("[data-points] path");
  await expect(points.first()).toBeAttached();
  for (const view of ["Learn", "Experiment"]) {
    await page.getByRole("link", { name: view }).or(button(page, view)).click();
  }
  await expect(button(page, "Stop")).toBeVisible();
  const before = await points.count();
  expect(before).toBeGreaterThan(0);
  await expect.poll(() => points.count()).toBeGreaterThan(before);
});
