import { readFileSync } from "node:fs";
import { algorithms, ruleNames } from "../../../../wasm/src/model/algorithms.ts";
import { fromRoot, serve, strictPolicy, watch } from "../../support/page.ts";
import { button, expect, open, test } from "../../support/teaching.ts";

test("links of format 1 open as they were made", async ({ page }) => {
  const file = fromRoot("tests/samples/format-1/teaching-links.json");
  const links = JSON.parse(readFileSync(file, "utf8"));
  await open(page, links.hardness);
  await expect(page.getByLabel("The numbers")).toHaveValue("7 7 8 6 6 6");
  await expect(button(page, "c = 7")).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator("[data-by-hand]")).toContainText("Yes.");

  await open(page, links.experiment);
  await expect(button(page, "Run 48 instances")).toBeVisible();
  const chosen = { Family: "correlated", Repeats: "2", Search: "normal", Seed: "9" };
  for (const [label, value] of Object.entries(chosen)) {
    await expect(page.getByLabel(label)).toHaveValue(value);
  }
});

test("the views work as guests under the strict policy, with no way out", async ({ browser }) => {
  const guests = ['view="learn" chapter="4" seed="7"', 'view="hardness"', 'view="experiment"'].map(
    (options) => `<batch-yard ${options} panels="chart"></batch-yard>`,
  );
  const server = await serve({
    folder: fromRoot("dist"),
    files: {
      "/host.html": `<!doctype html>${guests.join("")}<script src="batchyard.js"></script>`,
    },
    headers: { "Content-Security-Policy": strictPolicy },
  });
  const page = await browser.newPage({ reducedMotion: "reduce" });
  try {
    const { errors } = watch(page);
    await page.goto(`${server.url}host.html`);
    await expect(page.locator("batchyard-bounds .mark").last()).toContainText("585.75");
    expect(
      await page
        .locator("batchyard-bounds .mark")
        .last()
        .evaluate((mark: HTMLElement) => mark.offsetLeft),
    ).toBeGreaterThan(600);
    await expect(page.locator("batchyard-learn").getByLabel("Seed")).toHaveValue("7");
    await page.getByRole("link", { name: "2 Order" }).click();
    await expect(page.locator("batchyard-swaps")).toContainText("146");
    await expect(page.locator("[data-by-hand]")).toContainText("1,620,618");
    await expect(button(page, "Open in Solve")).toHaveCount(0);

    await page.locator("batchyard-scatter").scrollIntoViewIfNeeded();
    await expect(button(page, "Finished")).toBeVisible();
    await page.locator("[data-points] path").last().click();
    const lastRule = algorithms[ruleNames.at(-1)].label.text;
    await expect(page.locator("batchyard-scatter p")).toContainText(`${lastRule} costs`);
    expect([page.url(), errors]).toEqual([`${server.url}host.html`, []]);
  } finally {
    await page.close();
    await server.close();
  }
});
