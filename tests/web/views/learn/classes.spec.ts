import { seedOf } from "../../../../web/src/state/seed.ts";
import { keepDownload, loader, test as hosted } from "../../support/hosts.ts";
import { button, expect, expectSound, open, test } from "../../support/teaching.ts";

const cardIn = (page) => page.getByRole("region", { name: "Compute a cost" });
const printout = (page) => page.locator("[data-batchyard-printout]");
const isSpoiled = (page) => page.locator("batchyard-exercise").evaluate(({ spoiled }) => spoiled);

async function answer(page, text, marking = "Right.") {
  await cardIn(page).getByLabel("Your answer").fill(text);
  await button(cardIn(page), "Check").click();
  await expect(cardIn(page).getByRole("status")).toContainText(marking);
}

async function recordAnswers(page) {
  await page.addInitScript(() => {
    window.answers = [];
    addEventListener("batchyard-answer", ({ detail }) => window.answers.push(detail));
  });
  return () => page.evaluate(() => window.answers);
}

async function print(page, name) {
  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => void (window.print = () => undefined));
  await button(page, name).click();
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("Sent");
  await page.emulateMedia({ media: "print" });
}

test("a seed sets the exercise, and a worked answer stops it from scoring", async ({ page }) => {
  const answers = await recordAnswers(page);
  await open(page, "view=learn&chapter=plant&seed=6");
  const card = cardIn(page);
  await card.getByLabel("Your answer").fill("1");
  await button(page, "New numbers").click();
  await expect(page).toHaveURL(/seed=7/);
  await expect(card.locator("tbody td")).toHaveText([..."82835333"]);
  await expect(card.getByLabel("Your answer")).toHaveValue("");
  await button(card, "Worked answer").click();
  const cost = await card.locator(".worked p > b").last().innerText();
  await answer(page, cost, "to score");
  expect(await answers()).toEqual([]);

  await page.reload();
  await answer(page, cost, "to score");
  expect(await answers()).toEqual([]);
  await button(page, "Save").click();
  await page.getByRole("menuitem", { name: "Work kept" }).click();
  await button(page, "Delete").click();
  await button(page, "Delete for good").press("Enter");
  await expect.poll(() => isSpoiled(page)).toBe(false);

  await open(page, "view=learn&chapter=nine");
  await expect(page.getByText('There is no chapter "nine"')).toBeVisible();
});

test("what was solved stays so after a reload, for that seed alone", async ({ page }) => {
  await open(page, "chapter=plant");
  await answer(page, "225");
  await page.reload();
  const tick = page.getByRole("link", { name: "1 The plant, solved" });
  await expect(tick).toBeVisible();
  await button(page, "Worked answer").click();
  expect(await isSpoiled(page)).toBe(false);
  await button(page, "New numbers").click();
  await expect(tick).toHaveCount(0);
});

test("on an instance, what is spoiled is the numbers that the exercise had", async ({ page }) => {
  await open(page, "chapter=plant&exercises=instance&example=waiting");
  const reveal = (own) =>
    page.locator("batchyard-exercise").evaluate((exercise, value) => {
      Object.defineProperty(exercise, "own", { value, configurable: true });
      exercise.dispatchEvent(new CustomEvent("revealed", { detail: exercise.seed }));
    }, own);
  const after = async (name) => {
    await button(page, name).click();
    return isSpoiled(page);
  };
  await reveal(false);
  expect([await after("From the seed"), await after("On the instance in Solve")]).toEqual([
    true,
    true,
  ]);
  expect(await after("New numbers")).toBe(false);
  await reveal(true);
  expect([await after("New numbers"), await after("From the seed")]).toEqual([true, false]);
});

test("a class set's key is right for what a student finds online", async ({ page }) => {
  const answers = await recordAnswers(page);
  await open(page, "chapter=plant");
  await button(page, "Class set…").click();
  await button(page, "Print the sheets").click();
  await expect(page.getByRole("dialog")).toContainText("at least one name");
  const [list, text] = [page.getByLabel("Names or"), "Name\nÉlève, Un\n\n=1+1\n<b>学生</b>"];
  await list.fill(text);
  await page.keyboard.press("Escape");
  for (const name of ["Hardness", "Learn", "Class set…"]) await button(page, name).click();
  await expect(list).toHaveValue(text);
  await expectSound(page, "phone");

  await print(page, "Print the sheets");
  await expect(page.locator("batch-yard")).toBeHidden();
  await expect(printout(page).locator("h2")).toHaveText(["Élève, Un", "=1+1", "<b>学生</b>"]);
  const jobs = await printout(page).locator("table").first().locator("td").allTextContents();
  expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);
  await print(page, "Print the key");
  await expect(printout(page).locator("h2")).toHaveText("Answer key");
  const [cost] = (await printout(page).locator("td").nth(2).innerText()).split(" ");

  await page.emulateMedia({ media: "screen" });
  const download = page.waitForEvent("download");
  await button(page, "Key as CSV").click();
  const csv = (await keepDownload(download, "key.csv")).bytes.toString();
  expect(csv).toMatch(new RegExp(`"Élève, Un","Élève, Un",${cost}(,.*)?\r\n'=1\\+1,`));
  await page.keyboard.press("Escape");
  expect(await page.evaluate(() => [location.hash.includes("seed"), localStorage.length])).toEqual([
    false,
    0,
  ]);

  await page.getByLabel("Seed").fill("eleve un");
  await page.getByLabel("Seed").press("Enter");
  await expect(cardIn(page).locator("tbody td")).toHaveText(jobs);
  await answer(page, cost);
  expect(await answers()).toMatchObject([{ seed: seedOf("Élève, Un"), correct: true }]);
});

hosted(
  "an embedded element prints a class set alone, and keeps progress",
  async ({ page, host, site }) => {
    const yard = `<batch-yard chapter="plant" seed="Group A"></batch-yard>`;
    await page.goto(await host(`<h1>Course</h1>${yard}${loader(site)}`));
    await expect(page.getByLabel("Seed")).toHaveValue("Group A");
    await button(page, "Worked answer").click();
    await page.reload();
    await expect.poll(() => isSpoiled(page)).toBe(true);

    await button(page, "Class set…").click();
    await page.getByLabel("Names or").fill("1001");
    await print(page, "Print the sheets");
    await expect(printout(page).locator("h2")).toBeVisible();
    await expect(page.getByText("Course", { exact: true })).toBeHidden();
    await page.emulateMedia({ media: "screen" });
    await expect(printout(page)).toBeHidden();
    await page.keyboard.press("Escape");
    await page.emulateMedia({ media: "print" });
    await expect(page.getByText("Course", { exact: true })).toBeVisible();
  },
);

test("hidden answers and exercises on the instance go wherever Share sends them", async ({
  page,
  context,
}) => {
  await open(page, "chapter=plant&example=waiting");
  await button(page, "Share").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("combobox", { name: "Answers" }).selectOption("hidden");
  await dialog.getByRole("combobox", { name: "Exercises" }).selectOption("instance");
  const text = dialog.getByRole("textbox");
  await expect(text).toHaveValue(/answers=hidden&exercises=instance.*example=waiting/);
  await button(dialog, "Script").click();
  await expect(text).toHaveValue(/example="waiting".*answers="hidden" exercises="instance"/);
  await button(dialog, "File").click();
  const download = page.waitForEvent("download");
  await button(dialog, "Offline page").click();
  const saved = await context.newPage();
  await saved.goto((await keepDownload(download, "saved.html")).url);
  await expect(button(saved, "On the instance in Solve")).toHaveAttribute("aria-pressed", "true");
  await expect(button(saved, "Class set…")).toHaveCount(0);
  const name = (yard) => yard.instance.name;
  expect(await saved.locator("batchyard-exercise").evaluate(name)).toBe(
    await page.locator("batch-yard").first().evaluate(name),
  );

  await open(page, "chapter=plant&answers=hidden");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("link", { name: "2 Order" })).toHaveAttribute(
    "href",
    /answers=hidden/,
  );
});
