import type { Cell, CellFacts } from "../common/grid.ts";
import { clockText, unitOf, withUnit } from "../common/units.ts";
import { type Archive, unescaped } from "./archive.ts";

type Shown = (value: number) => Cell;

/** What a cell's format says of the number in it. */
export interface Format {
  /** Gives the number the meaning that is shown, if that is not simply the number. */
  shown?: Shown;
  facts?: CellFacts;
}

const SECONDS_A_DAY = 86_400;

const asDuration: Shown = (days) => clockText(days * SECONDS_A_DAY);

/** A date must never pass for a number: Excel turns a typed 2.5 into 2 May in much of Europe. */
function asDate(epoch: number): Shown {
  return (days) => {
    const date = new Date(epoch + Math.round(days * SECONDS_A_DAY) * 1000);
    if (Number.isNaN(date.getTime())) return "#####";
    return date
      .toISOString()
      .replace(/T00:00:00.*|\.000Z/, "")
      .replace("T", " ");
  };
}

/** East Asian and Thai formats are a date in one country and a time in another. */
const DATE_OR_TIME = "date or time";

/** The formats that have a number in place of a code, as far as they matter here. */
function builtIn(id: number): string {
  const within = (from: number, to: number) => id >= from && id <= to;
  if (id === 46 || id === 79) return "[h]:mm:ss";
  if (
    within(18, 21) ||
    within(45, 47) ||
    within(32, 33) ||
    within(75, 76) ||
    id === 78 ||
    id === 80
  )
    return "h:mm";
  if (within(34, 35) || within(52, 56)) return DATE_OR_TIME;
  if (within(5, 8) || id === 42 || id === 44) return "$0";
  return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? "yyyy" : "General";
}

/** A number with the text that its format shows beside it. */
export function suffixed(literal: string): Format {
  const [unit, suffix] = [unitOf(literal), literal.replace(/^[\s(_-]+|[\s)_-]+$/g, "")];
  if (unit) return { shown: (value) => withUnit(value, unit) };
  return /[\p{L}\p{Sc}]/u.test(suffix) ? { facts: { suffix } } : {};
}

function formatOf(code: string, epoch: number): Format {
  const timeUpTo = (most: number): Format => ({
    shown: (days) => (days < most ? asDuration : asDate(epoch))(days),
  });
  if (code === DATE_OR_TIME) return timeUpTo(1);
  const [positive] = code.split(/;(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const literals = positive
    .replace(/_.|\*./g, "")
    .matchAll(/"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|(\p{Sc})/gu);
  const literal = Array.from(literals, (match) => match.slice(1).join("")).join("");
  const bare = positive.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|AM\/PM/gi, "");
  if (/[hs]|\[m/i.test(bare) && !/y/i.test(bare)) {
    // Without brackets, a format hides whole days: a large value there is a date and a time.
    return bare.includes("[") ? { shown: asDuration, facts: { isElapsed: true } } : timeUpTo(366);
  }
  if (/[ymd]/i.test(bare)) return { shown: asDate(epoch) };
  if (!/^00+$/.test(bare) || literal.trim()) return suffixed(literal);
  return {
    shown: (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(bare.length, "0") : value,
  };
}

/** The format of each cell style. */
export function readFormats(archive: Archive, path: string, from1904: boolean): Format[] {
  const codes = new Map<string, string>();
  const ids: string[] = [];
  let section = "";
  archive.readXml(path, {
    open(name, attributes) {
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) section = name;
      else if (name === "xf" && section === "cellXfs") ids.push(attributes().numFmtId ?? "0");
      else if (name === "numFmt" && section === "numFmts") {
        const { numFmtId, formatCode } = attributes();
        codes.set(numFmtId, unescaped(formatCode).slice(0, 255));
      }
    },
  });
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return ids.map((id) => formatOf(codes.get(id) ?? builtIn(Number(id)), epoch));
}
