import type { Page } from "@playwright/test";
import { instanceIn } from "../../support/hosts.ts";
import { button, cell, picker } from "../../support/solve.ts";
import { expect, open, test } from "../../support/teaching.ts";

async function press(page: Page, keys: string) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

const jobs = (page: Page) =>
  expect.poll(async () =>
    (await instanceIn(page)).jobs
      .map((job) => `${job.id}:${job.transportTime},${job.weight}`)
      .join(" "),
  );

async function startEmpty(page: Page) {
  await open(page, "example=waiting");
  await picker(page).selectOption("blank");
  await button(page, "Add job").click();
}

test("jobs are typed as in a spreadsheet, and the last Enter adds none", async ({ page }) => {
  await startEmpty(page);
  await press(page, "4 Tab 5 Enter 2 Tab 3 Enter 6 Tab 1 Enter Enter");
  await expect(cell(page, "Transport time of a new job")).toBeFocused();
  await jobs(page).toBe("A:4,5 B:2,3 C:6,1");

  // From the id, with a slip that Shift+Tab mends.
  await press(page, "ArrowLeft X Tab 7 Tab Shift+Tab 8 Tab 9 Enter");
  await expect(cell(page, "Id of a new job")).toBeFocused();
  await jobs(page).toBe("A:4,5 B:2,3 C:6,1 X:8,9");

  // A click selects the cell, a Tab too many skips no row, and an arrow too many removes nothing.
  await cell(page, "Transport time of job A").click();
  await press(page, "1 Tab 2 Tab Enter 3 ArrowRight 4 ArrowRight Enter");
  await expect(cell(page, "Weight of job C")).toBeFocused();
  await press(page, "F2 0 ArrowLeft 2 Tab Tab 5 5 Escape");
  await jobs(page).toBe("A:1,2 B:3,4 C:6,120 X:8,9");

  // Escape takes back a job that was begun in the blank row, and then the row.
  await press(page, "Enter 3 Escape Escape");
  await expect(cell(page, "Transport time of job X")).toBeFocused();
  await expect(page.locator("batchyard-jobs tbody tr")).toHaveCount(4);
});

test("a removal says so and can be undone, by keys alone", async ({ page }) => {
  await startEmpty(page);
  await press(page, "4 Tab 5 Enter 2 Tab 3 Tab");
  await expect(button(page, "Add job")).toBeFocused();
  await press(page, "Enter ControlOrMeta+Z");
  await expect(cell(page, "Transport time of job B")).toBeFocused();

  await press(page, "ArrowUp ArrowRight ArrowRight Space");
  const notice = page.locator("batchyard-jobs [role=status]");
  await expect(notice).toContainText("Removed job A.");
  await jobs(page).toBe("B:2,3");
  await press(page, "Tab Enter");
  await jobs(page).toBe("A:4,5 B:2,3");
  await expect(notice).toHaveText("");

  // The offer goes with the next edit, which it would undo instead.
  await button(page, "Remove job B").click();
  await expect(notice).toContainText("Removed job B.");
  await cell(page, "Weight of job A").fill("6");
  await expect(notice).toHaveText("");
});

test("in a long table, Tab goes on to the next row for someone who types", async ({ page }) => {
  await open(page, "example=thousand-jobs&algorithm=fifo");
  await cell(page, "Weight of job J1").focus();
  await press(page, "7 Tab");
  await expect(cell(page, "Id of job 2")).toBeFocused();
  await press(page, "Tab Tab Tab");
  await expect(button(page, "Add job")).toBeFocused();
});

test("Enter returns to the id after a run that went back for it", async ({ page }) => {
  await startEmpty(page);
  await press(page, "Shift+Tab R Tab 4 Tab 3 Enter S Tab 2 Tab 5 Enter");
  await jobs(page).toBe("R:4,3 S:2,5");
});

test("a double click removes one job, whatever then comes under the pointer", async ({ page }) => {
  await startEmpty(page);
  await press(page, "4 Tab 5 Enter 2 Tab 3 Enter 6 Tab 1 Enter 7 Tab 8");
  await button(page, "Remove job D").dblclick();
  await jobs(page).toBe("A:4,5 B:2,3 C:6,1");
  await button(page, "Remove job A").dblclick();
  await jobs(page).toBe("B:2,3 C:6,1");
});

test("a Tab that arrives as a character moves on as the key does", async ({ page }) => {
  await startEmpty(page);
  await page.getByLabel("Transport time of job").first().click();
  await page.keyboard.insertText("\t");
  await expect(page.getByLabel("Weight of job").first()).toBeFocused();
});
