import { expect, test } from "vitest";
import { claim } from "../../../web/src/ui/keys.ts";

const names = [
  "Space",
  "Enter",
  "Shift+Enter",
  "ArrowLeft",
  "Ctrl+z",
  "Ctrl+Shift+z",
  "+",
  "-",
  "0",
];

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
  [{ key: "Enter", keyCode: 229 }, undefined], // Safari, confirming a composition
  [{ key: "я", code: "KeyZ", keyCode: 90, ctrlKey: true }, "Ctrl+z"], // Russian
  [{ key: "Ζ", code: "KeyZ", keyCode: 0, metaKey: true, shiftKey: true }, "Ctrl+Shift+z"], // Greek
  [{ key: "~", code: "KeyZ", keyCode: 90, ctrlKey: true, shiftKey: true }, "Ctrl+Shift+z"], // Arabic
  [{ key: "۰", code: "Digit0", keyCode: 48 }, "0"], // Persian
  [{ key: "ข", code: "Minus", keyCode: 189 }, "-"], // Thai
  [{ key: "z", code: "KeyY", keyCode: 90, ctrlKey: true }, "Ctrl+z"], // German
  [{ key: "y", code: "KeyZ", keyCode: 89, ctrlKey: true }, undefined],
  [{ key: "ß", code: "Minus", keyCode: 219 }, undefined],
  [{ key: ";", code: "KeyZ", keyCode: 186, ctrlKey: true }, undefined], // Dvorak
  [{ key: "constructor" }, undefined],
])("%j is %s", (press, wanted) => {
  const event = Object.assign(new Event("keydown", { cancelable: true }), press);
  let ran;
  const claimed = claim(event, Object.fromEntries(names.map((name) => [name, () => (ran = name)])));
  expect([ran, claimed, event.defaultPrevented]).toEqual([wanted, !!wanted, !!wanted]);
});
