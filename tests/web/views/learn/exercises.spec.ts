import type { Locator, Page } from "@playwright/test";
import { button, expect, expectSound, open, saying, test } from "../../support/teaching.ts";

const exercise = (page: Page, name: string) => page.getByRole("region", { name });

async function check(card: Locator, marking: string | RegExp) {
  await button(card, "Check").click();
  await expect(card.locator("[role=status] > .note")).toContainText(marking);
}

async function type(card: Locator, answer: string, marking: string | RegExp) {
  await card.getByLabel("Your answer").fill(answer);
  await check(card, marking);
}

async function swap(within: Locator, ...pairs: string[]) {
  for (const [left, right] of pairs) await button(within, `Swap ${left} and ${right}`).click();
}

/** Picks a job up on the board, and presses keys. */
async function move(within: Locator, job: string, ...keys: string[]) {
  const tile = within.locator(`batchyard-board button[data-job="${job}"]`);
  await tile.click();
  for (const key of [...keys, "Escape"]) await tile.press(key);
}

async function record(page: Page, type = "batchyard-answer", on = page.locator("body")) {
  await on.evaluate((target, name) => {
    const answers: unknown[] = [];
    Object.assign(window, { answers });
    target.addEventListener(name, (event) => answers.push((event as CustomEvent).detail));
  }, type);
  return () => page.evaluate("answers");
}

const assign = (element: Locator, properties: object) =>
  element.evaluate((target, given) => Object.assign(target, given) && null, properties);

test("a cost is marked, its mistake is named, and its working is shown", async ({ page }) => {
  await open(page, "view=learn");
  const answers = await record(page);
  const card = exercise(page, "Compute a cost");
  await type(card, "many", "Type a number");
  await type(card, "120", "Not yet. That is what you get by forgetting the weights");
  await button(card, "Hint").click();
  await expect(card).toContainText("First find when each job arrives");
  await type(card, "225", "Right.");
  const answer = { exercise: "cost", chapter: "plant", seed: 1, total: 7 };
  expect(await answers()).toMatchObject([
    { ...answer, correct: false },
    { ...answer, correct: true },
  ]);
  await expect(page.getByRole("link", { name: /^1 .*, solved$/ })).toBeVisible();
  await button(card, "Worked answer").click();
  await expect(card.locator(".worked")).toContainText(
    saying("3 + 1 = 4", "4 + 4 = 8", "15 + 12 = 27", "2 × 27 = 54", "15 + 54 + 39 + 117 = 225"),
  );
});

test("orders, Algorithm 1's cost and the guarantee are marked", async ({ page }) => {
  await open(page, "view=learn&chapter=order");
  const card = exercise(page, "Find the best order");
  await check(card, saying("Not yet.", "costs 167", "Swapping C and D would save 17"));
  await swap(card, "CD", "BD", "AD", "AB");
  await check(card, "Right. That order costs 125");

  await open(page, "view=learn&chapter=algorithm");
  const order = exercise(page, "Give Algorithm 1’s order");
  await check(order, saying("Not yet.", "Swap B and C"));
  await swap(order, "BC", "BD");
  await check(order, "Right.");
  await type(exercise(page, "Run Algorithm 1"), "441", "Right.");

  await open(page, "view=learn&chapter=guarantee");
  await type(exercise(page, "Work out the guarantee"), "2.8", "Not yet.");
  await type(exercise(page, "Work out the guarantee"), "78/28", "Right.");
});

test("the algorithm is beaten, and the optimum is found by hand", async ({ page }) => {
  await open(page, "view=learn&chapter=waiting");
  const beat = exercise(page, "Beat the algorithm");
  await check(beat, "Not yet. Your plan costs 198");
  await move(beat, "D", "ArrowLeft");
  await check(beat, "Right. You saved");

  await open(page, "view=learn&chapter=beyond");
  const card = exercise(page, "Find the optimum");
  await check(card, saying("Not yet", "there is a cheaper one", "save"));
  await move(card, "D", "ArrowUp");
  await move(card, "A", "ArrowDown", "ArrowLeft");
  await move(card, "B", "ArrowUp");
  await check(card, "Right. Your plan costs 149");
});

test("a check that an edit overtakes is reported, but its remark is not shown", async ({
  page,
}) => {
  await open(page, "view=learn&chapter=order");
  const answers = await record(page);
  const card = exercise(page, "Find the best order");
  const buttons = [button(card, "Check"), button(card, "Swap C and D")];
  const handles = await Promise.all(buttons.map((one) => one.elementHandle()));
  // In one task, so that the core cannot answer between the two.
  await page.evaluate((all) => all.forEach((one) => (one as HTMLElement).click()), handles);
  await expect.poll(answers).toMatchObject([{ exercise: "smith", correct: false }]);
  await expect(card.getByRole("status")).toBeEmpty();
});

test("twelve jobs with awkward ids fit a phone, and 5,000 give way to the seed", async ({
  page,
}) => {
  await open(page, "view=learn&chapter=algorithm&exercises=instance");
  const card = exercise(page, "Give Algorithm 1’s order");
  const marks = await record(page, "marked", card.locator("batchyard-exercise"));
  const ids = ["<b>x</b>", "שלום", "Cold-rolled-coil-for-the-northern-works-0001", ..."DEFGHIJKL"];
  const jobs = ids.map((id, at) => ({ id, transportTime: at === 11 ? 0.5 : 1.25 + at, weight: 2 }));
  await assign(page.locator("batch-yard"), { instance: { capacity: 3, batchTime: 10, jobs } });
  await expect(card.locator("tbody .chip")).toHaveText(ids);
  await check(card, "Swap K and L");
  await card.getByLabel("Place of L").selectOption({ label: "1" });
  await expect(card.getByLabel("Place of L")).toBeFocused();
  await check(card, "Right.");
  await button(exercise(page, "Run Algorithm 1"), "Worked answer").click();
  await expect(page.locator(".worked")).toContainText("(0.5 + 0 + 10/3) / 2 ≈ 1.9167");
  await expectSound(page, "phone");

  const many = Array.from({ length: 5000 }, () => ({ transportTime: 1 }));
  await assign(page.locator("batch-yard"), {
    instance: { capacity: 3, batchTime: 10, jobs: many },
  });
  await expect(card).toContainText(saying("has 5,000 jobs", "the numbers of seed 1"));
  await check(card, "Not yet.");
  expect(await marks()).toMatchObject([{ own: true }, { own: true }, { own: false }]);
});

test("a spoiled exercise shows its worked answer, unless answers are hidden", async ({ page }) => {
  await open(page, "view=learn");
  const card = exercise(page, "Compute a cost");
  await expect(button(card, "Worked answer")).toHaveAttribute("aria-expanded", "false");
  await assign(card.locator("batchyard-exercise"), { spoiled: true });
  await expect(card.locator(".worked")).toContainText("= 225");

  await page.locator("batch-yard").evaluate((yard) => yard.setAttribute("answers", "hidden"));
  await expect(button(card, "Worked answer")).toHaveCount(0);
  await expect(card.locator(".worked")).toHaveCount(0);
  await type(card, "225", "Right.");
});
