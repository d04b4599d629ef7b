import {
  allFields,
  type JobField,
  jobFieldNames,
  plantFieldNames,
  plantNumberNames,
} from "../../model/fields.ts";
import { suggest } from "../../model/suggest.ts";
import { type Cell, textOf } from "../common/grid.ts";
import { type Unit, unitOf } from "../common/units.ts";
import { jobWords, MASS, otherWords, type SettingKey, settingWords } from "./vocabulary.ts";

export const SURE = 3;
const LIKELY = 2;
const VAGUE = 1;

/** What a heading, or the name beside a setting, says. */
export interface Label {
  text: string;
  field?: JobField | undefined;
  /** How sure `field` is. 0 without one. */
  rank: number;
  setting?: SettingKey | undefined;
  /** Whether `setting` is only one of the paper's symbols. */
  isSymbol?: boolean;
  other?: keyof typeof otherWords | undefined;
  unit?: Unit | undefined;
  clock?: "h:mm" | "m:ss" | undefined;
}

const LONGEST = 80;
const BRACKETS = /[([]([^()[\]]*)[)\]]/g;
const CLOCK_STYLE = /\[?\b(?:(h+)\]?:mm(?::ss)?|m+\]?:ss)\b/i;

function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .replace(/τ/g, " tau ")
    .replace(/λ/g, " lambda ")
    .replace(/α/g, " alpha ")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** The paper's symbols for the plant. They could as well be ids, so they count for less. */
const settingSymbols = new Map(
  plantFieldNames.flatMap((field) => {
    const { symbol } = allFields[field];
    return symbol ? [[wordsOf(symbol).join(""), field] as const] : [];
  }),
);

function keyOf<Key extends string>(patterns: Record<Key, RegExp>, name: string) {
  return (Object.keys(patterns) as Key[]).find((key) => patterns[key].test(name));
}

function fieldOf(name: string): Pick<Label, "field" | "rank"> {
  for (const rank of [SURE, LIKELY, VAGUE]) {
    const field = jobFieldNames.find((key) => jobWords[key][SURE - rank].test(name));
    if (field) return { field, rank };
  }
  const field = misspelt(name, ["transportTime", "weight"] as const);
  return { field, rank: field ? LIKELY : 0 };
}

/** The first letter must be right, or "height" would be a weight. */
function misspelt<Key extends string>(name: string, keys: readonly Key[]): Key | undefined {
  const near = (key: Key) => key[0] === name[0] && Math.abs(key.length - name.length) <= 1;
  return /\d/.test(name) ? undefined : suggest(name, keys.filter(near));
}

function settingOf(name: string): Pick<Label, "setting" | "isSymbol"> {
  const symbol = settingSymbols.get(name);
  if (symbol) return { setting: symbol, isSymbol: true };
  // "Vehicle" heads a column of a schedule: it is no slip for "vehicles".
  if (otherWords.known.test(name)) return {};
  return { setting: keyOf(settingWords, name) ?? misspelt(name, plantNumberNames) };
}

export function readLabel(cell: Cell | undefined): Label {
  const text = textOf(cell);
  if (typeof cell !== "string" || text === "" || text.length > LONGEST) return { text, rank: 0 };
  // `unit: min` is a name with its value, which is read elsewhere.
  if (/\p{L}{3}\s*[=:]\s+\p{L}+$/u.test(text)) return { text, rank: 0 };
  if (text === "#") return { text, field: "id", rank: VAGUE };
  const style = CLOCK_STYLE.exec(text);
  const clock = style ? (style[1] ? "h:mm" : "m:ss") : undefined;
  const plain = text
    .replace(CLOCK_STYLE, "")
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .replace(/([a-z])([A-Z])/g, "$1 $2");

  const words = wordsOf(plain.replace(BRACKETS, " "));
  const asides = [...plain.matchAll(BRACKETS)].flatMap(([, inside]) => wordsOf(inside));
  const last = words.at(-1) ?? "";
  if (unitOf(last) || (words.length > 1 && MASS.test(last))) {
    asides.push(...words.splice(-1));
    if (["in", "en"].includes(words.at(-1) ?? "")) words.pop();
  }
  const unit = asides.map(unitOf).find(Boolean);
  const name = words.join("");
  const aside = asides.filter((word) => !unitOf(word) && word !== "in").join("");

  let { field, rank } = fieldOf(name);
  const gloss = fieldOf(aside);
  if (gloss.rank === SURE && gloss.field !== "id" && rank < SURE) ({ field, rank } = gloss);
  else if (field === "weight" && MASS.test(aside)) rank = VAGUE;
  else if (field !== "id" && aside && gloss.field !== field) rank = Math.min(rank, LIKELY);
  const other = keyOf(otherWords, name);
  return { text, field, rank, ...settingOf(name), other, unit, clock };
}
