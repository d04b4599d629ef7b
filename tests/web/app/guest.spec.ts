import { expect } from "@playwright/test";
import { costIn, loader, moves, test } from "../support/hosts.ts";
import { watch } from "../support/page.ts";
import { button } from "../support/solve.ts";

const figure = '<batch-yard example="waiting" panels="plant controls"></batch-yard>';

test("it works from another origin under the strict policy, loaded twice, in any encoding", async ({
  page,
  site,
  host,
}) => {
  const policy = `script-src ${new URL(site).origin} 'wasm-unsafe-eval'; worker-src blob:`;
  const headers = {
    "content-security-policy": `default-src 'none'; ${policy}`,
    "content-type": "text/html; charset=windows-1252",
  };
  await page.route(`${site}batchyard.js`, async (route) =>
    route.fulfill({
      response: await route.fetch(),
      headers: { "content-type": "text/javascript" },
    }),
  );
  const seen = watch(page);
  const yard = '<batch-yard example="waiting" autoplay="false"></batch-yard>';
  await page.goto(await host(loader(site) + yard + loader(site), { headers }));
  await expect(costIn(page)).toHaveText("720");
  await expect(page.locator("[data-score=wspt]")).toContainText("Smith’s rule");
  await button(page, "Share").click();
  await expect(costIn(page.locator("batchyard-preview"))).toHaveText("720");
  await page.keyboard.press("Escape");
  for (const view of ["Learn", "Hardness", "Experiment"]) {
    await button(page, view).click();
    await expect(page.locator(`batchyard-${view.toLowerCase()} h2`).first()).toBeVisible();
  }
  expect(seen.errors).toEqual([]);
});

test("it leaves the host's styles, names, focus and scroll alone, and fits its container", async ({
  page,
  site,
  host,
}) => {
  const body = `<style>* { box-sizing: content-box; line-height: 3; text-align: right } html { font-size: 40px }</style>
    <input><button>Host</button><table><tr><td class="card">Cell</table><div style="height: 2000px"></div>
    <div id="column" style="width: 340px"><batch-yard example="waiting"></batch-yard></div>
    <batch-yard chapter="algorithm"></batch-yard><batch-yard view="hardness"></batch-yard>`;
  await page.goto(await host(body));
  await page.locator("body > input").focus();
  const state = () =>
    page.evaluate(() => ({
      looks: [...document.querySelectorAll("html, body, button, input, td")].map((node) => {
        const { font, color, background, margin, padding, border } = getComputedStyle(node);
        return [font, color, background, margin, padding, border];
      }),
      sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
      names: Object.keys(window).filter(
        (name) => !/^(lit|reactiveElement|__playwright)/.test(name),
      ),
      place: [
        location.href,
        document.title,
        history.length,
        scrollY,
        document.activeElement.tagName,
      ],
    }));
  const before = await state();
  await page.addScriptTag({ url: `${site}batchyard.js` });
  await expect(costIn(page)).toHaveText("720");
  await expect(page.locator("batchyard-learn batchyard-plant").first()).toBeAttached();
  expect(await state()).toEqual(before);

  const yard = page.locator("#column batch-yard");
  const layout = () =>
    yard.evaluate(({ shadowRoot }) => {
      const frame = shadowRoot.querySelector(".frame");
      const view = shadowRoot.querySelector("batchyard-solve").shadowRoot;
      const [editor, stage] = [".editor", ".stage"].map((part) => view.querySelector(part));
      const beside = editor.getBoundingClientRect().right <= stage.getBoundingClientRect().left;
      const { fontSize, textAlign } = getComputedStyle(stage);
      return {
        width: frame.offsetWidth,
        spills: frame.scrollWidth > frame.clientWidth,
        beside,
        fontSize,
        textAlign,
      };
    });
  const always = { spills: false, fontSize: "14px", textAlign: "start" };
  await expect.poll(layout).toEqual({ ...always, width: 340, beside: false });
  await page.locator("#column").evaluate((column) => void (column.style.width = "1200px"));
  await expect.poll(layout).toEqual({ ...always, width: 1200, beside: true });
});

test("it stands still while it is hidden in any way, and then goes on", async ({
  page,
  site,
  host,
}) => {
  await page.goto(await host(`<div id="box">${figure}</div>${loader(site)}`));
  await moves(page, page).toBe(true);
  const style = (text) =>
    page.locator("#box").evaluate((box, text) => void (box.style = text), text);
  for (const hiding of [
    "display: none",
    "visibility: hidden",
    "opacity: 0",
    "margin-top: 3000px",
  ]) {
    await style(hiding);
    await moves(page, page).toBe(false);
    await style("");
    await moves(page, page).toBe(true);
  }
  await page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await moves(page, page).toBe(false);
});

/** Counts the workers alive, and the most that there have been at once. */
function countWorkers() {
  const count = (window.workers = { alive: 0, most: 0 });
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      count.most = Math.max(count.most, ++count.alive);
    }
    terminate() {
      count.alive--;
      super.terminate();
    }
  };
}

/** Adds elements whose instance is far too hard to prove. */
async function startLongSearches(page, count) {
  const jobs = Array.from({ length: 200 }, (_, index) => {
    const transportTime = 1 + ((index * 37) % 100);
    return { transportTime, weight: transportTime + ((index * 7) % 11) };
  });
  const instance = { capacity: 4, batchTime: 120, returnTime: 10, jobs };
  await page.evaluate(
    ([instance, count]) => {
      for (let made = 0; made < count; made++) {
        const yard = Object.assign(document.createElement("batch-yard"), {
          instance,
          className: "long",
        });
        yard.setAttribute("panels", "");
        document.body.prepend(yard);
      }
    },
    [instance, count],
  );
  await expect(button(page, "Stop")).toHaveCount(count);
}

/** The date runs backwards from the far future, so no time limit comes, however slow the machine. */
function lengthenSearches() {
  let now = Date.now() + 1e12;
  Date.now = () => (now -= 3_600_000);
}

test("twenty all solve on a few workers that long searches already hold", async ({
  page,
  site,
  host,
}) => {
  await page.addInitScript(lengthenSearches);
  await page.addInitScript(countWorkers);
  await page.emulateMedia({ reducedMotion: "reduce" });
  const seen = watch(page);
  await page.goto(await host(loader(site)));
  await startLongSearches(page, 4);
  const results = await page.evaluate(() => {
    const solving = Array.from({ length: 20 }, (_, batchTime) => {
      const yard = document.createElement("batch-yard");
      yard.setAttribute("panels", "plant controls");
      yard.instance = { capacity: 1, batchTime: batchTime + 1, jobs: [{ transportTime: 1 }] };
      document.body.append(yard);
      return new Promise((resolve) =>
        yard.addEventListener("batchyard-result", ({ detail }) => resolve(detail.cost)),
      );
    });
    return Promise.all(solving);
  });
  expect(results).toEqual(Array.from({ length: 20 }, (_, index) => index + 2));
  await expect(button(page, "Stop")).toHaveCount(4);
  expect(await page.evaluate(() => window.workers.most)).toBeLessThanOrEqual(4);

  // Only a worker with no search left on it is ever retired.
  await page.evaluate(() => {
    window.removed = [...document.querySelectorAll("batch-yard")].map((yard) => new WeakRef(yard));
    document.body.replaceChildren();
  });
  await expect.poll(() => page.evaluate(() => window.workers.alive)).toBe(1);
  const kept = async () => {
    await page.requestGC();
    return page.evaluate(() => window.removed.filter((yard) => yard.deref()).length);
  };
  await expect.poll(kept).toBe(0);
  expect(seen.errors).toEqual([]);
});

test("where workers are forbidden it still solves, and a search can be stopped", async ({
  page,
  site,
  host,
}) => {
  const headers = { "content-security-policy": "worker-src 'none'" };
  await page.addInitScript(lengthenSearches);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(await host(figure + loader(site), { headers }));
  await expect(costIn(page)).toHaveText("720");
  await startLongSearches(page, 1);
  await button(page, "Stop").click();
  await expect(button(page, "Search longer")).toBeVisible();
  expect(page.workers()).toEqual([]);
});

test("where WebAssembly is switched off, every view says so", async ({ page, site, host }) => {
  await page.addInitScript(() => {
    delete window.WebAssembly;
    delete window.Worker;
  });
  const views = ["solve", "learn", "hardness", "experiment"];
  const yards = views.map((view) => `<batch-yard view="${view}"></batch-yard>`);
  await page.goto(await host(yards.join("") + loader(site)));
  for (const view of views) {
    const yard = page.locator(`batch-yard[view=${view}]`);
    await yard.scrollIntoViewIfNeeded();
    await expect(yard.getByText("needs WebAssembly").first()).toBeVisible();
  }
});
