import { button, expect, open, test } from "../../support/teaching.ts";

const STUDENT = "202612345678";

test("a student number or any text is a seed in Learn, and none is refused in place", async ({
  page,
}) => {
  const [seed, jobs] = [page.getByLabel("Seed"), page.locator("batchyard-exercise table")];
  await open(page, "chapter=plant&seed=1");
  const first = await jobs.textContent();
  await seed.fill(STUDENT);
  await seed.press("Enter");
  await expect(page).toHaveURL(new RegExp(`seed=${STUDENT}`));
  await expect.poll(() => jobs.textContent()).not.toBe(first);
  await button(page, "New numbers").click();
  await expect(seed).toHaveValue("202612345679");

  await seed.fill("Étudiant 1 & co");
  await seed.press("Enter");
  await page.getByRole("link", { name: "2 Order" }).click();
  await expect(page).toHaveURL(/chapter=order&seed=%C3%89tudiant\+1\+%26\+co/);
  await page.reload();
  await expect(seed).toHaveValue("Étudiant 1 & co");
  await button(page, "New numbers").click();
  await expect(seed).toHaveValue("Étudiant 1 & co #2");
  await page.getByRole("link", { name: "1 The plant" }).click();

  await seed.fill(" ");
  await seed.blur();
  await expect(page.getByRole("alert")).toContainText("The seed is empty");
  await seed.fill("１");
  await seed.press("Enter");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect.poll(() => jobs.textContent()).toBe(first);
});

test("the largest seed works in Experiment, Hardness and Generate", async ({ page }) => {
  const most = String(Number.MAX_SAFE_INTEGER);
  await open(page, `view=experiment&seed=${most}&autoplay=true`);
  await expect(page.getByLabel("Seed")).toHaveValue(most);
  await expect(button(page, "Finished")).toBeVisible();

  await page.getByLabel("Seed").fill("Group A");
  await page.getByLabel("Seed").press("Enter");
  await expect(page).toHaveURL(/seed=Group\+A&/);

  await open(page, `view=hardness&seed=${most}`);
  await button(page, "Draw a yes-instance").click();
  await expect(page).toHaveURL(/seed=1&/);

  await open(page, "example=waiting");
  await button(page, "Generate").click();
  await page.getByLabel("Seed").fill(most);
  await page.getByLabel("Seed").press("Enter");
  await expect(page.locator(".editor input[name=name]")).toHaveValue(
    `Random: Evenly mixed, seed ${most}`,
  );
});
