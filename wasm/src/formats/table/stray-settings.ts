// A list of settings may have names that the reader does not know. Passing one over would solve
// for another plant, so it asks wherever the value could fill a setting that is still missing.

import {
  allFields,
  type PlantNumber,
  plantFields,
  plantNumberNames,
  requiredFieldNames,
} from "../../model/fields.ts";
import { plainDigits } from "../../model/number-text.ts";
import { phrase, verbatim } from "../../model/phrase.ts";
import type { Place } from "../../model/types.ts";
import { quote } from "../../model/wording.ts";
import { question } from "../common/decide.ts";
import { type Cell, filled, isBlank, rowText, textOf } from "../common/grid.ts";
import type { Reading } from "../common/reading.ts";
import { type Label, readLabel } from "./label.ts";
import { isQuantity, readQuantity, roughValue } from "./quantity.ts";
import { statedIn } from "./setting-text.ts";
import { says } from "./vocabulary.ts";

/** A name that is not known, with a number beside it. */
export interface Stray {
  label: Label;
  between: string[];
  cells: Cell[];
  /** The index of its row, and of its value's column. */
  row: number;
  column: number;
  place?: Place;
}

/** Few plants have more vehicles, or more places in a batch. */
const MOST_LIKELY_COUNT = 50;

/** The name and number that a row has from some column on: `Stapler, 2` or `Stapler: 2`. */
export function strayIn(cells: Cell[], row: number, from = 0): Stray | undefined {
  const start = cells.findIndex((cell, column) => column >= from && !isBlank(cell));
  const inline = /^([^\d=:]+)[=:]\s*(\d.*)$/.exec(plainDigits(textOf(cells[start])))?.slice(1);
  const [name, ...rest] = inline ?? filled(cells.slice(start, start + 6));
  const label = readLabel(name);
  const isKnown = label.field ?? label.setting ?? label.other ?? says.noSetting.test(label.words);
  const at = rest.findIndex((text) => isQuantity(text) || /^\d[\d.,]* \p{L}/u.test(text));
  if (start < 0 || isKnown || !/^\D{2,40}$/.test(label.words) || at < 0 || at > 2) return undefined;
  if (rest.slice(at + 1).some(isQuantity)) return undefined;
  const column = inline
    ? start
    : cells.findIndex((cell, index) => index > start && textOf(cell) === rest[at]);
  return {
    label,
    between: rest.slice(0, at),
    cells: [inline ? rest[at] : cells[column], ...rest.slice(at + 1)],
    row,
    column,
  };
}

const keyOf = ({ label }: Stray) => label.words;

/** What the caller says that a name is: a setting, "none", or nothing yet. */
export function meaningOf(stray: Stray, { options }: Reading): PlantNumber | "none" | undefined {
  const pairs = (options.settings ?? "").split(",").map((pair) => pair.split("="));
  return pairs.find(([name]) => readLabel(name).words === keyOf(stray))?.[1] as
    PlantNumber | undefined;
}

/** The settings that a value of its kind could be. `isUnknownPlant` if their names are unknown throughout. */
function fitting({ label, cells, between }: Stray, isUnknownPlant: boolean): PlantNumber[] {
  const { value, unit, measure } = statedIn({ ...label, setting: "capacity" }, cells, between);
  const quantity = readQuantity(value as Cell);
  if (!quantity) return [];
  const isNumber = quantity.kind === "number";
  const isTime = !isNumber || Boolean(unit ?? quantity.unit) || says.time.test(label.words);
  const isMoney = measure === "money" || (isNumber && quantity.sign === "currency");
  const number = roughValue(value as Cell);
  const isBare = !isTime && !isMoney && !measure && !(isNumber && quantity.sign);
  const fits = {
    time: isTime || (isBare && (isUnknownPlant || !Number.isInteger(number))),
    cost: isMoney || (isBare && isUnknownPlant),
    count: isBare && Number.isInteger(number) && number >= 1 && number <= MOST_LIKELY_COUNT,
  };
  return plantNumberNames.filter(
    (field) => fits[plantFields[field].kind] || (field === "capacity" && measure === "mass"),
  );
}

/** `isRead` says whether the file gives a setting under a name that is known. */
export function askAboutStrays(
  strays: Stray[],
  isRead: (field: PlantNumber) => boolean,
  { options }: Reading,
): void {
  const isMissing = (field: PlantNumber) => !isRead(field) && options[field] === undefined;
  const isUnknownPlant =
    !requiredFieldNames.some(isRead) || /=(?!none)/.test(options.settings ?? "");
  for (const stray of strays) {
    const fields = fitting(stray, isUnknownPlant).filter(isMissing);
    if (fields.length === 0) continue;
    const answer = (meaning: string) =>
      [options.settings ?? [], `${keyOf(stray)}=${meaning}`].flat().join();
    const text = quote(rowText([stray.label.text, ...stray.between, ...stray.cells]));
    const sentence = phrase(
      "{text} may be a setting of the plant, but its name is not known. Say which it is.",
      { text },
    );
    throw question({ option: "settings", sentence, place: stray.place }, [
      ...fields.map((field) => ({ value: answer(field), label: plantFields[field].label })),
      { value: answer("none"), label: phrase("None of these: skip it") },
    ]);
  }
}

/** A title may count the vehicles in passing: "Kiln 2, with 3 forklifts". */
export function askAboutFleet(notes: string[], { options }: Reading): void {
  for (const note of options.vehicles === undefined ? notes : []) {
    const words = [...note.slice(0, 200).matchAll(/\b([2-9]|[1-4]\d) (\p{L}{4,})/gu)];
    const [text, count] = words.find(([, , word]) => readLabel(word).setting === "vehicles") ?? [];
    if (!text) continue;
    const sentence = phrase("The file says {text} in passing. Say how many vehicles there are.", {
      text: quote(text),
    });
    const choices = [count, String(allFields.vehicles.fallback)].map((value) => ({
      value,
      label: verbatim(value),
    }));
    throw question({ option: "vehicles", sentence }, choices);
  }
}
