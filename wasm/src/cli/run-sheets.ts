import { momentText } from "../formats/common/wall-clock.ts";
import { idleNote, NOTHING_TO_DO, runSheets, timesNote } from "../formats/write/run-sheets.ts";
import type { CompleteInstance, Result, RunSheetChoice } from "../index.ts";
import { inEnglish } from "../model/language.ts";
import { quote } from "../model/wording.ts";
import { misuse } from "./english.ts";
import { aligned, printable } from "./terminal.ts";

/** What `--run-sheets` asks for. `format` is that of any other output flag. */
export function sheetChoice(text: string, format: string | undefined): RunSheetChoice {
  if (format && format !== "csv")
    throw misuse(`Run sheets come as text or with --csv. Leave out --${format}.`);
  const word = text.trim().toLowerCase();
  if (word === "all" || word === "machine") return word;
  const vehicle = /^(?:vehicle ?)?([1-9]\d{0,14})$/.exec(word)?.[1];
  if (vehicle) return Number(vehicle);
  throw misuse(`--run-sheets is ${quote(text)}. Give all, machine, or a vehicle's number from 1.`);
}

/** Run sheets to read or print, with a box to tick at each trip or batch. */
export function sheetsText(instance: CompleteInstance, result: Result, choice: RunSheetChoice) {
  const note = timesNote(instance);
  const sheets = runSheets(result, instance, choice).map(({ title, headings, steps }) => {
    const rows = steps.flatMap(({ jobs: [first, ...others], times, batch }) => [
      ["[ ]", printable(first), ...times.map((time) => momentText(time, instance)), String(batch)],
      ...others.map((job) => ["", printable(job)]),
    ]);
    const top = [[inEnglish(title), instance.name].filter(Boolean).join(": ")];
    if (note) top.push(inEnglish(note));
    const table =
      rows.length > 0
        ? aligned([["", ...headings.map(inEnglish)], ...rows], [1]).join("\n")
        : inEnglish(NOTHING_TO_DO);
    return `${top.map(printable).join("\n")}\n\n${table}\n`;
  });
  const idle = choice === "all" && idleNote(result, instance);
  return [...sheets, ...(idle ? [`${inEnglish(idle)}\n`] : [])].join("\n\n");
}
