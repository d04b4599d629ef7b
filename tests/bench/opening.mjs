// The offline file's size, and how soon it shows a schedule: `npm run bench:opening`.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { findChromium } from "../../scripts/lib/tools.mjs";

const RUNS = 9;
const file = fromRoot("dist/batchyard.html");

/** Milliseconds from the start of navigation to a drawn schedule, and to its proof. */
function timeOpening() {
  const inside = (node, selector) => node?.shadowRoot?.querySelector(selector);
  const drawn = new Promise((resolve) => {
    const look = () => {
      const stage = inside(
        inside(document.querySelector("batch-yard"), "batchyard-solve"),
        "batchyard-stage",
      );
      const bar = inside(inside(stage, "batchyard-gantt"), "[data-job]");
      // A timer set in a frame's callback runs once that frame is painted.
      if (bar) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    };
    look();
  });
  const proved = new Promise((resolve) => {
    addEventListener("batchyard-result", () => resolve(performance.now()));
  });
  window.opening = Promise.all([drawn, proved]);
}

const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
const runs = [];
for (let run = 0; run < RUNS; run++) {
  // Each page has a context of its own, so nothing is cached from the run before.
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(timeOpening);
  await page.goto(pathToFileURL(file).href);
  runs.push(await page.evaluate(() => window.opening));
  await page.close();
}
await browser.close();

function summary(column) {
  const times = runs.map((run) => Math.round(run[column])).sort((a, b) => a - b);
  return `${times[RUNS >> 1]} ms (median of ${RUNS}; ${times[0]} to ${times.at(-1)})`;
}

const kilobytes = (gzipSync(readFileSync(file)).length / 1000).toFixed(1);
console.log(`dist/batchyard.html, gzipped: ${kilobytes} KB; target 400`);
console.log(`First schedule drawn: ${summary(0)}; target 500`);
console.log(`Proved optimal: ${summary(1)}`);
