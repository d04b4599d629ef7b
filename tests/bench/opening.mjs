// The offline file's size, and how soon it shows a schedule: `npm run bench:opening [-- FILE…]`.
// An empty page that only starts a worker is opened in turn with it, as a measure of the machine.
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { writeFile } from "../../scripts/lib/files.mjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { findChromium } from "../../scripts/lib/tools.mjs";

const RUNS = 21;
const files = [
  fromRoot("dist/batchyard.html"),
  ...process.argv.slice(2).map((file) => resolve(file)),
];

const emptyPage = fromRoot("build/empty-page.html");
writeFile(
  emptyPage,
  `<!doctype html><meta charset="utf-8"><title>Empty</title><script>
window.opening = new Promise((resolve) => {
  const worker = new Worker(URL.createObjectURL(new Blob(["postMessage(0)"])));
  worker.onmessage = () => resolve([performance.now()]);
});
</script>`,
);

/** Milliseconds from the start of navigation to a painted schedule, and to its proof. */
function timeOpening() {
  const inside = (node, selector) => node?.shadowRoot?.querySelector(selector);
  const drawn = new Promise((resolve) => {
    const look = () => {
      const yard = document.querySelector("batch-yard");
      const stage = inside(inside(yard, "batchyard-solve") ?? yard, "batchyard-stage");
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

async function open(file) {
  // Each page has a context of its own, so nothing is cached from the run before.
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  if (file !== emptyPage) await page.addInitScript(timeOpening);
  await page.goto(pathToFileURL(file).href);
  const times = await page.evaluate(() => window.opening);
  await page.close();
  return times;
}

const runs = new Map([emptyPage, ...files].map((file) => [file, []]));
for (let run = 0; run < RUNS; run++) {
  for (const [file, times] of runs) times.push(await open(file));
}
await browser.close();

const sorted = (file, column) =>
  runs
    .get(file)
    .map((run) => run[column])
    .sort((a, b) => a - b);
const median = (file, column = 0) => sorted(file, column)[RUNS >> 1];

function summary(file, column = 0) {
  const times = sorted(file, column).map(Math.round);
  return `${times[RUNS >> 1]} ms (median of ${RUNS}; ${times[0]} to ${times.at(-1)})`;
}

console.log(`An empty page starts a worker: ${summary(emptyPage)}`);
for (const file of files) {
  const kilobytes = (gzipSync(readFileSync(file)).length / 1000).toFixed(1);
  const ratio = (median(file) / median(emptyPage)).toFixed(2);
  console.log(`\n${relative("", file)}, gzipped: ${kilobytes} KB`);
  console.log(`First schedule drawn: ${summary(file)}, ${ratio} times the empty page`);
  console.log(`Proved optimal: ${summary(file, 1)}`);
}
