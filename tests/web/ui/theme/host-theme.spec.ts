import { expect } from "@playwright/test";
import { loader, test } from "../../support/hosts.ts";
import { button } from "../../support/solve.ts";

const GROUND = { light: "rgb(247, 245, 240)", dark: "rgb(20, 24, 29)" };

test("the automatic theme is the host's, and the system's where the host has none", async ({
  page,
  site,
  host,
}) => {
  await page.goto(await host(`<batch-yard panels="header"></batch-yard>${loader(site)}`));
  const expectTheme = async (theme: keyof typeof GROUND) => {
    await expect(page.locator(".frame")).toHaveCSS("background-color", GROUND[theme]);
    await expect(page.locator(".frame")).toHaveCSS("color-scheme", theme);
  };
  const declare = (scheme: string) =>
    page.evaluate((value) => (document.body.style.colorScheme = value), scheme);

  await expectTheme("light");
  await declare("dark");
  await expectTheme("dark");
  await button(page, "Light or dark").click();
  await expectTheme("light");
  await button(page, "Light or dark").click();
  await expect(page.locator("batch-yard")).toHaveAttribute("theme", "auto");

  await page.emulateMedia({ colorScheme: "dark" });
  await declare("only light");
  await expectTheme("light");
  await declare("light dark");
  await expectTheme("dark");
  await declare("");
  await page.evaluate(() =>
    document.head.insertAdjacentHTML("beforeend", `<meta name="color-scheme" content="light">`),
  );
  await expectTheme("light");
});
