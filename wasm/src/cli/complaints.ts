import type { Problem } from "../index.ts";
import { type PlantField, plantFields } from "../model/fields.ts";
import { inEnglish } from "../model/language.ts";
import { limits } from "../model/limits.ts";
import { phraseOf } from "../model/phrase.ts";
import { listed } from "./english.ts";
import { flagFor } from "./flags.ts";

const shellWord = (text: string) => (/^[\w:.,=-]+$/.test(text) ? text : JSON.stringify(text));

/** A problem in the command's terms: flags, where the package speaks of options. */
function explain(problem: Problem): string[] {
  const { code, field, message, option, choices } = problem;
  const own = flagFor(field);
  if (own && code === "bad-option") {
    const { text, values } = phraseOf(problem);
    return [inEnglish({ text, values: { ...values, option: `--${own.name}` } })];
  }
  const flag = flagFor(option);
  if (!flag) return [message];
  if (!choices) return [message, `  --${flag.name} ${flag.value}  ${flag.help}`];
  const usages = choices.map(({ value }) => `--${flag.name} ${shellWord(value)}`);
  const width = Math.max(...usages.map(({ length }) => length));
  const meaning = ({ value, label }: (typeof choices)[number]) => (label === value ? "" : label);
  return [
    message,
    ...choices.map((choice, at) => `  ${usages[at].padEnd(width)}  ${meaning(choice)}`.trimEnd()),
  ];
}

/** The lines that tell of bad input. Those that belong to the one before start with spaces. */
export function complaints(problems: Problem[]): string[] {
  const isMissing = ({ code }: Problem) => code === "missing-setting";
  const lines = problems.filter((problem) => !isMissing(problem)).flatMap(explain);
  const missing = problems.filter(isMissing).map(({ field }) => field as PlantField);
  if (missing.length > 0) {
    const usages = missing.map(flagFor).map((flag) => `--${flag?.name} ${flag?.value}`);
    const what = listed(
      missing.map((key) => plantFields[key].noun),
      "or",
    );
    lines.push(`The file gives no ${what}. Add ${listed(usages)}.`);
  }
  if (problems.length >= limits.problems) lines.push("There may be more faults after these.");
  return lines;
}
