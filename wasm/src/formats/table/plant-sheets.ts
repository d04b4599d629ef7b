import { type PlantField, plantFieldNames } from "../../model/fields.ts";
import { listOf, phrase, series } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { question } from "../common/decide.ts";
import { rowText, type Sheet, topRows } from "../common/grid.ts";
import type { Reading } from "../common/reading.ts";
import type { Table } from "./layout.ts";
import { isNumeric, isQuantity } from "./quantity.ts";
import { differ, type Setting, type Settings, SettingsFinder } from "./settings.ts";
import type { Stray } from "./stray-settings.ts";
import { kindOf } from "./vocabulary.ts";

interface Plant {
  name: string;
  settings: Settings;
  /** Its rows with a number that were not understood. */
  unread: string[];
  strays: Stray[];
}

function plantOn(sheet: Sheet, reading: Reading): Plant {
  const table: Table = {
    ...sheet,
    isSideways: false,
    isOwn: false,
    heading: -1,
    first: 0,
    labels: [],
  };
  const finder = new SettingsFinder(table, reading);
  const rows = topRows(sheet.rows);
  for (const row of rows) finder.searchRow(row);
  // Any sheet may have names and numbers. Only a known setting shows that they are the plant's.
  const strays =
    finder.found.size > 0 ? finder.strays(rows).map((stray) => ({ ...stray, place: {} })) : [];
  const settings: Settings = new Map();
  for (const [key, setting] of finder.found) {
    const isValue =
      kindOf(key) === "text" ||
      /[\p{Nd}=]/u.test(setting.text) ||
      [setting.value].flat().every(isNumeric);
    if (key !== "name" && isValue) settings.set(key, { ...setting, place: {} });
  }
  const unread = rows.filter((row) => !finder.rows.has(row) && sheet.rows[row].some(isQuantity));
  return {
    name: sheet.name,
    settings,
    strays,
    unread: unread.map((row) => rowText(sheet.rows[row])),
  };
}

const shown = ({ label, text }: Setting) => `${label.text} ${text}`;

/** The settings of all of a workbook's sheets. Where they are two plants, it asks which is meant. */
export function settingsOfSheets(
  own: Settings,
  name: string,
  others: Sheet[],
  reading: Reading,
): Pick<Plant, "settings" | "strays"> {
  const { options, findings } = reading;
  const plants = [
    { name, settings: own, unread: [], strays: [] },
    ...others.map((sheet) => plantOn(sheet, reading)),
  ].filter(({ settings }) => settings.size > 0);
  const disputed = (one: Plant, other: Plant): PlantField[] =>
    plantFieldNames.filter((field) => {
      const [mine, theirs] = [one.settings.get(field), other.settings.get(field)];
      return mine && theirs && differ(mine, theirs) && options[field] === undefined;
    });
  const rivals = plants.filter((one) => plants.some((other) => disputed(one, other).length > 0));
  const chosen = plants.find(
    (plant) => plant.name.toLowerCase() === options.plantSheet?.toLowerCase(),
  );
  if (!chosen && (rivals.length > 0 || (options.plantSheet && plants.length > 0))) {
    const offered = rivals.length > 0 ? rivals : plants;
    const [field] = offered.flatMap((other) => disputed(offered[0], other));
    const sheets = listOf(offered.map((plant) => quote(plant.name)));
    const sentence = field
      ? phrase("The sheets {sheets} disagree on {setting}. Say which has the plant.", {
          sheets,
          setting: quote(offered[0].settings.get(field)?.label.text ?? ""),
        })
      : phrase("There are no plant settings on a sheet {name}. Say which has them.", {
          name: quote(options.plantSheet ?? ""),
        });
    const choices = offered.map((plant) => ({
      value: plant.name,
      label: phrase("{name}: {cells}", {
        name: plant.name,
        cells: series([...plant.settings.values()].map(shown)),
      }),
    }));
    throw question({ option: "plantSheet", sentence }, choices);
  }
  const used = plants.filter((plant) => plant === chosen || !rivals.includes(plant));
  for (const plant of used) {
    for (const text of plant.unread) {
      const sentence = phrase(
        "{text} on the sheet {name} was skipped: it is not a known setting.",
        {
          text: quote(text),
          name: quote(plant.name),
        },
      );
      findings.notice("skipped", {}, sentence, "setting");
    }
  }
  const strays = used.flatMap((plant) => plant.strays);
  return { settings: new Map(used.reverse().flatMap(({ settings }) => [...settings])), strays };
}
