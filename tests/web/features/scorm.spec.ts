import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { exerciseIds } from "../../../web/src/state/course.ts";
import { awkward, costIn, keepDownload, test } from "../support/hosts.ts";
import { fromRoot, openOffline } from "../support/page.ts";
import { button, chooseFile, message, saveFromMenu } from "../support/solve.ts";

test.use({ reducedMotion: "reduce" });

/** Unpacks the zip as a platform would, and gives the address of a player for it. */
async function upload(page, host, download) {
  const zip = unzipSync((await keepDownload(download, "package.zip")).bytes);
  const manifest = await page.evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, "application/xml");
    const lesson = xml.querySelector("item").getAttribute("identifierref");
    const resource = xml.querySelector(`resource[identifier=${lesson}]`);
    return {
      faults: xml.querySelectorAll("parsererror").length,
      version: xml.querySelector("schemaversion").textContent,
      title: xml.querySelector("item > title").textContent,
      kind: resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
      href: resource.getAttribute("href"),
    };
  }, strFromU8(zip["imsmanifest.xml"]));
  expect(manifest).toMatchObject({ faults: 0, version: "1.2", kind: "sco" });
  const player = `<script src="scorm-again/dist/scorm12.min.js"></script><iframe width="1200" height="680"></iframe>`;
  const files = { "/course/lesson.html": zip[manifest.href] };
  return { url: await host(player, { files }), title: manifest.title };
}

async function launch(page, url, earlier = {}) {
  await page.goto(url);
  await page.evaluate((cmi) => {
    window.API = new window.Scorm12API({ logLevel: 5 });
    window.API.loadFromJSON({ cmi });
    document.querySelector("iframe").src = "course/lesson.html";
  }, earlier);
  return page.frameLocator("iframe");
}

const record = (page) => page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
const standing = (page) =>
  expect.poll(async () => {
    const { core } = await record(page);
    return [core.lesson_status, core.score.raw];
  });

test("a lesson reports its score and completion, and resumes", async ({ page, host }) => {
  await openOffline(page, "#chapter=plant&seed=1");
  const { url } = await upload(page, host, saveFromMenu(page, "SCORM package"));
  let lesson = await launch(page, url);
  await standing(page).toEqual(["incomplete", ""]);
  for (const [answer, score] of [
    ["1", "0"],
    ["225", "14"],
    ["2", "14"],
  ]) {
    await lesson.getByLabel("Your answer").fill(answer);
    await button(lesson, "Check").click();
    await expect(
      lesson.getByText(answer === "225" ? "Right." : "Not yet.", { exact: true }),
    ).toBeVisible();
    await standing(page).toEqual(["incomplete", score]);
  }
  await expect(message(lesson)).toContainText("1 of the 7");
  await lesson.getByRole("link", { name: "2 Order" }).click();
  await page.evaluate(() => void (document.querySelector("iframe").src = "about:blank"));
  await page.waitForFunction(() => window.API.isTerminated());
  const { core, suspend_data } = await record(page);
  expect(core).toMatchObject({ lesson_location: "order", exit: "suspend" });

  lesson = await launch(page, url, { suspend_data, core: { lesson_location: "order" } });
  await expect(lesson.getByRole("heading", { name: "2. Order matters" })).toBeVisible();
  await expect(lesson.getByRole("link", { name: "1 The plant, solved" })).toBeVisible();

  // Frozen in format 1, with every exercise answered but the first.
  const frozen = readFileSync(
    fromRoot("tests/samples/format-1/scorm-progress.json"),
    "utf8",
  ).trim();
  expect(Object.keys(JSON.parse(frozen).marks)).toEqual(exerciseIds.slice(1));
  lesson = await launch(page, url, { suspend_data: frozen });
  await standing(page).toEqual(["incomplete", "71"]);
  await lesson.getByLabel("Your answer").fill("225");
  await button(lesson, "Check").click();
  await standing(page).toEqual(["completed", "86"]);
  await expect(message(lesson)).toContainText("6 of the 7");
});

test("a figure alone is complete once opened, and a fault of the platform is told", async ({
  page,
  host,
}) => {
  await openOffline(page);
  await chooseFile(page, "awkward.json", JSON.stringify(awkward));
  await expect(costIn(page)).toHaveText("75");
  await button(page, "Share").click();
  await button(page, "Figure").click();
  await button(page, "File").click();
  const download = page.waitForEvent("download");
  await button(page, "SCORM package").click();
  const { url, title } = await upload(page, host, download);
  expect(title).toBe(`${awkward.name} · Batchyard`);

  const lesson = await launch(page, url, { suspend_data: "damaged" });
  await expect(costIn(lesson)).toHaveText("75");
  await standing(page).toEqual(["completed", ""]);
  await page.evaluate(() => {
    window.API = new window.Scorm12API({ logLevel: 5 });
    window.API.LMSCommit = () => "false";
    frames[0].location.reload();
  });
  await expect(message(lesson)).toContainText("did not record");
  await page.goto(`${url}course/lesson.html`);
  await expect(message(page)).toContainText("No course platform answered");
});
