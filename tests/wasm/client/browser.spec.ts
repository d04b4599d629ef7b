import { expect, test } from "@playwright/test";
import { bundle } from "../../../scripts/build/bundle.mjs";
import { serve, strictPolicy } from "../../web/support/page.ts";

// The package by itself, under each policy that a host page may have.

let script;
test.beforeAll(async () => {
  const entryPoints = ["wasm/src/index.ts"];
  script = (await bundle({ entryPoints, format: "iife", globalName: "batchyard" })).text;
});

async function open(page, policy) {
  const { url, close } = await serve({
    files: {
      "/index.html": '<!doctype html><script src="package.js"></script>',
      "/package.js": script,
    },
    headers: { "content-security-policy": policy },
  });
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }),
  );
  await page.goto(url);
  await close();
}

/** Aborts an endless search from a timer, which only fires if the page's thread is let go. */
const searchAndAbort = (page, options) =>
  page.evaluate(async (options) => {
    const instance = await batchyard.generate({ family: "correlated", jobs: 400, vehicles: 3 });
    const paper = await batchyard.solve(instance, { algorithm: "paper" });
    const controller = new AbortController();
    const { cost, search } = await batchyard.solve(instance, {
      ...options,
      timeLimit: Infinity,
      signal: controller.signal,
      onProgress: ({ cost }) => cost < paper.cost && setTimeout(() => controller.abort()),
    });
    return { improved: cost < paper.cost, stopped: search.stopped };
  }, options);

const refusal = (page) =>
  page.evaluate(() => batchyard.generate().catch(({ code, message }) => ({ code, message })));

test("searches in a worker under the strict policy", async ({ page }) => {
  await open(page, strictPolicy);
  expect(await searchAndAbort(page, { threads: 1 })).toEqual({ improved: true, stopped: "abort" });
  expect(page.workers()).toHaveLength(1);
});

test("a long search hears from a partner on a second worker", async ({ page }) => {
  await open(page, strictPolicy);
  const stopped = await page.evaluate(async () => {
    const controller = new AbortController();
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      post.call(this, request);
      if (request.value?.partnered) controller.abort();
    };
    const instance = await batchyard.generate({ family: "correlated", jobs: 400, vehicles: 3 });
    const options = { timeLimit: Infinity, signal: controller.signal };
    return (await batchyard.solve(instance, options)).search.stopped;
  });
  expect([stopped, page.workers().length]).toEqual(["abort", 2]);
});

test("searches on the page's thread where the policy forbids workers", async ({ page }) => {
  await open(page, "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'");
  expect(await searchAndAbort(page)).toEqual({ improved: true, stopped: "abort" });
  expect(page.workers()).toHaveLength(0);
});

test("searches in a browser that cannot unpack the WebAssembly by itself", async ({ page }) => {
  await page.addInitScript("delete window.Worker; delete window.DecompressionStream");
  await open(page, strictPolicy);
  expect(await searchAndAbort(page)).toEqual({ improved: true, stopped: "abort" });
});

test("says what to add to a policy that forbids WebAssembly", async ({ page }) => {
  await open(page, "script-src 'self'; worker-src blob:");
  expect(await refusal(page)).toEqual({
    code: "no-wasm",
    message: expect.stringContaining("Add 'wasm-unsafe-eval'"),
  });
});

test("says so where there is no WebAssembly at all", async ({ page }) => {
  await page.addInitScript("delete window.Worker; delete window.WebAssembly");
  await open(page, strictPolicy);
  expect(await refusal(page)).toEqual({
    code: "no-wasm",
    message: expect.stringContaining("switched off or missing"),
  });
});

test("replaces a worker that the browser ends without a word, and keeps its best", async ({
  page,
}) => {
  await open(page, strictPolicy);
  await page.clock.install();
  await page.evaluate(async () => {
    let worker;
    window.Worker = new Proxy(Worker, { construct: (Real, args) => (worker = new Real(...args)) });
    const instance = await batchyard.generate({ family: "correlated", jobs: 400, vehicles: 3 });
    await new Promise((onProgress) => {
      window.search = batchyard.solve(instance, { timeLimit: Infinity, threads: 1, onProgress });
    });
    worker.terminate();
  });
  await page.clock.runFor(30_000);
  const result = await page.evaluate(() => window.search);
  expect([result.search.stopped, result.trips.length]).toEqual(["failure", 400]);
  expect(await searchAndAbort(page)).toEqual({ improved: true, stopped: "abort" });
});
