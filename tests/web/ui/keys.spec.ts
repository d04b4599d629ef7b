import { button, cell, field } from "../support/solve.ts";
import { expect, open, test } from "../support/teaching.ts";

test("the key that ends a composition, as Safari sends it, does nothing else", async ({ page }) => {
  await open(page, "example=waiting");
  const device = await page.context().newCDPSession(page);
  const send = (key: string, windowsVirtualKeyCode = 229, more = {}) =>
    device.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key,
      windowsVirtualKeyCode,
      ...more,
    });

  await field(page, "batchTime").fill("12");
  await send("ArrowDown");
  await expect(field(page, "batchTime")).toHaveValue("12");

  const id = cell(page, "Id of job 1");
  await id.fill("鋼");
  for (const key of ["Enter", "Tab", "Escape"]) await send(key);
  await expect(id).toBeFocused();
  await expect(id).toHaveValue("鋼");

  await button(page, "Paste").click();
  await device.send("Input.imeSetComposition", {
    text: "こう",
    selectionStart: 2,
    selectionEnd: 2,
  });
  await send("Escape", 27);
  await expect(page.getByRole("dialog")).toBeVisible();
  await device.send("Input.insertText", { text: "" });
  await page.keyboard.press("Escape");

  // Ctrl+Z on a Russian keyboard.
  await send("я", 90, { code: "KeyZ", modifiers: 2 });
  await expect(id).toHaveValue("A");
});
