import { line } from "./support/instances.ts";
import { centre, expect, test } from "./support/stage.ts";

test("keys step through the events, are announced, and never reach the host page", async ({
  page,
  stage,
}) => {
  await stage.show(line);
  await page.evaluate(() => {
    window.heard = [];
    document.addEventListener("keydown", (event) => heard.push(event.key));
  });
  await page.keyboard.press("ArrowRight");
  expect(await stage.time()).toBe(0);
  const announcement = page.locator("batchyard-player [aria-live]");
  await expect(announcement).toBeEmpty();

  await stage.slider.focus();
  for (const time of [2, 4, 7]) {
    await page.keyboard.press("ArrowRight");
    expect(await stage.time()).toBe(time);
  }
  await expect(announcement).toHaveText("At 7: B arrives; the machine is busy until 12.");
  await page.keyboard.press("End");
  await expect(page.locator("[data-narration]")).toContainText("at a cost of 244");
  await stage.button("Previous event").press("Space");
  expect(await stage.time()).toBe(22);
  await page.keyboard.press("Home");
  await stage.slider.press("Space");
  await expect.poll(stage.time).toBeGreaterThan(0);
  await page.getByRole("combobox", { name: "Speed" }).press("ArrowDown");
  expect(await page.evaluate(() => [host.clock.speed, heard])).toEqual([2, ["ArrowRight"]]);

  for (const key of ["Home", "Shift+ArrowRight", "Shift+PageDown"]) await stage.slider.press(key);
  expect(await stage.time()).toBeCloseTo(6.4);
});

test("no frame is asked for while paused or off screen", async ({ page, stage }) => {
  await stage.show(line);
  const framesAsked = () =>
    page.evaluate(async () => {
      const ask = window.requestAnimationFrame;
      for (let frame = 0; frame < 3; frame++) await new Promise(ask);
      let asked = 0;
      window.requestAnimationFrame = (callback) => (asked++, ask(callback));
      for (let frame = 0; frame < 4; frame++) await new Promise(ask);
      window.requestAnimationFrame = ask;
      return asked;
    });
  await page.getByRole("combobox", { name: "Speed" }).selectOption("0.25");
  await stage.button("Play").click();
  expect(await framesAsked()).toBeGreaterThan(0);

  await page.evaluate(() => (document.body.style.paddingTop = "3000px"));
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(framesAsked).toBe(0);
  const held = await stage.time();
  await stage.plant.scrollIntoViewIfNeeded();
  await expect.poll(stage.time).toBeGreaterThan(held);

  await stage.button("Pause").click();
  await expect.poll(framesAsked).toBe(0);
});

test("under reduced motion nothing starts unasked, and playing goes from event to event", async ({
  page,
  stage,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await stage.show(line);
  const started = await page.evaluate(() => {
    window.times = new Set();
    host.clock.subscribe(() => times.add(host.clock.time));
    host.clock.speed = 12;
    host.clock.autoplay();
    return host.clock.playing;
  });
  expect(started).toBe(false);
  await stage.button("Play").click();
  await expect.poll(stage.time).toBe(32);
  await expect(stage.button("Play")).toBeVisible();
  const times = await page.evaluate(() => [...times]);
  expect(times.length).toBeGreaterThan(3);
  expect([0, 2, 4, 7, 9, 12, 13, 15, 20, 22, 32]).toEqual(expect.arrayContaining(times));
});

test("the chart seeks, zooms and pans, and the curve follows", async ({ page, stage }) => {
  await stage.show(line);
  const { y } = await centre(stage.gantt.locator("[data-axis]"));
  await page.mouse.click(await stage.xOf(16, 32), y);
  expect(await stage.time()).toBeCloseTo(16, 1);

  // Twice the size about t = 16 shows 8 to 24.
  await stage.button("Zoom in").click();
  expect(await stage.spanOf(stage.bar("C", "trip"), 16)).toEqual([1, 5]);
  expect(await stage.spanOf(stage.curve.locator('[data-job="B"] rect'), 16)).toEqual([0, 14]);
  await page.keyboard.press("+");
  await page.keyboard.press("-");
  expect(await stage.spanOf(stage.bar("C", "trip"), 16)).toEqual([1, 5]);

  await page.mouse.move(await stage.xOf(4, 16), y);
  await page.mouse.down();
  await page.mouse.move(await stage.xOf(7, 16), y, { steps: 3 });
  await page.mouse.up();
  expect(await stage.spanOf(stage.bar("C", "trip"), 16)).toEqual([4, 8]);
  expect(await stage.time()).toBeCloseTo(16, 1);

  await stage.button("Show the whole schedule").click();
  await page.mouse.move(await stage.xOf(9, 32), y);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await expect.poll(() => stage.spanOf(stage.bar("C", "trip"), 32)).toEqual([9, 15.6]);
});

test("10,000 jobs are drawn as piles and merged bars, and any one can still be found", async ({
  page,
  stage,
}) => {
  await stage.show(
    { jobs: 10_000, seed: 1 },
    { panels: ["plant", "player", "chart", "curve", "table"] },
  );
  await page.evaluate(() => host.clock.seek(host.clock.duration / 2));
  const counted = (locator) =>
    locator.evaluateAll((all) =>
      all.reduce((total, { dataset }) => total + Number(dataset.count ?? 1), 0),
    );
  expect(await counted(stage.plant.locator("[data-job], [data-pile]"))).toBe(10_000);
  expect(await counted(stage.gantt.locator('[data-lane="machine"] [data-kind="merged"]'))).toBe(
    10_000,
  );
  expect(await page.locator("batchyard-stage *").count()).toBeLessThan(2000);

  const table = page.locator("batchyard-schedule");
  await table.getByRole("group").press("End");
  const last = table.locator('tr[aria-rowindex="10001"]');
  await last.click();
  const id = await last.getAttribute("data-job");
  await expect(stage.crate(id)).toHaveAttribute("data-place", /holding|waiting/);

  await stage.slider.press("End");
  await stage.button("Zoom in").click({ clickCount: 10 });
  await expect(stage.gantt.locator(`[data-job="${id}"][data-kind="run"]`)).toBeVisible();
  await expect(stage.gantt.locator('[data-kind="wait"]').first()).toBeAttached();
});
