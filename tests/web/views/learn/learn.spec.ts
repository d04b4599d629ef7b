import type { Locator, Page } from "@playwright/test";
import { button, expect, expectSound, open, saying, slide, test } from "../../support/teaching.ts";

const exercise = (page: Page, name: string) => page.getByRole("region", { name });

async function check(card: Locator, marking: string | RegExp) {
  await button(card, "Check").click();
  await expect(card.locator("[role=status] > .note")).toContainText(marking);
}

async function type(card: Locator, answer: string, marking: string) {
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

async function recordAnswers(page: Page) {
  await page.evaluate(() => {
    const answers: unknown[] = [];
    Object.assign(window, { answers });
    addEventListener("batchyard-answer", (event) => answers.push((event as CustomEvent).detail));
  });
  return () => page.evaluate("answers");
}

test("chapter 1: the plant runs, the area shrinks, and a cost is marked", async ({ page }) => {
  await open(page, "view=learn");
  const answers = await recordAnswers(page);
  const run = page.locator("batchyard-first-run");
  await expect(run.locator("batchyard-plant [data-job=A]")).toHaveAttribute(
    "data-place",
    "vehicle",
  );
  await page.evaluate("document.querySelector('batch-yard').seek(14)");
  await expect(run.locator("batchyard-plant [data-job=A]")).toHaveAttribute("data-place", "done");

  const area = page.locator("batchyard-cost-area");
  await expect(area).toContainText(saying("Your cost 365"));
  await expect(area).toContainText(saying("Optimum 300"));
  await move(area, "B", "ArrowLeft", "ArrowLeft");
  await expect(area).toContainText(saying("Your cost 360"));

  const card = exercise(page, "Compute a cost");
  await type(card, "many", "Type a number");
  await type(card, "200", "Not yet. That is too low");
  await button(card, "Hint").click();
  await expect(card).toContainText("First find when each job arrives");
  await type(card, "225", "Right.");
  const answer = { exercise: "cost", chapter: "plant", seed: 1, total: 7 };
  expect(await answers()).toEqual([
    { ...answer, correct: false },
    { ...answer, correct: true },
  ]);
  await expect(page.getByRole("link", { name: "1 The plant, solved" })).toBeVisible();
  await button(card, "Worked answer").click();
  await expect(card).toContainText("15 + 54 + 39 + 117 = 225");
  await expectSound(page, "phone");

  await page.getByRole("link", { name: "Next: Order matters" }).click();
  await expect(page.getByRole("heading", { name: "2. Order matters" })).toBeFocused();
  await expect(page.getByRole("heading", { name: "2. Order matters" })).toBeInViewport();
  await expect(page).toHaveURL(/chapter=order/);
  await page.goBack();
  await expect(exercise(page, "Compute a cost")).toBeVisible();
});

test("chapter 2: swaps lead to Smith's order", async ({ page }) => {
  await open(page, "view=learn&chapter=order");
  const figure = page.locator("batchyard-swaps");
  await expect(figure.getByRole("listitem").first()).toHaveText(
    saying("A transport time 6 weight 2 ratio 3"),
  );
  await swap(figure, "AB");
  await expect(figure.getByRole("status")).toContainText(
    saying("saves 4 × 6 = 24", "adds 2 × 2 = 4", "from 146 to 126"),
  );
  await expect(figure.locator(".change")).toHaveText(["+4", "−24"]);
  await swap(figure, "AC", "AD", "CD");
  await expect(figure.getByRole("status")).toContainText(saying("to 95. The ratios now rise"));

  const card = exercise(page, "Find the best order");
  await check(card, "Not yet. That order costs 167");
  await swap(card, "CD", "BD", "AD", "AB");
  await check(card, "Right. That order costs 125");
  await expectSound(page, "laptop");
});

test("chapter 3: Algorithm 1 steps forwards and backwards", async ({ page }) => {
  await open(page, "view=learn&chapter=3");
  const stepper = page.locator("batchyard-stepper");
  const rows = stepper.locator("tbody tr");
  const sentence = stepper.locator(".sentence");
  const line = stepper.locator("[aria-current=step]");
  const step = async (key: string, times: number) => {
    for (let count = 0; count < times; count++) await button(stepper, "Next").press(key);
  };
  await step("Enter", 2);
  await expect(rows.locator(".chip")).toHaveText([..."ABCDE"]);
  await expect(rows.locator("td:nth-child(5)")).toHaveText(["3", "1.6", "6", "2.33", "4"]);
  await step("ArrowRight", 1);
  await expect(line).toContainText("sort the jobs");
  await expect(rows.locator(".chip")).toHaveText([..."BDAEC"]);
  await step("ArrowRight", 4);
  await expect(line).toContainText("start up to");
  await expect(sentence).toContainText(
    saying("At time 12", "takes D A from the queue", "1 job must go on waiting"),
  );
  await expect(stepper.locator("batchyard-plant [data-job=E]")).toHaveAttribute(
    "data-place",
    "waiting",
  );
  await button(stepper, "Back").click();
  await expect(sentence).toContainText(
    saying("At time 2", "D is due at 4, but Algorithm 1 never waits"),
  );
  await expect(stepper.locator("batchyard-plant [data-job=E]")).toHaveAttribute(
    "data-place",
    "holding",
  );
  await stepper.getByRole("slider", { name: "Step" }).press("End");
  await expect(sentence).toContainText("The schedule costs 320");

  const order = exercise(page, "Give Algorithm 1’s order");
  await check(order, "Not yet. Compare the ratios of B and C");
  await swap(order, "BC", "BD");
  await check(order, "Right.");
  await type(exercise(page, "Run Algorithm 1"), "441", "Right.");
  await expectSound(page, "phone");
});

test("chapters 3 and 4 work on the reader's own instance", async ({ page }) => {
  await open(page, "view=learn&chapter=algorithm");
  await button(page, "Mine, from Solve").click();
  const give = (instance: object) =>
    page
      .locator("batch-yard")
      .evaluate((yard, given) => Object.assign(yard, { instance: given }) && null, instance);
  const jobs = [
    { id: "<b>x</b>", transportTime: 0.5, weight: 0 },
    { id: "y", transportTime: 2 },
  ];
  await give({ capacity: 2, batchTime: 3, batchCost: 4, jobs });
  const stepper = page.locator("batchyard-stepper");
  await expect(stepper.locator("tbody .chip")).toHaveText(["<b>x</b>", "y"]);
  await button(stepper, "Next").click();
  await expect(stepper.locator(".sentence")).toContainText("It has no weight, so it goes last.");
  await give({ capacity: 2, batchTime: 3, jobs: [] });
  await expect(stepper.getByRole("alert")).toContainText("has 0 jobs");

  await give({ capacity: 2, batchTime: 3, batchCost: 4, jobs });
  await page.getByRole("link", { name: "4 Within 3" }).click();
  await button(page.locator("batchyard-bounds"), "Mine, from Solve").click();
  await expect(page.locator("batchyard-bounds")).toContainText(
    saying("outside Theorem 2: it has a batch cost"),
  );
});

test("chapter 4: the bounds move, and leave when the theorem does not apply", async ({ page }) => {
  await open(page, "view=learn&chapter=guarantee");
  const figure = page.locator("batchyard-bounds");
  const marks = figure.locator(".mark");
  await expect(marks).toHaveText([
    "Lemma 2 213",
    "Optimum 300",
    "Algorithm 1 320",
    "Bound (21) 585.75",
  ]);
  await expect(figure.locator(".readout > b")).toHaveText(["1.07", "2.75", "2"]);
  const places = await marks.evaluateAll((all) =>
    all.map((mark) => (mark as HTMLElement).offsetLeft),
  );
  expect((places[1] - places[0]) / (places[3] - places[0])).toBeCloseTo(87 / 372.75, 1);

  await slide(figure.getByRole("slider", { name: "Capacity" }), 1);
  await expect(figure.getByRole("status")).toContainText("outside Theorem 2: it has capacity 1");
  await expect(marks).toHaveCount(2);
  await slide(figure.getByRole("slider", { name: "Capacity" }), 4);
  await expect(figure.locator(".claim[data-source=own] .readout > b")).toHaveText("2.5");
  await expect(marks).toHaveCount(4);
  await slide(figure.getByRole("slider", { name: "Vehicles" }), 2);
  await expect(figure.locator(".claim[data-source=own]")).toContainText("does not apply");

  const card = exercise(page, "Work out the guarantee");
  await type(card, "2.8", "Not yet.");
  for (const answer of ["2,79", "78/28"]) await type(card, answer, "Right.");
  await expectSound(page, "laptop");
});

test("chapter 5: the ratio climbs towards 2 − 1/c, and the algorithm is beaten", async ({
  page,
}) => {
  await open(page, "view=learn&chapter=waiting");
  const family = page.locator("batchyard-impatience");
  await expect(family.locator(".mark b")).toHaveText(["1.458", "1.750", "2.500"]);
  await family.getByRole("slider", { name: "Batch time" }).press("End");
  await expect(family.locator(".mark b").first()).toHaveText((7000 / 4012).toFixed(3));

  const challenge = page.locator("batchyard-challenge");
  await challenge.getByRole("slider", { name: "Batch time" }).press("End");
  await expect(challenge.getByRole("status")).toContainText(
    /Your record for this capacity is 1\.[34]/,
  );

  const card = exercise(page, "Beat the algorithm");
  await check(card, "Not yet. Your plan costs 198");
  await move(card, "D", "ArrowLeft");
  await check(card, "Right. You saved");
  await expectSound(page, "phone");
});

test("chapter 6: a price merges batches, and the optimum is found by hand", async ({ page }) => {
  await open(page, "view=learn&chapter=beyond");
  const figure = page.locator("batchyard-fleet");
  const best = figure.locator(".readout").first();
  await expect(best).toContainText(saying("Optimum 659", "150 for 5 batches"));
  await figure.getByRole("slider", { name: "Batch cost" }).press("End");
  await expect(best).toContainText("400 for 2 batches");
  await slide(figure.getByRole("slider", { name: "Vehicles" }), 3);
  await expect(figure.locator("batchyard-plant [data-place=vehicle]")).toHaveCount(3);

  const card = exercise(page, "Find the optimum");
  await check(card, saying("Not yet", "above the best"));
  await move(card, "D", "ArrowUp");
  await move(card, "A", "ArrowDown", "ArrowLeft");
  await move(card, "B", "ArrowUp");
  await check(card, "Right. Your plan costs 149");
  await expectSound(page, "laptop");
});

test("a seed sets the exercise, and a worked answer stops it from scoring", async ({ page }) => {
  await open(page, "view=learn&chapter=plant&seed=6");
  const answers = await recordAnswers(page);
  const card = exercise(page, "Compute a cost");
  await card.getByLabel("Your answer").fill("1");
  await button(page, "New numbers").click();
  await expect(page).toHaveURL(/seed=7/);
  await expect(card.locator("tbody td")).toHaveText([..."82835333"]);
  await expect(card.getByLabel("Your answer")).toHaveValue("");
  await button(card, "Worked answer").click();
  await type(card, await card.locator(".worked p > b").innerText(), "take another seed to score");
  expect(await answers()).toEqual([]);

  await open(page, "view=learn&chapter=nine");
  await expect(page.getByText('There is no chapter "nine"')).toBeVisible();
});

test("a chapter is as it was left after a visit to another view, and still works", async ({
  page,
}) => {
  await open(page, "view=learn&chapter=algorithm");
  const answers = await recordAnswers(page);
  const stepper = page.locator("batchyard-stepper");
  const card = exercise(page, "Run Algorithm 1");
  await button(stepper, "Next").click();
  await card.getByLabel("Your answer").fill("441");
  await button(page, "Solve").click();
  await expect(stepper).toHaveCount(0);
  await button(page, "Learn").click();

  await expect(stepper.locator(".sentence")).toContainText("A takes up 3 + 1");
  await card.getByLabel("Your answer").press("Enter");
  await expect(card.getByRole("status")).toContainText("Right.");
  expect(await answers()).toMatchObject([{ exercise: "algorithm-cost", correct: true }]);
  await stepper.getByRole("slider", { name: "Step" }).press("End");
  await expect(stepper.locator("batchyard-plant [data-place=done]")).toHaveCount(5);
  await button(page, "New numbers").click();
  await expect(card.getByLabel("Your answer")).toHaveValue("");
});

test("a check that an edit overtakes is reported, but its remark is not shown", async ({
  page,
}) => {
  await open(page, "view=learn&chapter=order");
  const answers = await recordAnswers(page);
  const card = exercise(page, "Find the best order");
  const buttons = [button(card, "Check"), button(card, "Swap C and D")];
  const handles = await Promise.all(buttons.map((one) => one.elementHandle()));
  // In one task, so that the core cannot answer between the two.
  await page.evaluate((all) => all.forEach((one) => (one as HTMLElement).click()), handles);
  await expect.poll(answers).toMatchObject([{ exercise: "smith", correct: false }]);
  await expect(card.getByRole("status")).toBeEmpty();
});
