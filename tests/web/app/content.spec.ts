import { expect } from "@playwright/test";
import { costIn, loader, test } from "../support/hosts.ts";
import { openOffline } from "../support/page.ts";
import { chooseFile, message } from "../support/solve.ts";

test.use({ reducedMotion: "reduce" });

const json = JSON.stringify({
  capacity: 1,
  batchTime: 10,
  jobs: [{ transportTime: 1, weight: 2 }],
});
const child = `<script type="application/json">${json}</script>`;

/** Puts the markup in as instant navigation does: its scripts are made anew, with no `type`. */
const navigate = (page, markup) =>
  page.locator("main").evaluate((main, markup) => {
    main.innerHTML = markup;
    for (const script of main.querySelectorAll("script")) {
      script.replaceWith(Object.assign(document.createElement("script"), { text: script.text }));
    }
  }, markup);

test("the author's instance is used or else reported, however a site rewrites it", async ({
  page,
  site,
  host,
}) => {
  await page.goto(await host(`${loader(site)}<main></main>`));
  for (const content of [child, `${child}<p>Loading, in 1, 2, 3.</p>`, json, `<p>${json}</p>`]) {
    await navigate(page, `<batch-yard panels="">${content}</batch-yard>`);
    await expect(costIn(page), content).toHaveText("22");
    await expect(message(page)).toHaveCount(0);
  }
  for (const [content, words] of [
    [json.replaceAll(/"(\w+)"/g, "“$1”"), "was not opened"],
    [child.replace("]", ""), "was not opened"],
    [child + child, "was not used"],
    ["<script></script>", "was not used"],
    ["<table><tr><td>4<td>3</table>", "was not used"],
    ["time,weight\n4,3\n1,2", "was not used"],
  ]) {
    await navigate(page, `<batch-yard panels="">${content}</batch-yard>`);
    await expect(message(page), content).toContainText(words);
  }
  await navigate(page, '<batch-yard instance="[object Object]" panels=""></batch-yard>');
  await expect(message(page)).toContainText("The instance attribute was ignored");
});

test("a link to an example that does not exist says so", async ({ page }) => {
  await openOffline(page, "#example=wafers");
  await expect(costIn(page)).toBeVisible();
  await expect(message(page)).toContainText("There is no example “wafers”");
});

test("no library registers with a host's AMD loader, even on its thread", async ({
  page,
  site,
  host,
}) => {
  const amd = "<script>var calls = 0, define = Object.assign(() => calls++, { amd: {} })</script>";
  const headers = { "content-security-policy": "worker-src 'none'" };
  await page.goto(await host(`${amd}<batch-yard></batch-yard>${loader(site)}`, { headers }));
  await chooseFile(page, "jobs.csv", "Job,Transport time,Weight\nA,2,3\nB,4,1\n");
  await expect(message(page)).toContainText("Opened 2 jobs");
  expect(await page.evaluate(() => window.calls)).toBe(0);
});
