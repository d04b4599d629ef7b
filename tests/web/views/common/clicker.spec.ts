import { expect, type Page } from "@playwright/test";
import { costIn, test } from "../../support/hosts.ts";
import { openOffline } from "../../support/page.ts";
import { button, scrubber } from "../../support/solve.ts";

test.use({ reducedMotion: "reduce" });

async function pressUntil(page: Page, key: string, done: () => Promise<boolean>) {
  for (let presses = 0; !(await done()); presses++) {
    expect(presses).toBeLessThan(40);
    await page.keyboard.press(key);
  }
}

test("a clicker steps a framed figure, and then moves the deck on", async ({
  page,
  site,
  host,
}) => {
  const frame = `<iframe src="${site}#example=waiting&panels=controls,chart" width="900" height="600"></iframe>`;
  await page.goto(
    await host(`<link rel="stylesheet" href="reveal.js/dist/reveal.css">
      <div class="reveal"><div class="slides">
        <section>${frame}</section><section>Next</section><section>Last</section>
      </div></div>
      <script src="reveal.js/dist/reveal.js"></script>
      <script>Reveal.initialize({ transition: "none" })</script>`),
  );
  const figure = page.frameLocator("iframe");
  const slide = () => expect.poll(() => page.evaluate(() => window.Reveal.getIndices().h));
  await expect(costIn(figure)).toHaveText("720");
  await costIn(figure).click();
  await page.keyboard.press("PageDown");
  await expect(scrubber(figure)).not.toHaveValue("0");

  const speed = figure.getByRole("combobox", { name: "Speed" });
  await speed.press("PageUp");
  await expect(scrubber(figure)).toHaveValue("0");
  await expect(speed).toHaveValue("1");

  await scrubber(figure).press("End");
  await slide().toBe(0);
  await page.keyboard.press("PageDown");
  await slide().toBe(1);
  await page.keyboard.press("PageDown");
  await slide().toBe(2);
});

async function present(page: Page, count: number) {
  await openOffline(page, "#algorithm=fifo&compare=paper");
  await page.locator("batch-yard").evaluate((yard, length) => {
    const jobs = Array.from({ length }, (_, at) => ({ id: `W${at + 1}`, transportTime: 1 }));
    Object.assign(yard, { instance: { capacity: 4, batchTime: 3, jobs } });
  }, count);
  await expect(page.locator("batchyard-schedule tr[data-job]")).toHaveCount(count);
  await button(page, "Present").click();
  await expect(page.locator("batch-yard:fullscreen")).toBeVisible();
  await scrubber(page).press("End");
}

/** The jobs of the schedule that are on the screen, and that nothing covers. */
const legibleJobs = (page: Page) =>
  page.locator("batchyard-schedule").evaluate(({ shadowRoot }) =>
    Array.from(shadowRoot!.querySelectorAll(".chip")).flatMap((chip) => {
      const { x, y, height } = chip.getBoundingClientRect();
      return shadowRoot!.elementFromPoint(x + 5, y + height / 2) === chip ? chip.textContent : [];
    }),
  );

for (const count of [14, 45]) {
  test(`it shows all ${count} rows of a schedule, and then the whole stage again`, async ({
    page,
  }) => {
    await present(page, count);
    const note = page.locator("batchyard-schedule .overflow-note");
    await expect(note).toHaveText(count > 30 ? [/Jobs 1–11 of 45/] : []);
    const seen = new Set<string>();
    await pressUntil(page, "PageDown", async () => {
      for (const job of await legibleJobs(page)) seen.add(job);
      return seen.size === count;
    });
    await expect(note).toHaveText(count > 30 ? [/Jobs 35–45 of 45/] : []);

    // A click in the table does not take the keys from the clicker.
    await page.locator("batchyard-schedule tfoot td").last().click();
    const end = await scrubber(page).inputValue();
    await pressUntil(page, "PageUp", async () => (await scrubber(page).inputValue()) !== end);
    await expect(page.locator(".scores")).toBeInViewport({ ratio: 1 });
    await expect(page.locator("batchyard-stage")).toBeInViewport({ ratio: 1 });
  });
}

test("in a presentation it goes through every step of the stepper, and on to the next chapter", async ({
  page,
}) => {
  await openOffline(page, "#chapter=3");
  const slider = page.getByRole("slider", { name: "Step" });
  const last = Number(await slider.getAttribute("max"));
  // For a reader the key scrolls, until the stepper has the focus.
  await page.keyboard.press("PageDown");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expect(slider).toHaveValue("0");
  await page.locator("batchyard-stepper .sentence").click();
  await page.keyboard.press("PageDown");
  await expect(slider).toHaveValue("1");
  await slider.press("PageUp");
  await expect(slider).toHaveValue("0");

  await button(page, "Present").click();
  await expect(page.locator("batch-yard:fullscreen")).toBeVisible();
  const seen = new Set<string>();
  await pressUntil(page, "PageDown", async () => {
    seen.add(await slider.inputValue());
    return seen.has(String(last));
  });
  expect(seen.size).toBe(last + 1);
  await expect(page.locator("batchyard-stepper .sentence")).toBeInViewport();

  const shows = (title: string) => () => page.getByRole("heading", { name: title }).isVisible();
  await pressUntil(page, "PageDown", shows("How bad can it get?"));
  await expect(page.getByRole("heading", { name: "How bad can it get?" })).toBeInViewport();
  await pressUntil(page, "PageUp", shows("Algorithm 1, step by step"));
});
