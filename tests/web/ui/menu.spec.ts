import { expect, type Page } from "@playwright/test";
import { loader, test } from "../support/hosts.ts";
import { openOffline } from "../support/page.ts";
import { button } from "../support/solve.ts";

test.use({ reducedMotion: "reduce" });

/** The items that a pointer cannot reach at both ends, even after scrolling the menu. */
async function outOfReach(page: Page) {
  await expect(page.getByRole("menu")).toBeInViewport({ ratio: 1 });
  return page.getByRole("menuitem").evaluateAll((items) =>
    items
      .filter((item) => {
        item.scrollIntoView({ block: "nearest" });
        const { left, right, y, height } = item.getBoundingClientRect();
        const hit = (x) => item.getRootNode().elementFromPoint(x, y + height / 2) === item;
        return !hit(left + 4) || !hit(right - 4);
      })
      .map((item) => item.textContent),
  );
}

test("a menu is neither covered nor clipped by its host page", async ({ page, site, host }) => {
  const short = `<div style="overflow: hidden"><batch-yard panels="header"></batch-yard></div>`;
  const cover = `<div style="position: relative; z-index: 9; height: 2000px"></div>`;
  await page.goto(await host(loader(site) + short + cover));
  await button(page, "Save").click();
  expect(await outOfReach(page)).toEqual([]);

  const gap = async () =>
    (await page.getByRole("menu").boundingBox()).y - (await button(page, "Save").boundingBox()).y;
  const before = await gap();
  await page.evaluate(() => scrollBy(0, 20));
  await expect.poll(gap).toBe(before);
  await page.mouse.click(20, 600);
  await expect(page.getByRole("menu")).toBeHidden();
});

for (const topLayer of [true, false]) {
  test(`a menu fits the screen at 400% zoom, ${topLayer ? "with" : "without"} popovers`, async ({
    page,
  }) => {
    if (!topLayer) await page.addInitScript(() => delete HTMLElement.prototype.showPopover);
    await page.setViewportSize({ width: 320, height: 180 });
    await openOffline(page, "#example=waiting");
    await button(page, "Save").press("ArrowUp");
    await expect(page.getByRole("menuitem").last()).toBeFocused();
    expect(await outOfReach(page)).toEqual([]);
    await page.keyboard.press("Tab");
    await expect(page.getByRole("menu")).toBeHidden();
  });
}
