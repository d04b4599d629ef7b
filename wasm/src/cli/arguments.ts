import { parseArgs } from "node:util";
import { parseColumns } from "../formats/common/given-columns.ts";
import type {
  GenerateOptions,
  Notice,
  ReadOptions,
  SolveOptions,
  WriteOptions,
  WriteScheduleOptions,
} from "../index.ts";
import { parseField, typedNumber } from "../model/field.ts";
import { isPlantNumber, type PlantField } from "../model/fields.ts";
import { Findings } from "../model/findings.ts";
import { checkStartTime } from "../model/start-time.ts";
import { suggest } from "../model/suggest.ts";
import { quote } from "../model/wording.ts";
import { misuse } from "./english.ts";
import {
  commandFlags,
  type Flag,
  flags,
  optionOf,
  plantFlags,
  readingFlags,
  recipeFlags,
  searchFlags,
} from "./flags.ts";
import { sheetChoice } from "./run-sheets.ts";

/** A file to read, and how. */
export interface Input {
  file: string;
  reading: ReadOptions;
  notices: Notice[];
}

export interface Search extends Input {
  startFile: string | undefined;
  /** With no format, it is the readable report. */
  writing: WriteScheduleOptions;
  search: SolveOptions;
}

export type Request =
  | { command: "help" }
  | { command: "version" }
  | { command: "generate"; recipe: GenerateOptions; writing: WriteOptions }
  | (Input & { command: "convert"; writing: WriteOptions })
  | (Search & { command: "solve" })
  | (Search & { command: "what-if"; tries: string[] });

/** Not strict, so that `--return-time -1` gets a message about the number, not the dash. */
function split(args: string[]) {
  const options = Object.fromEntries(
    flags.map(({ name, short, value }) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = new Map<string, string>();
  const tries: string[] = [];
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    const flag = flags.find((known) => known.name === name);
    if (!flag) {
      const meant = suggest(name, Object.keys(options));
      const mend = meant ? `Did you mean --${meant}?` : "See batchyard --help.";
      throw misuse(`${rawName} is not a known flag. ${mend}`);
    }
    if (flag.value && (!value || value.startsWith("--"))) {
      throw misuse(`${rawName} needs a value: ${flag.help}.`);
    }
    if (!flag.value && value !== undefined) throw misuse(`${rawName} takes no value.`);
    given.set(name, value ?? "");
    if (name === "try" && value) tries.push(value);
  }
  return { words: positionals, given, tries };
}

/** Whether the number is in range is for the package to say. */
function numberOf({ name, isCount }: Flag, text: string): number {
  const isPercent = name === "gap" && text.endsWith("%");
  const subject = { place: {}, label: `--${name}` };
  const digits = typedNumber(isPercent ? text.slice(0, -1) : text, subject, isCount);
  if (digits === "" || Number.isNaN(Number(digits))) {
    throw misuse(`--${name} is ${quote(text)}, not a number. Give a number such as 4 or 2.5.`);
  }
  return Number(digits) / (isPercent ? 100 : 1);
}

function startTimeOf(text: string): string | undefined {
  const findings = new Findings();
  const time = checkStartTime(text, { label: "--starts-at", place: {}, findings });
  findings.throwFaults();
  return time;
}

function optionsOf(
  list: Flag[],
  given: Map<string, string>,
  read: (flag: Flag, text: string) => unknown,
) {
  return Object.fromEntries(
    list.flatMap((flag) => {
      const text = given.get(flag.name);
      return text === undefined ? [] : [[optionOf(flag), read(flag, text)]];
    }),
  );
}

function checkFlags(command: keyof typeof commandFlags, given: Map<string, string>): void {
  const own = commandFlags[command].map(({ name }) => name);
  const foreign = [...given.keys()].find((name) => !own.includes(name));
  if (foreign) throw misuse(`--${foreign} is not a flag of ${command}. See batchyard --help.`);
}

const INSTANCE_FORMATS = ["json", "csv", "latex"] as const;

function writingOf<Format extends string>(formats: readonly Format[], given: Map<string, string>) {
  const [format, other] = formats.filter((name) => given.has(name));
  if (other) throw misuse(`Give --${format} or --${other}, not both.`);
  const headline = !given.has("no-headline");
  if (!headline && format !== "latex" && format !== "tikz")
    throw misuse("Only LaTeX and TikZ have a headline. Add --latex, or leave out --no-headline.");
  return { format, headline };
}

function generateRequest(word: string | undefined, given: Map<string, string>): Request {
  if (word !== undefined) {
    throw misuse(`generate takes only flags, but ${quote(word)} follows it. See batchyard --help.`);
  }
  checkFlags("generate", given);
  const recipe = optionsOf(recipeFlags, given, (flag, text) =>
    flag.name === "family" ? text : numberOf(flag, text),
  );
  return { command: "generate", recipe, writing: writingOf(INSTANCE_FORMATS, given) };
}

export function parseArguments(args: string[]): Request {
  const { words, given, tries } = split(args);
  const [command, file, ...extra] = words;
  if (given.has("help") || command === "help") return { command: "help" };
  if (given.has("version")) return { command: "version" };
  if (command === "generate") return generateRequest(file, given);
  if (command !== "solve" && command !== "what-if" && command !== "convert") {
    const fault =
      command === undefined ? "No command was given." : `${quote(command)} is not a command.`;
    throw misuse(`${fault} Use batchyard solve FILE, or see batchyard --help.`);
  }
  if (file === undefined) throw misuse("No file was given. Name one, or - for standard input.");
  if (extra.length > 0) {
    const verb = command === "convert" ? "converted" : "solved";
    throw misuse(`Only one file can be ${verb}, but ${quote(extra[0])} follows ${quote(file)}.`);
  }
  checkFlags(command, given);

  const notices: Notice[] = [];
  const plant = optionsOf(plantFlags, given, (flag, text) => {
    const field = optionOf(flag) as PlantField;
    if (field === "startsAt") return startTimeOf(text);
    if (!isPlantNumber(field)) return text;
    const parsed = parseField(field, text, { label: `--${flag.name}` });
    if (!parsed.ok) throw parsed.error;
    notices.push(...parsed.notices);
    return parsed.value;
  });
  const reading = optionsOf(readingFlags, given, (flag, text) =>
    flag.name === "columns"
      ? parseColumns(text, "--columns", "usage")
      : flag.name === "first-row"
        ? numberOf(flag, text)
        : text,
  );
  const input = { file, reading: { ...plant, ...reading }, notices };
  if (command === "convert")
    return { command, ...input, writing: writingOf(INSTANCE_FORMATS, given) };
  const startFile = given.get("start");
  const { start: _, ...search } = optionsOf(searchFlags, given, (flag, text) =>
    flag.name === "algorithm" || flag.name === "start" ? text : numberOf(flag, text),
  );
  const writing: WriteScheduleOptions = writingOf([...INSTANCE_FORMATS, "tikz" as const], given);
  const sheets = given.get("run-sheets");
  if (sheets) writing.runSheets = sheetChoice(sheets, writing.format);
  const request = { ...input, startFile, writing, search };
  return command === "solve" ? { command, ...request } : { command, ...request, tries };
}
