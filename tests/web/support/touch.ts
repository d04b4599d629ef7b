import type { Locator, Page } from "@playwright/test";

interface Point {
  x: number;
  y: number;
}

export const phone = { hasTouch: true, viewport: { width: 360, height: 740 } };

export async function middleOf(locator: Locator): Promise<Point> {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Draws a finger across the screen, and stops it before lifting it, so that nothing is flung. */
export async function swipe(page: Page, from: Point, to: Point) {
  const device = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    device.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", from);
  for (const share of [0.2, 0.4, 0.6, 0.8, 0.99, 1, 1]) {
    await touch("touchMove", {
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
    });
  }
  await touch("touchEnd");
}
