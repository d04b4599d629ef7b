import { pathToFileURL } from "node:url";
import type { Locator } from "@playwright/test";
import { saveFromMenu } from "../support/solve.ts";
import { expect, open, test } from "../support/teaching.ts";

const instance = {
  name: "תנור",
  timeUnit: "דקות",
  capacity: 2,
  batchTime: 10,
  jobs: [
    { id: "פלדה", transportTime: 4, weight: 4 },
    { id: "حديد", transportTime: 5, weight: 3 },
  ],
};

/** Checks that the first of each of these signs is drawn to the right of the one before. */
async function expectInOrder(text: Locator, signs: string) {
  const places = await text.evaluate(
    (element: SVGTextElement, wanted) =>
      [...wanted].map(
        (sign) => element.getStartPositionOfChar(element.textContent.trim().indexOf(sign)).x,
      ),
    signs,
  );
  expect(places).toEqual(places.toSorted((a, b) => a - b));
}

test("right-to-left text leaves sums in order, on the page and in a saved chart", async ({
  page,
}) => {
  await open(page, "algorithm=fifo");
  await page.locator("batch-yard").evaluate((yard, given) => {
    Object.assign(yard, { instance: given });
  }, instance);
  const expectSums = async () => {
    for (const { id } of instance.jobs)
      await expectInOrder(page.locator("[data-kind=area] text", { hasText: id }), `${id[0]}×=`);
  };
  await expectSums();

  const path = test.info().outputPath("chart.svg");
  await (await saveFromMenu(page, "Chart as SVG")).saveAs(path);
  await page.goto(pathToFileURL(path).href);
  await expectSums();
  await expectInOrder(page.locator("text", { hasText: instance.name }), "ת·2");
});
