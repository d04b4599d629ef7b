import { Inflate } from "fflate";
import { Parser } from "saxen";
import { InputError } from "../../model/errors.ts";
import { refusal } from "../../model/findings.ts";
import { limits } from "../../model/limits.ts";
import { phrase } from "../../model/phrase.ts";
import { crc32 } from "./checksum.ts";

interface Entry {
  data: Uint8Array;
  isDeflated: boolean;
  size: number;
  checksum: number;
}

/** Names lose their namespace prefix: some writers put `x:` before every one. */
export interface XmlHandlers {
  open?(name: string, attributes: () => Record<string, string>): void;
  close?(name: string): void;
  text?(text: string): void;
  /** Asked after each piece, to stop early. */
  isDone?(): boolean;
}

/** Deflate grows data at most about 1,000 times, so one piece unpacks to 16 MB at most. */
const PIECE_BYTES = 16_384;
const UNKNOWN = 0xffffffff;

export function damaged(): InputError {
  return refusal(
    "damaged",
    phrase("The workbook is cut off or damaged. Save it again, as .xlsx or CSV."),
  );
}

/** Lists a zip file from its directory. fflate's own listing hides the checksums. */
function listEntries(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  const huge = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) if (--end < bytes.length - 66_000) throw damaged();

  const entries = new Map<string, Entry>();
  let at = long(end + 16) === UNKNOWN ? huge(huge(end - 12) + 48) : long(end + 16);
  while (long(at) === 0x02014b50) {
    const extras = at + 46 + short(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras));
    // Zip64 keeps the numbers that it marks as unknown in an extra field, in this order.
    let wide = extras;
    while (wide < extras + short(at + 30) && short(wide) !== 1) wide += 4 + short(wide + 2);
    const [size, packed, header] = [24, 20, 42].map((field) =>
      long(at + field) === UNKNOWN ? huge((wide += 8) - 4) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const data = bytes.subarray(start, start + packed);
    const key = name.replace(/\\/g, "/").replace(/^\//, "").toLowerCase();
    entries.set(key, { data, size, isDeflated: short(at + 10) !== 0, checksum: long(at + 16) });
    at = extras + short(at + 30) + short(at + 32);
  }
  return entries;
}

/** Anything that a damaged file makes a library throw becomes one plain refusal. */
function guarded<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

/** A zip file whose parts are unpacked a piece at a time, within one limit for them all. */
export class Archive {
  readonly #entries: Map<string, Entry>;
  #unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.#entries = guarded(() => listEntries(bytes));
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  /** Hands over a part's text in pieces, until `take` returns true. */
  readText(name: string, take: (text: string) => boolean | undefined): void {
    const entry = this.#entries.get(name.toLowerCase());
    if (!entry) throw damaged();
    if (this.#unpacked + entry.size > limits.unpackedBytes) {
      const sentence = phrase(
        "The workbook unpacks to more than {gigabytes} GB, the limit. Save the jobs as CSV.",
        { gigabytes: limits.unpackedBytes / 2 ** 30 },
      );
      throw refusal("too-large", sentence);
    }
    const decoder = new TextDecoder();
    let [size, checksum, isDone] = [0, 0, false];
    const receive = (piece: Uint8Array) => {
      // The stated size is what the limit was checked against.
      if ((size += piece.length) > entry.size) throw damaged();
      checksum = crc32(piece, checksum);
      isDone ||= take(decoder.decode(piece, { stream: true })) ?? false;
    };
    guarded(() => {
      const inflate = new Inflate(receive);
      for (let at = 0; at < entry.data.length && !isDone; at += PIECE_BYTES) {
        const piece = entry.data.subarray(at, at + PIECE_BYTES);
        if (entry.isDeflated) inflate.push(piece, at + PIECE_BYTES >= entry.data.length);
        else receive(piece);
      }
    });
    this.#unpacked += size;
    if (!isDone && checksum !== entry.checksum) throw damaged();
  }

  readXml(name: string, { open, close, text, isDone }: XmlHandlers): void {
    const local = (tag: string) => tag.slice(tag.indexOf(":") + 1);
    const parser = new Parser();
    let sinceTag = 0;
    parser.on("openTag", (tag, attributes) => {
      sinceTag = 0;
      open?.(local(tag), attributes);
    });
    parser.on("closeTag", (tag) => close?.(local(tag)));
    parser.on("text", (value) => text?.(unescaped(value)));
    parser.on("cdata", (value) => text?.(value));
    this.readText(name, (piece) => {
      // The parser rereads what it holds back, so an endless tag would take quadratic time.
      if ((sinceTag += piece.length) > 2 ** 25) throw damaged();
      parser.write(piece);
      return isDone?.();
    });
  }
}

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** XML's escapes. The parser's own decoding breaks characters above U+FFFF. */
export function unescaped(text = ""): string {
  if (!text.includes("&")) return text;
  return text.replace(
    /&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi,
    (all, code?: string, name = "") =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (entities[name] ?? all),
  );
}
