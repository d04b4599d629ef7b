import { expect, test } from "vitest";
import { readInstance } from "../../../wasm/src/index.ts";
import { checkInstance, plantFieldNames, plantFields } from "../../../wasm/src/internal.ts";
import { dataOf } from "../../../web/src/features/export/markup.ts";
import { ImportSession } from "../../../web/src/features/import/session.ts";
import { formOf, readForm, sameProblem } from "../../../web/src/state/form.ts";
import { readLink, writeLink } from "../../../web/src/state/link.ts";
import { readSaved, writeSaved } from "../../../web/src/state/saved-work.ts";
import { newWork, withForm } from "../../../web/src/state/work.ts";

/** Every row of the table gets a value of its own, so a new field is carried here by itself. */
const plant = Object.fromEntries(
  plantFieldNames.map((field, at) => [
    field,
    plantFields[field].kind === "text" ? `0${at}:00` : at + 2,
  ]),
);
const { instance } = checkInstance({ ...plant, jobs: [{ transportTime: 1 }] });
const work = newWork(instance, "own");

test.each(
  Object.entries({
    "the form": () => readForm(formOf(instance)).instance,
    "a link": () => readLink(writeLink({ options: {}, place: {}, instance })).link.instance,
    autosave: () => readSaved("id", writeSaved(work, 0)).instance,
    "autosave, beside a fault": () => {
      const saved = writeSaved(
        withForm(work, { ...work.form, jobs: [{ ...instance.jobs[0], weight: "x" }] }),
        0,
      );
      return readForm({ ...readSaved("id", saved).form, jobs: instance.jobs }).instance;
    },
    "a saved page": async () => (await readInstance(dataOf({ work, place: {} }))).instance,
    "opening a file of jobs alone": async () =>
      (await readInstance("transport time\n1\n", new ImportSession("", instance).options)).instance,
  }),
)("every plant field survives %s", async (_, carry) => {
  expect(await carry()).toMatchObject(plant);
});

test.each(plantFieldNames)("%s makes another problem exactly if it is a number", (field) => {
  const isText = plantFields[field].kind === "text";
  expect(sameProblem(instance, { ...instance, [field]: isText ? "other" : 99 })).toBe(isText);
});

test("a form that was saved before a field existed still opens", () => {
  const saved = JSON.parse(writeSaved(withForm(work, { ...work.form, capacity: "tw" }), 0));
  delete saved.draft.returnTime;
  const { form } = readSaved("id", JSON.stringify(saved));
  expect([form.capacity, form.returnTime]).toEqual(["tw", String(plant.returnTime)]);
});
