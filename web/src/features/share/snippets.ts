import { writeLink } from "../../state/link.ts";
import type { Options } from "../../state/options.ts";
import { longestLink } from "../../state/packing.ts";
import { plainExample } from "../../state/work.ts";
import { t } from "../../text/index.ts";
import {
  type Attributes,
  attributesOf,
  dataOf,
  elementMarkup,
  escapeMarkup,
  type Snapshot,
  titleOf,
} from "../export/markup.ts";

/** Undefined if it would be too long. `base` is what the page at `address` shows unasked. */
export function linkTo(snapshot: Snapshot, address: string, base?: Options): string | undefined {
  const { work, options, place } = snapshot;
  const example = plainExample(work);
  const link = address + writeLink({ options, place, ...(example ? { example } : work) }, base);
  return link.length > longestLink ? undefined : link;
}

export function frameSnippet(snapshot: Snapshot, link: string, height: number): string {
  const [src, title] = [link, titleOf(snapshot)].map(escapeMarkup);
  return `<iframe src="${src}" title="${title}" width="100%" height="${height}" style="border: 0" loading="lazy" allowfullscreen></iframe>`;
}

/** The shortest way to tell a guest element what to show. */
export function guestOf(snapshot: Snapshot): [Attributes, data?: string] {
  const example = snapshot.place.state === undefined ? plainExample(snapshot.work) : undefined;
  const attributes = attributesOf(snapshot);
  return example ? [[["example", example], ...attributes]] : [attributes, dataOf(snapshot)];
}

export function elementSnippet(snapshot: Snapshot, script: string): string {
  const loader = `<script src="${escapeMarkup(script)}" defer></script>`;
  const [attributes, data] = guestOf(snapshot);
  const fallback = t("Loading Batchyard, which needs JavaScript and a browser from 2023 or later.");
  return `${loader}\n${elementMarkup(attributes, data, fallback)}`;
}
