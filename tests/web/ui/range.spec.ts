import { expect, open, test } from "../support/teaching.ts";
import { middleOf, phone, swipe } from "../support/touch.ts";

test.use(phone);

for (const [name, fragment] of [
  ["Time", "example=waiting"],
  ["Step", "chapter=3"],
]) {
  test(`a finger scrolls over the slider "${name}", taps it or drags it`, async ({ page }) => {
    await open(page, fragment);
    const slider = page.getByRole("slider", { name });
    const share = () => slider.evaluate((input) => input.valueAsNumber / Number(input.max));
    const scrolled = () => page.evaluate(() => scrollY);
    const centre = async () => {
      await slider.evaluate((input) => input.scrollIntoView({ block: "center" }));
      return middleOf(slider);
    };

    const [start, before] = [await centre(), await scrolled()];
    await swipe(page, start, { x: start.x + 8, y: start.y - 100 });
    await expect.poll(scrolled).toBeGreaterThan(before);
    expect(await share()).toBe(0);

    await slider.tap();
    await expect.poll(share).toBeCloseTo(0.5, 0);
    const from = await centre();
    await swipe(page, from, { x: 355, y: from.y + 8 });
    await expect.poll(share).toBe(1);
  });
}
