import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../../../web/src/state/link.ts";
import { readSeed, seedOf, textAfter, writeSeed } from "../../../web/src/state/seed.ts";

const frozen = JSON.parse(readFileSync("tests/samples/format-1/seeds.json", "utf8"));

test.each(Object.entries(frozen))("%s keeps its number", (text, seed) => {
  expect(seedOf(text)).toBe(seed);
});

test.each([
  ["Étudiant Un", "E\u0301tudiant Un", "etudiant un", " ÉTUDIANT\u00a0 UN ", "Étudiant, Un."],
  ["L’Élève-Un", "l'eleve un", "LʼÉlève–Un"],
  ["Größe", "GROSSE", "GRÖẞE"],
  ["İki Sayı", "iki sayi", "IKI SAYI"],
  ["Φοιτητής", "ΦΟΙΤΗΤΗΣ"],
  ["学生　一", "学生一"],
  ["Ｓ１２", "s12", "\u200fs\u200b١٢"],
  ["0", "000", "０"],
])("%s is the same seed however it is typed", (...texts) => {
  expect(new Set(texts.map(seedOf)).size).toBe(1);
});

test("other letters, other orders and a class of near names give other seeds", () => {
  const near = Array.from({ length: 5000 }, (_, at) => `Student ${at}`);
  const texts = ["A B", "B A", "कि", "का", "か", "が", "s01", "s1", "Student 1 #2", ...near];
  const seeds = texts.map(seedOf);
  expect(new Set(seeds).size).toBe(texts.length);
  expect(seeds.every(Number.isSafeInteger)).toBe(true);
});

test("a link keeps a seed's text, and writes digits as their number", () => {
  const again = (text) => writeLink(readLink(`#seed=${encodeURIComponent(text)}`).link);
  expect(["a&b=c #2", "007"].map(again)).toEqual(["#seed=a%26b=c+%232", "#seed=7"]);
  expect(readLink("#seed=+").faults).toHaveLength(1);
});

test("a class list leaves no name behind for a link to show", () => {
  expect(writeSeed(seedOf("Listed"))).toMatch(/^\d+$/);
  expect(writeSeed(readSeed(" Typed "))).toBe("Typed");
});

test("further tries count on", () => {
  expect(["Student 1", "7 #9"].map(textAfter)).toEqual(["Student 1 #2", "7 #10"]);
});
