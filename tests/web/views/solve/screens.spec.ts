import { chooseFile, message } from "../../support/solve.ts";
import { button, expect, open, test } from "../../support/teaching.ts";

test("a presentation with a comparison fits a projector, and is undone afterwards", async ({
  page,
}) => {
  await open(page, "example=three-vehicles&compare=paper");
  const [yard, solve] = [page.locator("batch-yard"), page.locator("batchyard-solve")];
  await yard.evaluate((element) => element.toggleAttribute("presentation"));
  for (const [width, height] of [
    [1024, 768],
    [1920, 1080],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(async () => {
      const box = (await page.locator(".card.stage").boundingBox())!;
      expect(height - box.y - box.height).toBeGreaterThanOrEqual(0);
      expect(height - box.y - box.height).toBeLessThan(20);
    }).toPass();
  }
  await button(page, "End presentation").click();
  await expect(solve).toHaveCSS("font-size", "17.5px");
});

test("notices wait until a presentation ends, but a failure shows", async ({ page }) => {
  await open(page, "");
  await chooseFile(page, "jobs.csv", "id,transportTime,weight\nA,1,2\nB,3,4\n");
  await expect(message(page)).toBeVisible();
  await button(page, "Present").click();
  await expect(message(page)).toBeHidden();
  await page.locator("batch-yard").evaluate((yard) => yard.setAttribute("algorithm", "none"));
  await expect(message(page).filter({ visible: true })).toHaveText(/no algorithm/);
  await button(page, "End presentation").click();
  await expect(message(page).filter({ visible: true })).toHaveCount(2);
});

test("at 400% zoom the schedule keeps its heading, costs and total in view", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  await open(page, "example=wafer");
  const table = page.locator("batchyard-schedule");
  await table.evaluate((element) => element.scrollIntoView({ block: "center" }));
  for (const left of [0, 999]) {
    await table.locator(".scroller").evaluate((box, to) => (box.scrollLeft = to), left);
    for (const part of ["thead th:last-child", "tbody td:last-child", "tfoot span", "tfoot td"])
      await expect(table.locator(part).first(), part).toBeInViewport({ ratio: 0.95 });
  }
  await expect(page.locator(".status")).not.toBeInViewport();
});

test("at 400% zoom the teaching figures stay within their cards", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  for (const [fragment, part] of [
    ["view=hardness", "svg.strip"],
    ["chapter=3", ".rows table"],
    ["view=experiment", "text:has-text('Theorem 2')"],
  ]) {
    await open(page, fragment);
    await expect(async () => {
      const box = (await page.locator(part).first().boundingBox())!;
      expect(box.x + box.width, fragment).toBeLessThan(305);
    }).toPass();
  }
});

test("on a phone the schedule leads with Done, and wide tables say that they scroll", async ({
  page,
}) => {
  await open(page, "");
  const [second, notes] = [
    page.locator("batchyard-schedule thead th").nth(1),
    page.locator(".overflow-note"),
  ];
  await expect(second).toContainText("Weight");
  await expect(notes).toHaveCount(0);
  await page.setViewportSize({ width: 360, height: 740 });
  await expect(second).toContainText("Done");
  await expect(notes).toContainText(["Scroll sideways", "Scroll sideways"]);
});
