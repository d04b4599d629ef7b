import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { otherBrowsers } from "../support/browsers.ts";
import { recipe, test } from "../support/hosts.ts";
import { offlineUrl } from "../support/page.ts";
import { visitorOf } from "../support/visitor.ts";

/** What the page's first element shows. */
function look() {
  const inside = (node, selector) => node?.shadowRoot?.querySelector(selector);
  const view = inside(document.querySelector("batch-yard"), "batchyard-solve");
  const stage = inside(view, "batchyard-stage");
  const bar = inside(inside(stage, "batchyard-gantt"), "[data-job]");
  return {
    cost: inside(view, "[data-measure=cost]")?.textContent,
    drawn: bar?.getBoundingClientRect().width > 0,
    moved: stage?.clock.time > 0,
  };
}

/** Chooses Save › Offline page, and gives the file's text in place of a download. */
async function savePage() {
  const file = new Promise((resolve) => {
    URL.createObjectURL = (blob) => resolve(blob);
    HTMLAnchorElement.prototype.click = () => {};
  });
  const menu = document.querySelector("batch-yard").shadowRoot.querySelector("batchyard-menu");
  menu
    .items()
    .find(({ label }) => label === "Offline page")
    .run();
  return (await file).text();
}

/** Hands a file to Open, as its dialog would. */
function chooseFile(text) {
  const input = document.querySelector("batch-yard").shadowRoot.querySelector("input[type=file]");
  const chosen = new DataTransfer();
  chosen.items.add(new File([text], "jobs.csv"));
  input.files = chosen.files;
  input.dispatchEvent(new Event("change"));
}

/** The main journey of each view, by mouse and keys. */
async function tour(browser) {
  const { click, sees, type, drag } = visitorOf(browser);
  const costs = (cost) => sees(".solve:not(.stale) [data-measure=cost]", cost);
  const crate = (job) => `batchyard-board >> [data-job=${job}]`;
  await browser.open(`${offlineUrl}#example=waiting&algorithm=paper&autoplay=false`);
  await costs("948");
  await click("[data-score=manual]");
  await drag([crate("C")], [crate("A"), "", 0.9]);
  await costs("882");
  await click("[data-score=best]");
  await type("input[name=batchTime]", "40");
  await costs("900");
  await browser.run(chooseFile, "id,time,weight\nP,4,3\nQ,1,2\n");
  await sees("[data-message]", "2 jobs");
  await click("button", "Add job");
  await browser.press(["7", "Tab", "3", "Enter", "8", "Tab", "2"]);
  const lastJobs = () => document.querySelector("batch-yard").instance.jobs.slice(2);
  await expect
    .poll(() => browser.run(lastJobs))
    .toMatchObject([
      { transportTime: 7, weight: 3 },
      { transportTime: 8, weight: 2 },
    ]);

  await click("button", "Learn");
  await type("batchyard-exercise >> input", "225", "Enter");
  await sees(".note", "Right.");
  await type("batchyard-seed >> input", "20261234", "Enter");
  await expect.poll(() => browser.run(() => location.hash)).toContain("seed=20261234");

  await click("button", "Hardness");
  const tile = (number) => ["batchyard-triples >> button", number];
  await drag(tile("41"), tile("38"));
  await sees("[data-by-hand]", "Yes.");

  await click("button", "Experiment");
  await click("button", "Run 54");
  await sees("[data-progress]", "54 of 54");
}

for (const { name, find, start } of otherBrowsers) {
  test(`${name} runs the offline file, a page saved from it, both embeds and every view`, async ({
    site,
    host,
  }) => {
    test.skip(!find(), `${name} is not installed.`);
    test.slow();
    const browser = await start();
    const shown = (script) => expect.poll(() => browser.run(script), { intervals: [200] });
    const playing = { cost: "720", drawn: true, moved: true };
    try {
      await browser.open(`${offlineUrl}#example=waiting`);
      await shown(look).toEqual(playing);

      const saved = test.info().outputPath("saved.html");
      writeFileSync(saved, await browser.run(savePage));
      await browser.open(pathToFileURL(saved).href);
      await shown(look).toEqual(playing);

      await browser.open(await host(recipe("Plain HTML", site)));
      await shown(look).toEqual(playing);

      // The sandbox cannot be looked into, but only a drawn schedule and its tables are this tall.
      const frame = recipe("A frame that fits", site).replace(
        "<iframe",
        '<iframe sandbox="allow-scripts"',
      );
      await browser.open(await host(frame));
      await shown(() => Number(document.querySelector("iframe").height)).toBeGreaterThan(1000);

      await tour(browser);
    } finally {
      await browser.close();
    }
  });
}
