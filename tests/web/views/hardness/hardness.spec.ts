import type { Page } from "@playwright/test";
import { button, expect, expectSound, open, saying, slide, test } from "../../support/teaching.ts";

const tile = (page: Page, number: number) =>
  page.locator("batchyard-triples").getByRole("button", { name: new RegExp(`^${number} `) });

const numbersOf = (page: Page) => page.getByLabel("The numbers");

/** Odd numbers cannot make 100 in threes, which a scheduler cannot see: it must search them all. */
function endlessPuzzle(): string {
  const odd = Array.from({ length: 60 }, (_, index) => [27, 29, 31, 33, 35, 37, 39, 41][index % 8]);
  let surplus = odd.reduce((sum, number) => sum + number) - 2000;
  const numbers = odd.map((number) =>
    surplus > 0 && number > 27 ? ((surplus -= 2), number - 2) : number,
  );
  return numbers.join(" ");
}

test("triples are grouped by keys and by dragging, with cost − Q exact", async ({ page }) => {
  await open(page, "view=hardness");
  const byHand = page.locator("[data-by-hand]");
  const triples = page.getByRole("group", { name: /Triple/ });
  await expect(page.locator(".constants b")).toHaveText(["90,001", "270,103", "1,313,201,350,962"]);
  await expect(page.locator("[data-sum] dd")).toHaveText([
    "354,699,624,498,889,086",
    "145,911,261,218",
    "218,866,891,827",
    "291,822,522,436",
    "354,700,281,099,564,567",
  ]);
  await expect(page.locator("[data-padding] svg").last()).toHaveText(/27.*29.*30.*31/s);
  await expect(page.getByText("Magnified about 27,000 times")).toBeVisible();
  await expect(triples).toContainText(["machine idles for 3", "waits for 3", "waits for 3"]);
  await expect(byHand.locator("dd").last()).toHaveText("1,620,618");
  await expect(byHand).toContainText(saying("cost 2,430,927", "saves only 810,309"));
  await expect(byHand).toContainText("Undecided");
  const width = async (selector: string) =>
    (await triples.first().locator(selector).boundingBox())!.width;
  expect((await width("rect.idles")) / (await width("svg.strip"))).toBeCloseTo(3 / 40, 1);

  await tile(page, 41).press("Enter");
  await tile(page, 38).press("Enter");
  await expect(byHand).toContainText("Yes.");
  await expect(byHand.locator("dd").last()).toHaveText("0");

  // A drag that is called off neither swaps nor picks.
  await tile(page, 35).hover();
  await page.mouse.down();
  await tile(page, 30).hover({ force: true });
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(tile(page, 35)).toHaveAttribute("aria-pressed", "false");

  await tile(page, 35).dragTo(tile(page, 30));
  await expect(triples.first()).toContainText(saying("5 short", "waits for 5"));
  await expect(page).toHaveURL(/&/);
  await expectSound(page, "phone");
  await page.reload();
  await expect(triples.first()).toContainText("5 short");

  await tile(page, 27).dragTo(tile(page, 41));
  await expect(triples.first()).toContainText("9 over");
  await button(page, "Put the short triples first").click();
  await expect(byHand).toContainText("No batch is late");
});

test("the solver decides a yes-instance and a no-instance", async ({ page }) => {
  await open(page, "view=hardness");
  const decider = page.locator("batchyard-decider");
  await slide(page.getByRole("slider", { name: "Triples" }), 4);
  await button(page, "Draw a yes-instance").click();
  await expect(page.getByRole("group", { name: /Triple/ })).toHaveCount(4);
  await button(decider, "Let the solver decide").click();
  await expect(decider.getByRole("status")).toContainText("Yes.");
  const found = (await decider.locator("[data-triple] .chip").allInnerTexts()).map(Number);
  const given = (await numbersOf(page).inputValue()).split(" ").map(Number);
  expect(found.toSorted()).toEqual(given.toSorted());
  for (const at of [0, 3, 6, 9]) expect(found[at] + found[at + 1] + found[at + 2]).toBe(100);
  await button(decider, "Use these triples above").click();
  await expect(page.locator("[data-by-hand]")).toContainText("Yes.");
  await expectSound(page, "laptop");

  await slide(page.getByRole("slider", { name: "Triples" }), 3);
  await button(page, "Draw a no-instance").click();
  await expect(page.getByRole("group", { name: /Triple/ })).toHaveCount(3);
  await expect(decider.getByRole("status")).toHaveText("");
  await button(decider, "Let the solver decide").click();
  await expect(decider.getByRole("status")).toContainText("No.");
  const [, bound, threshold] = (await decider.locator("dd").allInnerTexts()).map((text) =>
    BigInt(text.replaceAll(",", "")),
  );
  expect(bound > threshold).toBe(true);
});

test("bad numbers get their condition, and a stopped search is undecided", async ({ page }) => {
  await open(page, "view=hardness");
  const about = page.locator("#about");
  await expect(page.locator(".constants")).toBeVisible();
  for (const [text, condition] of [
    ["6 7 7 6", "needs 3t numbers"],
    ["6, 7, seven", 'Number 3 is "seven"'],
    ["7 8 5", "above B/4 = 5"],
    ["9000 9000 9000", "smaller numbers"],
  ]) {
    await numbersOf(page).fill(text);
    await expect(about).toContainText(condition);
    await expect(numbersOf(page)).toHaveValue(text);
    await expect(page.locator(".constants b").first()).toHaveText("90,001");
  }

  await numbersOf(page).fill(endlessPuzzle());
  await expect(page.getByRole("group", { name: /Triple/ })).toHaveCount(20);
  const decider = page.locator("batchyard-decider");
  await button(decider, "Let the solver decide").click();
  await button(decider, "Stop").click();
  await expect(decider.getByRole("status")).toContainText("Undecided.");
});

test("on return, a search that was left is gone and a link's numbers show", async ({ page }) => {
  await open(page, "view=hardness");
  const go = (view: string) =>
    button(page.getByRole("navigation", { name: "Views" }), view).click();
  const decider = page.locator("batchyard-decider");
  await numbersOf(page).fill("6 7 7");
  await expect(page.getByRole("group", { name: /Triple/ })).toHaveCount(1);
  await expect(page).toHaveURL(/&/);
  const link = page.url();

  await numbersOf(page).fill(endlessPuzzle());
  await expect(page.getByRole("group", { name: /Triple/ })).toHaveCount(20);
  await button(decider, "Let the solver decide").click();
  await expect(decider.getByRole("status")).toHaveText("Searching…");
  await go("Learn");
  await go("Hardness");
  await expect(button(decider, "Let the solver decide")).toBeVisible();
  await expect(decider.getByRole("status")).toHaveText("");

  await numbersOf(page).fill("6 7");
  await expect(page.locator("#about")).toContainText("needs 3t numbers");
  await go("Learn");
  await page.goto(link);
  await expect(numbersOf(page)).toHaveValue("6 7 7");
  await expect(numbersOf(page)).toHaveAttribute("aria-invalid", "false");
  await expect(page.getByRole("group", { name: /Triple/ })).toHaveCount(1);
});
