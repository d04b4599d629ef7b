import { refusal } from "../../model/findings.ts";
import { limits } from "../../model/limits.ts";
import { phrase } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { question } from "../common/decide.ts";
import type { Reading } from "../common/reading.ts";
import { readLabel } from "../table/label.ts";

const SAMPLE_BYTES = 16_384;

export function startsWith(bytes: Uint8Array, ...start: number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

/** Throws on bytes that the encoding does not allow. */
function decodeAs(encoding: string, bytes: Uint8Array, isWhole = true): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  if (encoding === "utf-8" && isWhole) return decoder.decode(bytes);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses € and Š.
  return decoder.decode(bytes, { stream: true }) + (isWhole ? decoder.decode() : "");
}

function attempt(encoding: string, bytes: Uint8Array, isWhole = true): string | undefined {
  try {
    return decodeAs(encoding, bytes, isWhole);
  } catch {
    return undefined;
  }
}

/** By its mark or, without one, by the zero in every other byte of its digits and separators. */
function utf16(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < sample.length / 5 || Math.min(even, odd) > sample.length / 20) return;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** What words look like in each Windows code page, when it is the right one. */
const codePages: [encoding: string, plausible: RegExp][] = [
  ["windows-1252", /(?<![À-ÿ])[À-ÿŠšŽžŒœ]{1,2}(?![À-ÿ])|[€°ºµ§–—‘’“”„²\u00a0]|£(?!\p{L})/gu],
  ["windows-1250", /(?<![À-ž])[À-ž]{1,4}(?![À-ž])/g],
  ["windows-1251", /(?<![a-z])[а-яёіїєА-ЯЁ][а-яёіїє]+(?![a-zА-Я])|[А-Я]{3,}|№/g],
  ["shift_jis", /[\u3040-\u30ff\u4e00-\u9fff\uff01-\uff5e]+/g],
  ["gbk", /[\u4e00-\u9fff\uff01-\uff5e]+/g],
  ["euc-kr", /[\uac00-\ud7a3]+/g],
  ["big5", /[\u4e00-\u9fff\uff01-\uff5e]+/g],
];

/**
 * The same bytes are valid in all three of these, so only where each keeps its common characters
 * tells them apart: the range of the first byte, and the least second byte.
 */
const commonBytes: Record<string, [first: number, last: number, second: number]> = {
  gbk: [0xb0, 0xd7, 0xa1],
  "euc-kr": [0xb0, 0xc8, 0xa1],
  big5: [0xa4, 0xc6, 0x40],
};

/** Between 0 and 1. A narrow range that holds many different characters is unlikely to by chance. */
function fitOfBytes(encoding: string, bytes: Uint8Array): number {
  if (!(encoding in commonBytes)) return 1;
  const [first, last, second] = commonBytes[encoding];
  const characters = new Set<number>();
  for (let at = 0; at < bytes.length; at += bytes[at] > 0x80 ? 2 : 1) {
    // Punctuation starts with a1 to a3 in all three.
    if (bytes[at] > 0x80 && (bytes[at] < 0xa1 || bytes[at] > 0xa3))
      characters.add(bytes[at] * 256 + bytes[at + 1]);
  }
  const common = [...characters].filter(
    (code) => code >> 8 >= first && code >> 8 <= last && code % 256 >= second,
  );
  const width = (last - first) * (0xff - second);
  const isTelling = characters.size > 7 && common.length === characters.size;
  return 0.9 + (0.1 * common.length) / (characters.size || 1) + (isTelling ? 1 / width : 0);
}

/** The first word that is not ASCII. */
function exampleIn(text: string): string {
  const at = text.search(/[\u0080-\uffff]/);
  const near = text.slice(Math.max(0, at - 20), at + 20);
  return quote(/[^\s,;"]*[\u0080-\uffff][^\s,;"]*/.exec(near)?.[0] ?? "");
}

/** A known heading is the best evidence; then how much of the text looks like words. */
function guessCodePage(bytes: Uint8Array): string {
  const start = Math.max(
    0,
    bytes.lastIndexOf(
      0x0a,
      bytes.findIndex((byte) => byte > 0x7f),
    ),
  );
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const scores = codePages.map(([encoding, plausible]) => {
    const text = attempt(encoding, sample, false);
    if (text === undefined) return -1;
    const foreign = (part: string) => part.replace(/[^\u0080-\uffff]/g, "").length;
    const cells = text.split(/[,;，；\t\r\n]/, 40).filter(foreign);
    const headings = cells.filter((cell) => readLabel(cell).field).length;
    const words = foreign((text.match(plausible) ?? []).join("")) / (foreign(text) || 1);
    return headings + words * fitOfBytes(encoding, sample);
  });
  const [best] = codePages[scores.indexOf(Math.max(...scores))];
  if (best !== "euc-kr" && best !== "big5") return best;
  // Their text is valid GBK as well, and only someone who reads it can tell which is right.
  const choices = [...new Set([best, ...Object.keys(commonBytes), "shift_jis"])].flatMap(
    (value) => {
      const text = attempt(value, sample, false);
      return text
        ? [
            {
              value,
              label: phrase("{example}, in {encoding}", {
                example: exampleIn(text),
                encoding: value,
              }),
            },
          ]
        : [];
    },
  );
  const sentence = phrase(
    "The file is not UTF-8, and its encoding is not certain. Say which reads rightly.",
  );
  throw question({ option: "encoding", sentence }, choices);
}

/** A stray control character does not make a text binary. */
function isBinary(sample: Uint8Array): boolean {
  return sample.filter((byte) => byte < 9).length > Math.max(2, sample.length / 100);
}

/** Text that is UTF-8 but for a few bytes. Text in a code page is hardly ever valid by chance. */
function flawedUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0 ? text : undefined;
}

function decodeGiven(encoding: string, bytes: Uint8Array): string {
  const text = attempt(encoding, bytes);
  if (text !== undefined) return text;
  const sentence = phrase(
    `The file is not text in the encoding {encoding}.
    Give another, such as utf-8, windows-1252 or shift_jis.`,
    { encoding: quote(encoding) },
  );
  throw question({ option: "encoding", sentence });
}

/** The text of a file, in whatever encoding it was saved. */
export function decode(bytes: Uint8Array, { options, findings, preview }: Reading): string {
  const isMarked = startsWith(bytes, 0xef, 0xbb, 0xbf);
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw refusal(
      "unsupported",
      phrase("The file is in UTF-32, which cannot be read. Save it as UTF-8."),
    );
  }
  const unicode = isMarked ? "utf-8" : utf16(bytes);
  if (unicode) {
    const text = attempt(unicode, bytes);
    if (text !== undefined) return text;
    const sentence = phrase(
      "The file starts as {encoding}, but is cut off or damaged. Save it again.",
      { encoding: unicode.toUpperCase() },
    );
    throw refusal("damaged", sentence);
  }
  if (options.encoding) return decodeGiven((preview.encoding = options.encoding), bytes);
  if (isBinary(bytes.subarray(0, SAMPLE_BYTES))) {
    throw refusal(
      "unsupported",
      phrase("The file is not text or a workbook. Save it as CSV, JSON or .xlsx."),
    );
  }
  const utf8 = attempt("utf-8", bytes);
  if (utf8 !== undefined) return utf8;
  const flawed = flawedUtf8(bytes);
  if (flawed) {
    const row = flawed.slice(0, flawed.indexOf("\ufffd")).split("\n", limits.rows).length;
    findings.notice("encoding", { row }, phrase("a byte that is not UTF-8 was read as \ufffd."));
    return flawed;
  }

  const encoding = (preview.encoding = guessCodePage(bytes));
  const text = decodeGiven(encoding, bytes);
  const sentence = phrase(
    `The file is not UTF-8, so it was read as {encoding}, giving {example}.
    If that looks wrong, save it as UTF-8.`,
    { encoding, example: exampleIn(text) },
  );
  findings.notice("encoding", {}, sentence);
  if (encoding !== "windows-1252") preview.isDoubtful = true;
  return text;
}
