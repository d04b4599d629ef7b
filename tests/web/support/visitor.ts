import { expect } from "@playwright/test";

/** Runs in the page. Finds, through shadow roots, the first visible match that has these words. */
function find(selector, words, action) {
  const within = (root) =>
    [...root.querySelectorAll("*")].flatMap((node) => [
      node,
      ...(node.shadowRoot ? within(node.shadowRoot) : []),
    ]);
  const wordsOf = (node) =>
    `${node.ariaLabel ?? ""} ${node.textContent}`.replace(/\s+/g, " ").trim();
  const scope = selector.split(" >> ");
  const roots =
    scope.length > 1 ? within(document).filter((node) => node.matches(scope[0])) : [document];
  const found = roots
    .flatMap((root) => within(root.shadowRoot ?? root))
    .find(
      (node) =>
        node.matches(scope.at(-1)) &&
        node.getClientRects().length > 0 &&
        wordsOf(node).includes(words),
    );
  if (!found) return null;
  if (action === "reach") found.scrollIntoView({ block: "nearest" });
  if (action === "select") found.select();
  const { x, y, width, height } = found.getBoundingClientRect();
  return { x, y, width, height };
}

/** A user of one of the browsers in browsers.ts. `a >> b` is a `b` within the element `a`. */
export function visitorOf(browser) {
  async function pointAt(selector, words = "", across = 0.5, action = "reach") {
    let box, last;
    const stands = async () => {
      [last, box] = [box, await browser.run(find, selector, words, action)];
      return box !== null && JSON.stringify(box) === JSON.stringify(last);
    };
    await expect.poll(stands, { message: `${selector} “${words}”`, intervals: [50] }).toBe(true);
    return { x: Math.round(box.x + box.width * across), y: Math.round(box.y + box.height / 2) };
  }
  const click = async (selector, words) => browser.stroke([await pointAt(selector, words)]);
  return {
    click,
    sees: (selector, words) => pointAt(selector, words, 0, "look"),
    async type(selector, text, ...keys) {
      await click(selector);
      await browser.run(find, selector, "", "select");
      await browser.press([...text, ...keys]);
    },
    /** Each end is what `pointAt` takes. */
    async drag(from, to) {
      await pointAt(...to);
      const [start, end] = [await pointAt(...from), await pointAt(...to)];
      await browser.stroke([
        start,
        { x: start.x + 9, y: start.y },
        end,
        { x: end.x + 1, y: end.y },
      ]);
    },
  };
}
