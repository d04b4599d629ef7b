import { expect } from "@playwright/test";
import { costIn, moves, recipe, recipeNames, test } from "../support/hosts.ts";
import { watch } from "../support/page.ts";
import { button, field, scrubber } from "../support/solve.ts";

// Real scrollbars take width, which is how a resize loop starts.
test.use({
  launchOptions: async ({ launchOptions }, use) =>
    use({ ...launchOptions, ignoreDefaultArgs: ["--hide-scrollbars"] }),
});

const frameIn = (page) => page.frameLocator("iframe");
const resizer = (site) => recipe("A frame that fits", site).replace(/<iframe[^]*/, "");

/** By how many pixels the frame is taller than its content. */
const slack = (page) =>
  expect.poll(() =>
    frameIn(page)
      .locator("html")
      .evaluate((root) => innerHeight - Math.ceil(root.getBoundingClientRect().height)),
  );

test("each recipe of the guide shows its schedule", async ({ page, site, host }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const costs = {
    "Plain HTML": "720",
    "Your own instance": "75",
    Moodle: "720",
    Quarto: "720",
    Sphinx: "720",
    "Material for MkDocs": "75",
  };
  const testedBelow = ["A frame that fits", "Canvas", "reveal.js"];
  expect([...Object.keys(costs), ...testedBelow].sort()).toEqual([...recipeNames].sort());
  const seen = watch(page);
  for (const [name, cost] of Object.entries(costs)) {
    const snippet = recipe(name, site);
    await page.goto(await host(`<div style="width: 800px">${snippet}</div>`));
    const scope = snippet.includes("<iframe") ? frameIn(page) : page;
    await expect(costIn(scope), name).toHaveText(cost);
    await expect(scope.locator("batchyard-gantt")).toBeVisible();
    await expect(scope.locator(".header, [data-message]")).toHaveCount(0);
    if (scope !== page) await slack(page).toBeGreaterThanOrEqual(0);
  }
  expect(seen.errors).toEqual([]);
});

test("a frame grows and shrinks with its content, and leaves the host's history alone", async ({
  page,
  site,
  host,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(await host(resizer(site) + recipe("Canvas", site)));
  await expect(frameIn(page).getByLabel("Your answer")).toBeVisible();
  await slack(page).toBe(0);

  await page.goto(await host(recipe("A frame that fits", site)));
  const frame = frameIn(page);
  await expect(costIn(frame)).toHaveText("720");
  await slack(page).toBe(0);
  const height = async () => Number(await page.locator("iframe").getAttribute("height"));
  const [first, entries] = [await height(), await page.evaluate(() => history.length)];
  await button(frame, "Learn").click();
  await expect.poll(height).toBeGreaterThan(first);
  await button(frame, "Solve").click();
  await expect.poll(height).toBe(first);
  expect(await page.evaluate(() => [history.length, location.hash])).toEqual([entries, ""]);
});

test("content that a scrollbar shortens starts no resize loop", async ({ page, site, host }) => {
  await page.goto(
    await host(recipe("A frame that fits", site).replace("waiting", "waiting&panels=")),
  );
  await expect(costIn(frameIn(page))).toHaveText("720");
  await slack(page).toBe(0);
  await page.evaluate(() => {
    window.asked = [];
    addEventListener("message", ({ data }) => window.asked.push(data.height));
  });
  const yard = frameIn(page).locator("batch-yard");
  const scrollbar = await yard.evaluate((yard) => {
    // Too tall for the frame as it is, until the scrollbar narrows it.
    yard.style.aspectRatio = "3";
    return innerWidth - document.documentElement.clientWidth;
  });
  expect(scrollbar).toBeGreaterThan(0);
  await yard.evaluate(async () => {
    for (let frame = 0; frame < 40; frame++) await new Promise(requestAnimationFrame);
  });
  await slack(page).toBe(0);
  const asked = await page.evaluate(() => window.asked);
  expect(asked.length).toBeLessThanOrEqual(2);
});

test("in a sandbox it solves, edits, shares and offers a file's text", async ({
  page,
  site,
  host,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const seen = watch(page);
  const sandbox = `<iframe sandbox="allow-scripts" src="${site}#example=waiting" width="1200" height="680"></iframe>`;
  await page.goto(await host(sandbox));
  const frame = frameIn(page);
  await expect(costIn(frame)).toHaveText("720");
  await field(frame, "batchTime").press("ArrowUp");
  await expect(costIn(frame)).toHaveText("738");
  expect(seen.errors).toEqual([]);

  await button(frame, "Save").click();
  await frame.getByRole("menuitem", { name: "Instance as JSON" }).click();
  expect(JSON.parse(await frame.getByLabel("Text to copy").inputValue()).jobs).toHaveLength(4);
  await page.keyboard.press("Escape");
  await button(frame, "Share").click();
  await button(frame, "Copy").click();
  await expect(frame.getByText(/^Copied|text is selected/)).toBeVisible();
  await page.goto(await frame.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(costIn(page)).toHaveText("738");
});

const deck = (slides) => `<link rel="stylesheet" href="reveal.js/dist/reveal.css">
  <div class="reveal"><div class="slides">${slides}<section>The end</section></div></div>
  <script src="reveal.js/dist/reveal.js"></script>
  <script>Reveal.initialize({ transition: "none" })</script>`;

test("in a reveal.js deck it plays only on its slide, and keeps its keys from the deck", async ({
  page,
  site,
  host,
}) => {
  const seen = watch(page);
  await page.setViewportSize({ width: 1000, height: 600 });
  await page.goto(await host(deck(recipe("reveal.js", site))));
  const slide = () => page.evaluate(() => window.Reveal.getIndices().h);
  const yard = page.locator("batch-yard");
  await moves(yard, page).toBe(true);
  await expect(yard.locator(".frame")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("ArrowRight");
  expect(await slide()).toBe(1);
  await expect(costIn(frameIn(page))).toHaveText("3,780");
  await moves(yard, page).toBe(false);
  await page.keyboard.press("ArrowLeft");
  await moves(yard, page).toBe(true);

  await costIn(yard).click();
  await page.keyboard.press("Space");
  await expect(button(yard, "Play")).toBeVisible();
  await scrubber(yard).fill("0");
  await page.keyboard.press("ArrowRight");
  await expect(scrubber(yard)).not.toHaveValue("0");
  await button(yard, "Play").press("Space");
  await expect(button(yard, "Pause")).toBeVisible();
  expect(await slide()).toBe(0);
  await page.mouse.click(5, 5);
  await page.keyboard.press("Space");
  expect(await slide()).toBe(1);
  expect(seen.errors).toEqual([]);
});

test("a frame that stays loaded in a deck obeys slide:stop and slide:start", async ({
  page,
  site,
  host,
}) => {
  const frame = `<iframe src="${site}#example=waiting&panels=plant" width="900" height="500"></iframe>`;
  await page.goto(await host(deck(`<section>${frame}</section>`)));
  const time = () =>
    frameIn(page)
      .locator("batchyard-stage")
      .evaluate((stage) => stage.clock.time);
  await moves(frameIn(page), page).toBe(true);
  await page.keyboard.press("ArrowRight");
  await moves(frameIn(page), page).toBe(false);
  const stoppedAt = await time();
  await page.keyboard.press("ArrowLeft");
  await moves(frameIn(page), page).toBe(true);
  expect(await time()).toBeGreaterThan(stoppedAt);

  // A browser may itself stop the frames of a hidden slide, so the message is also tried alone.
  await page.evaluate(() => frames[0].postMessage("slide:stop", "*"));
  await moves(frameIn(page), page).toBe(false);
});
