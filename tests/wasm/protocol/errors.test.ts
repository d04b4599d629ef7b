import { expect, test } from "vitest";
import { InputError, readInstance } from "../../../wasm/src/index.ts";
import { inspectFile, phrase, phraseOf, wordedError } from "../../../wasm/src/internal.ts";
import { inEnglish } from "../../../wasm/src/model/language.ts";
import { packError, unpackError } from "../../../wasm/src/protocol/errors.ts";

const plant = { capacity: 2, batchTime: 10 };
const unclear = "job,transport time\nA,1:30\n";

/** `phraseOf` makes one up from the English where there is none, so the property is asked for. */
function expectHiddenPhrase(item) {
  expect(Object.getOwnPropertyDescriptor(item, "phrase")).toMatchObject({ enumerable: false });
  expect(inEnglish(phraseOf(item))).toBe(item.message ?? item.label);
}

test("a refusal from the worker has the phrases of its problems and choices", async () => {
  const error = await readInstance(unclear, plant).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.choices).toHaveLength(2);
  [error, ...error.problems, ...error.choices].forEach(expectHiddenPhrase);
  expect(JSON.stringify([error, { ...error }])).not.toContain("phrase");
});

test("so have the notices and problems in an answer", async () => {
  const table = "job,transport time\nA,4\n";
  const { notices } = await readInstance(table, plant);
  const { result } = await inspectFile(table, plant);
  const { problems } = await inspectFile(unclear, plant);
  [notices[0], result?.notices[0], problems[0], problems[0].choices?.[0]].forEach(
    expectHiddenPhrase,
  );
});

test.each([
  [wordedError(phrase("It is {size}.", { size: 3 }), "odd"), "It is {size}.", "odd"],
  [new TypeError("It is 3."), "{text}", undefined],
])("any other error keeps its message, code and phrase", (thrown, text, code) => {
  const error = unpackError(structuredClone(packError(thrown)));
  expect([error.message, phraseOf(error).text, error["code"]]).toEqual(["It is 3.", text, code]);
  expectHiddenPhrase(error);
});
