import { button, expect, expectSound, open, saying, slide, test } from "../../support/teaching.ts";

async function swap(within, ...pairs: string[]) {
  for (const [left, right] of pairs) await button(within, `Swap ${left} and ${right}`).click();
}

test("chapter 1: the plant runs, and the area shrinks", async ({ page }) => {
  await open(page, "view=learn");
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
  const tile = area.locator('batchyard-board button[data-job="B"]');
  await tile.click();
  for (const key of ["ArrowLeft", "ArrowLeft", "Escape"]) await tile.press(key);
  await expect(area).toContainText(saying("Your cost 360"));
  await expectSound(page, "phone");

  await page.getByRole("link", { name: "Next: Order matters" }).click();
  await expect(page.getByRole("heading", { name: "2. Order matters" })).toBeFocused();
  await expect(page.getByRole("heading", { name: "2. Order matters" })).toBeInViewport();
  await expect(page).toHaveURL(/chapter=order/);
  await page.goBack();
  await expect(area).toBeVisible();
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
  await expect(stepper.locator("batchyard-plant [data-place=holding]")).toHaveCount(5);
  await expect(stepper.locator("batchyard-gantt")).toHaveCount(0);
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
  await page.getByRole("link", { name: "4 Worst case" }).click();
  await button(page.locator("batchyard-bounds"), "Mine, from Solve").click();
  await expect(page.locator("batchyard-bounds")).toContainText(
    saying("no guarantee", "outside Theorem 2: it has a batch cost"),
  );
});

test("chapter 4: a sum is at most twice the larger part, and the tight family nears 2", async ({
  page,
}) => {
  await open(page, "view=learn&chapter=guarantee");
  const proof = page.locator("batchyard-why-two");
  // A, of weight 6, goes first and arrives at 9. The optimum starts with C, which arrives at 1.
  await expect(proof.locator(".bars").first()).toContainText(saying("A w 6 14 ≤ 9 + 5"));
  await expect(proof.locator(".bars").last()).toContainText(saying("C w 2 6 ≥ 1 and 5"));
  await expect(proof.locator("th")).toHaveText(["310", "≤ 382", "≤ 430", "≤ 2 × 250", "≤ 2 × 265"]);
  await proof.getByRole("slider", { name: "Batch time" }).press("End");
  await expect(proof.locator("th").first()).not.toHaveText("310");
  const chain = (await proof.locator("th").allInnerTexts()).map(
    (text) => Number(/\d+$/.exec(text)) * (text.includes("×") ? 2 : 1),
  );
  expect(chain).toEqual(chain.toSorted((a, b) => a - b));

  const family = page.locator("batchyard-tight-family");
  await expect(family.locator(".mark b")).toHaveText((696 / 432).toFixed(3));
  await expect(family.locator("batchyard-plant")).toHaveCount(2);
  await family.getByRole("slider", { name: "Long jobs" }).press("End");
  await expect(family).toContainText("6,400 instant jobs");
  await expect(family.locator(".mark b")).toHaveText(/^1\.9[6-9]/);
});

test("chapter 4: the paper's bounds move, and leave when its theorem does not apply", async ({
  page,
}) => {
  await open(page, "view=learn&chapter=guarantee");
  const figure = page.locator("batchyard-bounds");
  const marks = figure.locator(".mark");
  await expect(marks).toHaveText(["Floor 213", "Optimum 300", "Algorithm 1 320", "Ceiling 585.75"]);
  await expect(figure.locator(".readout > b")).toHaveText(["1.07", "2.75", "2"]);
  const places = await marks.evaluateAll((all) =>
    all.map((mark) => (mark as HTMLElement).offsetLeft),
  );
  expect((places[1] - places[0]) / (places[3] - places[0])).toBeCloseTo(87 / 372.75, 1);

  await slide(figure.getByRole("slider", { name: "Capacity" }), 1);
  await expect(figure.getByRole("status")).toContainText("outside Theorem 2: it has capacity 1");
  await expect(marks).toHaveCount(2);
  await slide(figure.getByRole("slider", { name: "Capacity" }), 4);
  await expect(figure.locator(".claim[data-source=own] .readout > b")).toHaveText("2");
  await expect(marks).toHaveCount(4);
  await expectSound(page, "laptop");
});

test("chapter 5: the ratio climbs towards 2 − 1/c, and waiting pays up to a point", async ({
  page,
}) => {
  await open(page, "view=learn&chapter=waiting");
  const family = page.locator("batchyard-impatience");
  await expect(family.locator(".mark b")).toHaveText(["1.458", "1.750"]);
  await family.getByRole("slider", { name: "Batch time" }).press("End");
  await expect(family.locator(".mark b").first()).toHaveText((7000 / 4012).toFixed(3));

  const challenge = page.locator("batchyard-wait-or-go");
  const [verdict, late] = [challenge.locator(".note"), challenge.getByLabel("B is late by")];
  await expect(verdict).toHaveText(saying("adds 2 to", "takes 11 off", "Waiting pays."));
  // The chapter's formula: 12 × 1/(2 + 1), and then 12 × 6/(2 + 6).
  await slide(late, 4);
  await expect(verdict).toContainText("tipping point");
  await slide(late, 9);
  await expect(verdict).toContainText("Starting at once is cheaper.");
  await slide(challenge.getByLabel("B’s weight"), 6);
  await expect(verdict).toContainText("tipping point");
  await expectSound(page, "phone");
});

test("chapter 6: a price merges batches, which Rebatched notices", async ({ page }) => {
  await open(page, "view=learn&chapter=beyond");
  const figure = page.locator("batchyard-fleet");
  const best = figure.locator(".readout").first();
  await expect(best).toContainText(saying("Optimum 659", "150 for 5 batches"));
  await figure.getByRole("slider", { name: "Batch cost" }).press("End");
  await expect(best).toContainText("400 for 2 batches");
  await expect(figure).toContainText(saying("Algorithm 1", "6 batches", "Rebatched", "2 batches"));
  await slide(figure.getByRole("slider", { name: "Vehicles" }), 3);
  await expect(figure.locator("batchyard-plant [data-place=vehicle]")).toHaveCount(3);
  await expectSound(page, "laptop");
});

test("a chapter that does not exist is named", async ({ page }) => {
  await open(page, "view=learn&chapter=nine");
  await expect(page.getByText('There is no chapter "nine"')).toBeVisible();
});

test("a chapter is as it was left after a visit to another view, and still works", async ({
  page,
}) => {
  await open(page, "view=learn&chapter=algorithm");
  const stepper = page.locator("batchyard-stepper");
  const card = page.getByRole("region", { name: "Run Algorithm 1" });
  await button(stepper, "Next").click();
  await card.getByLabel("Your answer").fill("441");
  await button(page, "Solve").click();
  await expect(stepper).toHaveCount(0);
  await button(page, "Learn").click();

  await expect(stepper.locator(".sentence")).toContainText("A takes up 3 + 1");
  await card.getByLabel("Your answer").press("Enter");
  await expect(card.getByRole("status")).toContainText("Right.");
  await stepper.getByRole("slider", { name: "Step" }).press("End");
  await expect(stepper.locator("batchyard-plant [data-place=done]")).toHaveCount(5);
  await button(page, "New numbers").click();
  await expect(card.getByLabel("Your answer")).toHaveValue("");
});
