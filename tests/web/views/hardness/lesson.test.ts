import { expect, test } from "vitest";
import { say } from "../../../../web/src/text/index.ts";
import { storyOf } from "../../../../web/src/views/hardness/magnifier.ts";
import { arranged, readKept, writeKept } from "../../../../web/src/views/hardness/puzzle.ts";

test.each([
  [0, 0, 0, "The triple arrives on the beat. Its batch starts at once."],
  [0, 3, 0, "The triple arrives 3 late. The machine idles for 3."],
  [0, -2, 0, "The triple arrives 2 early. It waits for 2, until the machine is free."],
  [3, 0, 3, /already 3 late\. This triple’s miss cancels that.*still 3 late.*waits for 3/],
  [-2, -2, 0, /already 2 early\. The triple arrives 2 early\. It waits for 2/],
  [3, 3, 3, /already 3 late\. The triple arrives 3 late.*and so is this batch/],
  [3, 5, 3, /arrives 5 late.*still 3 late from before, and idles for 2 more/],
  [0, 0, 3, /^The triple arrives on the beat\. The machine is still 3 late/],
])("a strip names what is carried over: %i, %i, %i", (carried, arrival, machineFree, words) => {
  const { vehicle, machine } = storyOf({ members: [], sum: 0, arrival, machineFree }, carried);
  expect(`${say(vehicle)} ${say(machine)}`).toMatch(words);
});

test("an order to try keeps each list's jobs in the reader's order", () => {
  const order = [5, 1, 2, 0, 4, 3];
  expect(arranged(order, "X Y Z")).toEqual([1, 2, 5, 0, 3, 4]);
  expect(arranged(order, "Y X Z")).toEqual([2, 1, 5, 3, 0, 4]);
  expect(arranged(order, "X Z Y")).toEqual([1, 5, 2, 0, 4, 3]);
  expect(arranged(order, "X… Y… Z…")).toEqual([1, 0, 2, 3, 5, 4]);
});

test("both puzzles and the part are kept, and what is damaged falls back", () => {
  const usual = readKept({});
  const matching = { lists: [[5], [8], [13]], order: [2, 0, 1] };
  const kept = { ...usual, part: "capacity-2" as const, matching };
  expect(readKept({ state: writeKept(kept) })).toEqual(kept);
  expect(readKept({ chapter: "capacity-2" }).part).toBe("capacity-2");

  const read = (fields: object) => readKept({ state: { version: 1, ...fields } });
  expect(read({ matching: { ...matching, order: [0, 0, 1] } }).matching.order).toEqual([0, 1, 2]);
  for (const damaged of [null, 7, { lists: [[1], [2]] }, { lists: [[1], [2], ["3"]] }]) {
    expect(read({ part: "other", matching: damaged })).toEqual(usual);
  }
});
