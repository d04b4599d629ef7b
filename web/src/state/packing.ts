import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { StateError } from "./fault.ts";

const format = 1;

/** Chromium opens no address above 2 MB. */
export const longestLink = 2_000_000;

/** What a link may unpack to, in bytes. */
const largestUnpackedLink = 16 * 2 ** 20;

export const damagedLink = (): StateError => new StateError({ kind: "damaged-link" });
const oversizedLink = () => new StateError({ kind: "oversized-link" });

/** FNV-1a. Deflate has no checksum, and one changed letter could quietly change a number. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** Any JSON value as `format.checksum.text`, where the text is deflated and in base64url. */
export function pack(value: unknown): string {
  const text = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(value))), true))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  return `${format}.${checksum(text)}.${text}`;
}

/** Inflates in small steps, so that a link that unpacks to gigabytes is dropped early. */
function inflateWithinLimit(bytes: Uint8Array): string {
  const step = 4096;
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  const inflate = new Inflate((chunk, final) => {
    size += chunk.length;
    if (size > largestUnpackedLink) throw oversizedLink();
    text += decoder.decode(chunk, { stream: !final });
  });
  for (let at = 0; at < bytes.length; at += step) {
    inflate.push(bytes.subarray(at, at + step), at + step >= bytes.length);
  }
  return text;
}

export function unpack(packed: string): unknown {
  if (packed.length > longestLink) throw oversizedLink();
  if (Number(/^(\d+)\./.exec(packed)?.[1]) > format) {
    throw new StateError({ kind: "newer-link" });
  }
  // Full stops and brackets from the sentence around a link often come along with it.
  const [, sum, text] = /^1\.(\w+)\.([\w-]+)[.,;:!?)\]>]*$/.exec(packed) ?? [];
  if (text === undefined || checksum(text) !== sum) throw damagedLink();
  try {
    const bytes = strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);
    return JSON.parse(inflateWithinLimit(bytes));
  } catch (error) {
    throw error instanceof StateError ? error : damagedLink();
  }
}
