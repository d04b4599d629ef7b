import type { Page } from "@playwright/test";
import { loader, test as hosted } from "../support/hosts.ts";
import { button, expect, open, test } from "../support/teaching.ts";

/** Runs in the page. What shows, in every shadow root. */
function survey() {
  const within = (root: ParentNode): Element[] =>
    Array.from(root.querySelectorAll("*")).flatMap((element) => [
      element,
      ...(element.shadowRoot ? within(element.shadowRoot) : []),
    ]);
  const shown = within(document).filter((element) => element.checkVisibility());
  const all = (selector: string) => shown.filter((element) => element.matches(selector));
  const drawings = all("svg[role=img][viewBox]").map((svg) =>
    (svg as SVGSVGElement).getScreenCTM()!,
  );
  return {
    ink: getComputedStyle(all(".frame")[0]).color,
    rows: [all(".handout .chip").length, all("tr[data-job]").length],
    cutOff: all(".scroller, [data-scrolls]").filter(
      (box) => box.scrollHeight > box.clientHeight + 2 || box.scrollWidth > box.clientWidth + 2,
    ).length,
    controls: all("nav, [type=range], button:not([data-colour], [aria-pressed=true], .score)").map(
      (control) => control.outerHTML,
    ),
    drawings: drawings.length,
    misdrawn: drawings.filter(({ a, d }) => Math.abs(a / d - 1) > 0.01 || a < 0.75 || a > 1.15)
      .length,
    // Firefox leaves out the text of a drawing that is printed within one.
    containers: shown.filter((box) => getComputedStyle(box).containerType !== "normal").length,
    gliding: all("[data-glide]").filter((row) => getComputedStyle(row).translate !== "none").length,
    unprinted: all("[data-unprinted]").map((note) => note.textContent),
  };
}

/** Prints, and surveys the page while it has the paper's layout. */
async function printed(page: Page, format = "A4"): Promise<ReturnType<typeof survey>> {
  await page.evaluate(`(window.paper = matchMedia("print")).onchange = ({ matches }) => {
    if (matches) window.surveyed = (${String(survey)})();
  }`);
  await page.pdf({ format });
  return page.evaluate("window.surveyed");
}

const CLEAN = {
  ink: "rgb(31, 41, 51)",
  cutOff: 0,
  controls: [],
  misdrawn: 0,
  gliding: 0,
  containers: 0,
  unprinted: [],
};

const give = (page: Page, count: number) =>
  page.locator("batch-yard").evaluate((yard, length) => {
    const jobs = Array.from({ length }, (_, at) => ({ id: `W${at}`, transportTime: 1 + (at % 7) }));
    Object.assign(yard, { instance: { capacity: 4, batchTime: 30, jobs } });
  }, count);

test("Solve prints every row, light and undistorted, and is then as it was", async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, "theme=dark&algorithm=manual&compare=paper");
  await give(page, 150);
  await expect(page.locator("batchyard-schedule table")).toHaveAttribute("aria-rowcount", "152");
  const box = page.locator("batchyard-schedule .scroller");
  await box.evaluate((scroller) => (scroller.scrollTop = 2000));
  const chart = page.locator("batchyard-gantt .canvas");
  const before = await chart.getAttribute("viewBox");

  expect(await printed(page)).toEqual({ ...CLEAN, rows: [150, 150], drawings: 4 });
  await expect(chart).toHaveAttribute("viewBox", before!);
  expect(await box.evaluate((scroller) => scroller.scrollTop)).toBe(2000);
  expect(await box.locator("tr[data-job]").count()).toBeLessThan(50);
});

test("the rows are drawn before a script's print() returns", async ({ page }) => {
  await open(page, "algorithm=fifo");
  await give(page, 150);
  const table = page.locator("batchyard-schedule table");
  await expect(table).toHaveAttribute("aria-rowcount", "152");
  const rows = await table.evaluate((element) => {
    dispatchEvent(new Event("beforeprint"));
    return element.querySelectorAll("tr[data-job]").length;
  });
  expect(rows).toBe(150);
});

test("a table too long to print says where it stops", async ({ page }) => {
  await open(page, "algorithm=fifo&panels=schedule");
  await give(page, 5001);
  await expect(page.locator("batchyard-schedule table")).toHaveAttribute("aria-rowcount", "5003");
  const note = await page.locator("batchyard-schedule").evaluate(({ shadowRoot }) => {
    dispatchEvent(new Event("beforeprint"));
    const text = shadowRoot?.querySelector("[data-unprinted]")?.textContent;
    dispatchEvent(new Event("afterprint"));
    return text;
  });
  expect(note).toContain("first 5,000 of 5,001 jobs");
});

test("the teaching views print cleanly from a dark phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "no-preference" });
  for (const [fragment, last] of [
    ["chapter=1", "batchyard-curve"],
    ["chapter=3", "batchyard-plant"],
    ["chapter=5", "batchyard-board"],
    ["view=hardness", "batchyard-gantt"],
    ["view=experiment&autoplay=false", "batchyard-scatter"],
  ]) {
    await open(page, fragment);
    await expect(page.locator(last).first()).toBeVisible();
    const { drawings, ...rest } = await printed(page, "Letter");
    expect(rest, fragment).toMatchObject(CLEAN);
    expect(drawings, fragment).toBeGreaterThan(0);
  }
  await expect(button(page, "Zoom in")).toBeVisible();
});

hosted("an embedded element prints as a handout within its page", async ({ page, site, host }) => {
  const element = `<batch-yard panels="plant controls chart schedule" presentation></batch-yard>`;
  await page.goto(await host(`<main style="color-scheme: dark">${element}</main>${loader(site)}`));
  await expect(page.locator("batchyard-schedule")).toBeVisible();
  expect(await printed(page)).toEqual({ ...CLEAN, rows: [0, 7], drawings: 2 });
});

test("paper has no selected job, and blanks for an order that is not yet given", async ({
  page,
}) => {
  await open(page, "");
  await page.locator("batchyard-schedule tr[data-job]").first().click();
  const lit = page.locator("batchyard-plant [data-lit]");
  await expect(lit).toHaveCount(1);
  await page.emulateMedia({ media: "print" });
  await expect(lit).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });
  await expect(lit).toHaveCount(1);

  await open(page, "chapter=3");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".blanks span:visible")).toHaveCount(4);
  await expect(page.locator("batchyard-order-row")).toBeHidden();
});
