import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { transform } from "esbuild";
import { costIn, recipe, test } from "../support/hosts.ts";
import { fromRoot, offlineUrl } from "../support/page.ts";

const oldest = /Chrome or Edge 111,\s+Firefox\s+115,\s+Safari\s+16\.4/;
const textOf = (path) => readFileSync(fromRoot(path), "utf8");

const lacks = {
  "Safari 16.3": () => void delete Document.prototype.adoptedStyleSheets,
  "Firefox 114": () => void delete Array.prototype.toSpliced,
  "Chrome 110": () => void (CSS.supports = () => false),
};

for (const [name, takeAway] of Object.entries(lacks)) {
  test(`without what ${name} lacks, the page and an embed say what is needed`, async ({
    page,
    site,
    host,
  }) => {
    await page.addInitScript(takeAway);
    for (const url of [offlineUrl, await host(recipe("Plain HTML", site))]) {
      await page.goto(url);
      await expect(page.getByText(oldest)).toBeVisible();
      await expect(page.getByRole("button")).toHaveCount(0);
    }
  });
}

test("a browser of 2021 can parse the script, and so come to that message", async () => {
  const [script, minify] = [textOf("dist/batchyard.js"), true];
  const { code: asItIs } = await transform(script, { minify, target: "es2022" });
  const { code: lowered } = await transform(script, { minify, target: ["es2022", "safari15"] });
  expect(lowered.length).toBe(asItIs.length);
});

test("where the script does not parse, there is a message all the same", async ({
  page,
  site,
  host,
}) => {
  await page.goto(site);
  await expect(costIn(page)).toBeVisible();
  await expect(page.getByText(oldest)).toBeHidden();
  // From another origin, which the site's service worker does not answer for.
  const files = { "/page.html": textOf("dist/site/index.html"), "/batchyard.js": "static {" };
  const url = await host(recipe("Plain HTML", "./"), { files });
  await page.goto(url);
  await expect(page.getByText("a browser from 2023 or later")).toBeVisible();
  await page.goto(`${url}page.html`);
  await expect(page.getByText(oldest)).toBeVisible();
  expect(textOf("README.md")).toMatch(oldest);
});
