// Parts the text of a setting into its amount and what stands beside it, so that none is dropped.

import { costSteps } from "../../model/field.ts";
import { plainDigits } from "../../model/number-text.ts";
import { type Beside, readBeside } from "../common/beside.ts";
import { type Cell, textOf } from "../common/grid.ts";
import { type Label, spellsSetting } from "./label.ts";
import { isQuantity, splitAmount } from "./quantity.ts";
import { isTimeOfDay, labelBefore } from "./start-setting.ts";
import { kindOf, type SettingKey } from "./vocabulary.ts";

export interface Stated extends Beside {
  /** A list is a table of batch costs. */
  value: Cell | Cell[];
  /** All that the file says, for messages. */
  text: string;
  /** Whether more numbers follow the amount, as in "10-12" or "2 x 3". */
  goesOn?: boolean;
}

/** Of a remark, only the word that it starts with, or that follows "in", can be a unit. */
function readRemark(remark: string, isTime: boolean): Beside {
  if (/^(?:#|\/\/)/.test(remark)) return {};
  const words = remark.match(/[\p{L}\p{Sc}]+/gu) ?? [];
  if (words.length < 2 && !/\d/.test(remark)) return readBeside(remark, isTime);
  const from = remark.replace(/^.*?\bin |^[\s([,;#-]+/, "");
  const [likely = ""] = /^(?:(?!per )[\p{L}\p{Sc}]+)? ?(?:(?:\/|per) ?\p{L}+)?/u.exec(from) ?? [];
  return { ...readBeside(likely, isTime), unknown: undefined };
}

/** `cells` start with the value. `remarks` are the cells before it, and its format's suffix. */
export function statedIn(label: Label, cells: Cell[], remarks: string[] = []): Stated {
  const kind = kindOf(label.setting as SettingKey);
  const parts = cells.map((cell) => plainDigits(textOf(cell)).trim());
  const text = [...remarks, ...cells.map(textOf)].join(" ").trim();
  const numbers = cells.findIndex((cell) => !isQuantity(cell));
  const steps = kind === "cost" && (numbers < 0 ? cells : cells.slice(0, numbers));
  if (steps && steps.length > 1) return { value: steps, text };
  if (steps && steps.length === 0 && !/\p{L}/u.test(parts[0]))
    return { value: costSteps(parts[0]) ?? parts[0], text };

  // The amount may run on through its cells, as 1, h, 30, min does, but "1" and "200" are not 1 200.
  const runOn = (lines: string) => lines.replace(/(?<!\d)\n|\n(?!\d)/g, " ");
  const joined = runOn(parts.join("\n"));
  // A new cell after a unit counts as a comma, so that 2, h, 120, min is not taken for a sum.
  const listed = runOn(parts.join("\n").replace(/(?<=\p{L}\.?)\n(?=\d)/gu, ","));
  const split =
    typeof cells[0] === "number" && cells.length === 1
      ? { amount: parts[0], rest: "" }
      : splitAmount(listed.split("\n")[0]);
  if (!split) return { value: cells[0], text };
  const { amount } = split;
  const rest = joined.slice(amount.length).trim();
  const isTime = kind === "time";
  const besides = [label, ...[...remarks, rest].map((remark) => readRemark(remark, isTime))];
  const units = new Set(besides.flatMap(({ unit }) => unit ?? []));
  return {
    // A workbook's number is kept as one, since its text could be read two ways.
    value: amount === parts[0] ? cells[0] : amount,
    text,
    unit: units.size === 1 ? [...units][0] : undefined,
    measure: besides.find(({ measure }) => measure)?.measure,
    unknown:
      units.size > 1
        ? text
        : units.size === 0
          ? besides.find(({ unknown }) => unknown)?.unknown
          : undefined,
    goesOn:
      !/^\d+[-/.]\d+[-/.]\d+/.test(rest) &&
      /^(?:[-+*/×x±~]|to|or|of|bis)? ?\d|^[,;]\d|^k\b/.test(rest),
  };
}

const EQUALS = /\s*(?::?=|(?<!\d):|:(?!\d))\s*/;
const LONGEST_NAME = 5;

/** The setting whose name ends a text, and what comes before that name. */
function nameAtEnd(
  text: string,
  followsValue: boolean,
  value: string,
): { label: Label; before: string } | undefined {
  const starts = Array.from(
    text.matchAll(/(?<![\p{L}_([])\p{L}|(?<=\()\p{L}(?=[^)]*$)/gu),
    ({ index }) => index,
  );
  for (const start of starts.slice(-LONGEST_NAME)) {
    const [before, name] = [text.slice(0, start), text.slice(start)];
    const label = labelBefore(name, value.split(/[,;)]/)[0]);
    // "Truck capacity" is not the capacity, but "min capacity" after "p = 10" is.
    const isWhole = followsValue || label.isSymbol || !/\p{L}\s*$/u.test(before);
    if (label.setting && isWhole && !/^\p{L}+[,;]/u.test(name)) return { label, before };
  }
  return undefined;
}

/** Each name and value in `capacity: 3`, or in `Furnace 2 (c = 3, p = 1 h 30 min)`. */
export function inlineSettings(line: string): { label: Label; value: string }[] {
  // With no sign between them, only a whole name and a whole amount will do: `batch time 1 h 30 min`.
  const [, name, amount] = /^(\D{4,}) (?!(?:19|20)\d\d$)(\d[^=]*)$/.exec(line) ?? [];
  const label = labelBefore(name, amount);
  if (spellsSetting(label) && !/[=:]/.test(name) && (isQuantity(amount) || isTimeOfDay(amount)))
    return [{ label, value: amount }];
  const parts = plainDigits(line).split(EQUALS);
  const names = parts.slice(0, -1).map((part, at) => nameAtEnd(part, at > 0, parts[at + 1]));
  return names.flatMap((name, at) => {
    const isLast = at === names.length - 1;
    const next = parts[at + 1];
    const value = isLast
      ? next
      : (names[at + 1]?.before ?? next.replace(/[,;] *\p{L}.*| \S+$/u, ""));
    return name
      ? [{ label: name.label, value: value.replace(/(?:[\s,;.。、]|\band$|(?<!\(.*)\))+$/, "") }]
      : [];
  });
}
