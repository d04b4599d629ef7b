import type { Cell } from "../common/grid.ts";
import { unitOf } from "../common/units.ts";
import { type Archive, unescaped } from "./archive.ts";

/** Gives a stored number the meaning that its cell's format shows. */
export type Shown = (value: number) => Cell;

const SECONDS_A_DAY = 86_400;
const two = (value: number) => String(value).padStart(2, "0");

/** A time is stored in days. To the millisecond, it is free of floating-point noise. */
const asDuration: Shown = (days) => {
  const milliseconds = Math.round(Math.abs(days) * SECONDS_A_DAY * 1000);
  const seconds = Math.floor(milliseconds / 1000);
  const clock = `${Math.floor(seconds / 3600)}:${two(Math.floor(seconds / 60) % 60)}:${two(seconds % 60)}`;
  const fraction = milliseconds % 1000 ? `.${String(milliseconds % 1000).padStart(3, "0")}` : "";
  return `${days < 0 ? "-" : ""}${clock}${fraction}`;
};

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

/** The formats that have a number in place of a code, as far as they matter here. */
function builtIn(id: number): string {
  const within = (from: number, to: number) => id >= from && id <= to;
  if (id === 46) return "[h]:mm:ss";
  if (within(18, 21) || within(45, 47) || within(32, 33)) return "h:mm";
  return within(14, 22) || within(27, 36) || within(50, 58) ? "yyyy" : "General";
}

function shownBy(code: string, epoch: number): Shown | undefined {
  const [positive] = code.split(/;(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const literal = (positive.match(/"[^"]*"|\\./g) ?? []).join("").replace(/["\\]/g, "");
  const bare = positive.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|AM\/PM/gi, "");
  const hasTime = /[hs]|\[m/i.test(bare);
  if (hasTime && !/y/i.test(bare)) {
    // Without brackets, a format hides whole days: a large value there is a date and a time.
    return bare.includes("[")
      ? asDuration
      : (days) => (days < 366 ? asDuration : asDate(epoch))(days);
  }
  if (/[ymd]/i.test(bare)) return asDate(epoch);
  if (/^00+$/.test(bare) && !unitOf(literal)) {
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(bare.length, "0") : value;
  }
  const unit = unitOf(literal);
  // With a fourth decimal, 1.125 cannot be taken for a number with a thousands separator.
  return unit && ((value) => `${/\.\d{3}$/.test(String(value)) ? `${value}0` : value} ${unit}`);
}

/** For each cell style, how its numbers are to be read, if not simply as they are. */
export function readStyles(
  archive: Archive,
  path: string,
  from1904: boolean,
): (Shown | undefined)[] {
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
  return ids.map((id) => shownBy(codes.get(id) ?? builtIn(Number(id)), epoch));
}
