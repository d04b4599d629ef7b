export type DecimalMark = "." | ",";

/** What a text means under each decimal mark, as a plain decimal. Absent where it means nothing. */
export type Readings = Partial<Record<DecimalMark, string>>;

function grammar(mark: string, groupMark: string): RegExp {
  const group = `[${groupMark} ']`;
  const western = `[1-9]\\d{0,2}(${group})\\d{3}(?:\\3\\d{3})*`;
  const indian = `[1-9]\\d?(?:,\\d\\d)+,\\d{3}`;
  const whole = mark === "." ? `${western}|${indian}|\\d*` : `${western}|\\d*`;
  return new RegExp(`^([+-]?)(?=[${mark}]?\\d)(${whole})(?:[${mark}](\\d*))?([eE][+-]?\\d+)?$`);
}

const grammars = { ".": grammar(".", ","), ",": grammar(",", ".") };

/** Digits with at most one mark: nearly every number, and much quicker to read than the rest. */
const SIMPLE = /^(\d+)(?:([.,])(\d+))?$/;

const isDigit = (code: number) => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs follow one another. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (isDigit(zero - 1)) zero--;
  return String((code - zero) % 10);
}

/** Folds the digits of any script, and the signs, marks and spaces that go with them, to ASCII. */
export function plainDigits(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/(?!\d)\p{Nd}/gu, digitValue)
    .replace(/[\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/g, "")
    .replace(/[\u00a0\u2007\u2009\u202f\u3000]/g, " ")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/(?<=\d)[\u066b\u3002](?=\d)/g, ".")
    .replace(/[\u066c\u2019]/g, "'")
    .replace(/\u066a/g, "%")
    .replace(/[\u2212\u2013]/g, "-");
}

/** Reads a number as people write it: `2,5`, `1 234.5`, `1.234,5`, `1'000`, `7.25E+00`. */
export function readNumberText(text: string): Readings {
  const simple = SIMPLE.exec(text);
  if (simple) {
    const [, whole, mark, fraction] = simple;
    if (!mark) return { ".": text, ",": text };
    const decimal = `${whole}.${fraction}`;
    const grouped =
      fraction.length === 3 && whole.length <= 3 && whole[0] !== "0" ? whole + fraction : undefined;
    return mark === "." ? { ".": decimal, ",": grouped } : { ".": grouped, ",": decimal };
  }
  const plain = plainDigits(text).trim();
  const readings: Readings = {};
  // The Arabic decimal mark never groups digits.
  for (const mark of text.includes("\u066b") ? (["."] as const) : ([".", ","] as const)) {
    const match = grammars[mark].exec(plain);
    if (!match) continue;
    const [, sign = "", whole = "", , fraction, exponent = ""] = match;
    readings[mark] = sign + whole.replace(/\D/g, "") + (fraction ? `.${fraction}` : "") + exponent;
  }
  return readings;
}
