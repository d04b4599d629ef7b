import { expect, test } from "vitest";
import { IdIndex } from "../../../wasm/src/model/id-index.ts";

test.each([0, 1, 2, 3, 4, 255, 256, 300_000])("finds each of %i ids, and no other", (count) => {
  const ids = Array.from({ length: count }, (_, at) => (at % 2 ? `J${at}` : `炉 ${at}\0`));
  const index = IdIndex.of(ids);
  expect(ids.every((id, at) => index.indexOf(id) === at)).toBe(true);
  expect(["", "__proto__", ...ids].some((id) => index.indexOf(`${id}?`) >= 0)).toBe(false);
});

test("a repeat is found where it first stood", () => {
  const ids = ["A", "B", "A", "__proto__", "B", "__proto__"];
  const index = new IdIndex(ids);
  expect(ids.map((_, at) => index.add(at))).toEqual([0, 1, 0, 3, 1, 3]);
});
