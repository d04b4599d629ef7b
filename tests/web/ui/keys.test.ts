import { expect, test } from "vitest";
import { claim } from "../../../web/src/ui/keys.ts";

const names = ["Space", "Enter", "Shift+Enter", "ArrowLeft", "Ctrl+z", "Ctrl+Shift+z", "+"];

test.each([
  [{ key: " " }, "Space"],
  [{ key: "Enter", shiftKey: true }, "Shift+Enter"],
  [{ key: "z", ctrlKey: true }, "Ctrl+z"],
  [{ key: "Z", ctrlKey: true }, "Ctrl+z"],
  [{ key: "Z", metaKey: true, shiftKey: true }, "Ctrl+Shift+z"],
  [{ key: "+", shiftKey: true }, "+"],
  [{ key: "z" }, undefined],
  [{ key: " ", shiftKey: true }, undefined],
  [{ key: "ArrowLeft", altKey: true }, undefined],
  [{ key: "Enter", isComposing: true }, undefined],
  [{ key: "constructor" }, undefined],
])("%j is %s", (press, wanted) => {
  const event = Object.assign(new Event("keydown", { cancelable: true }), press);
  let ran;
  const claimed = claim(event, Object.fromEntries(names.map((name) => [name, () => (ran = name)])));
  expect([ran, claimed, event.defaultPrevented]).toEqual([wanted, !!wanted, !!wanted]);
});
