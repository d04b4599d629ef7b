import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkInstance } from "../../../wasm/src/internal.ts";
import { readAttempt, writeAttempt } from "../../../web/src/features/scorm/marks.ts";
import { Progress } from "../../../web/src/state/progress.ts";

const sample = (name) => readFileSync(`tests/samples/${name}`, "utf8").trim();

/** A browser, in which each `visit` starts with nothing but what is stored. */
function browser(text = null) {
  const storage = { text, getItem: () => storage.text };
  storage.setItem = (_, value) => (storage.text = value);
  storage.removeItem = () => (storage.text = null);
  return { storage, visit: () => new Progress(() => storage) };
}

const instanceWith = (id, weight) =>
  checkInstance({ capacity: 2, batchTime: 10, jobs: [{ id, transportTime: 4, weight }] }).instance;

test("the frozen sample is written and read", () => {
  const frozen = sample("format-1/progress.json");
  const { storage, visit } = browser();
  visit().solve("cost", 1);
  visit().reveal("smith", 7);
  visit().reveal("beat", instanceWith("A", 3));
  expect(storage.text).toBe(frozen);
  const progress = browser(frozen).visit();
  expect([progress.isSolved("cost", 1), progress.isSpoiled("smith", 7)]).toEqual([true, true]);
});

test("what was solved is not spoiled in a later visit, and another student starts afresh", () => {
  const { visit } = browser();
  visit().solve("cost", 1);
  const progress = visit();
  expect([1, 2].map((seed) => progress.isSolved("cost", seed))).toEqual([true, false]);
  for (const seed of [1, 2]) progress.reveal("cost", seed);
  expect([1, 2, 3].map((seed) => visit().isSpoiled("cost", seed))).toEqual([false, true, false]);
});

test("an instance is spoiled by its numbers, whatever its jobs are called", () => {
  const progress = browser().visit();
  progress.reveal("cost", instanceWith("A", 3));
  const others = [instanceWith("B", 3), instanceWith("A", 4), 1];
  expect(others.map((other) => progress.isSpoiled("cost", other))).toEqual([true, false, false]);
});

test("two tabs see each other's, and what is forgotten does not come back", () => {
  const { visit } = browser();
  const [one, other] = [visit(), visit()];
  one.reveal("cost", 1);
  expect(other.isSpoiled("cost", 1)).toBe(true);
  other.forget();
  one.reveal("cost", 2);
  expect([1, 2].map((seed) => other.isSpoiled("cost", seed))).toEqual([false, true]);
});

test("storage may be blocked or damaged, and a newer format is left alone", () => {
  const newer = browser('{"format":2}');
  const blocked = new Progress(() => {
    throw new Error("Blocked.");
  });
  const damaged = ["{", "null", '{"spoiled":7}'].map((text) => browser(text).visit());
  for (const progress of [blocked, newer.visit(), ...damaged]) {
    progress.reveal("cost", 1);
    expect(progress.isSpoiled("cost", 1)).toBe(true);
  }
  expect(newer.storage.text).toBe('{"format":2}');
});

test("a platform's record fits in 4,096 characters, and loses first what no longer matters", () => {
  const keys = (id) => Array.from({ length: 200 }, (_, at) => `${id} ${2 ** 52 + at}`);
  const marks = new Map([["cost", true]]);
  const text = writeAttempt({ marks, spoiled: ["smith 1", ...keys("cost")] });
  expect(text.length).toBeLessThan(4096);
  expect(readAttempt(text)).toMatchObject({ marks, spoiled: expect.arrayContaining(["smith 1"]) });
  const newest = readAttempt(writeAttempt({ marks, spoiled: keys("beat") })).spoiled;
  expect(newest).toEqual(keys("beat").slice(-newest.length));
  expect(readAttempt(sample("format-2/scorm-progress.json")).spoiled).toEqual(["cost 1"]);
});
