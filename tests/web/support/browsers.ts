// Firefox and WebKit as Debian packages them, which Playwright cannot drive. Both give the same few calls.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "@playwright/test";
import { findFirefox, findWebKitDriver } from "../../../scripts/lib/tools.mjs";
import { serve } from "./page.ts";

async function startFirefox() {
  const { launch } = await import("puppeteer-core");
  const browser = await launch({
    browser: "firefox",
    executablePath: findFirefox(),
    timeout: 90_000,
    defaultViewport: { width: 1280, height: 720 },
    // As users have it. Puppeteer would let files read each other.
    extraPrefsFirefox: { "security.fileuri.strict_origin_policy": true },
  });
  const [page] = await browser.pages();
  return {
    open: (url) => page.goto(url, { timeout: 90_000 }),
    run: (script, ...args) => page.evaluate(script, ...args),
    async stroke([first, ...others]) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of others) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    async press(keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    close: () => browser.close(),
  };
}

const webDriverKeys = { Tab: "\uE004", Enter: "\uE007", Escape: "\uE00C", End: "\uE010" };

async function startWebKit() {
  const free = await serve({});
  await free.close();
  const command = [
    "-a",
    "--server-args=-screen 0 1280x800x24",
    findWebKitDriver(),
    `--port=${new URL(free.url).port}`,
  ];
  // With no graphics card, compositing takes seconds a frame.
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  // In a group of its own, so that the screen and the browser end with it.
  const driver = spawn("xvfb-run", command, { env, detached: true, stdio: "ignore" });
  const ended = once(driver, "exit");
  const close = async () => {
    if (driver.exitCode === null) process.kill(-driver.pid);
    await ended;
  };
  const ask = async (path, body) => {
    const response = await fetch(
      free.url + path,
      body && { method: "POST", body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  try {
    await expect(() => ask("status")).toPass({ timeout: 60_000, intervals: [100] });
    // With no capabilities, the driver starts its own MiniBrowser with --automation.
    const { sessionId } = await ask("session", { capabilities: {} });
    const session = (path, body) => ask(`session/${sessionId}/${path}`, body);
    const act = (type, actions) => session("actions", { actions: [{ type, id: type, actions }] });
    await session("window/rect", { width: 1280, height: 760 });
    return {
      open: (url) => session("url", { url }),
      run: (script, ...args) =>
        session("execute/sync", { script: `return (${script})(...arguments)`, args }),
      stroke(points) {
        const [first, ...others] = points.map((point) => ({ type: "pointerMove", ...point }));
        const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
        return act("pointer", [first, down, ...others, up]);
      },
      press: (keys) =>
        act(
          "key",
          keys.flatMap((key) =>
            ["keyDown", "keyUp"].map((type) => ({ type, value: webDriverKeys[key] ?? key })),
          ),
        ),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

export const otherBrowsers = [
  { name: "Firefox", find: findFirefox, start: startFirefox },
  { name: "WebKit", find: findWebKitDriver, start: startWebKit },
];
