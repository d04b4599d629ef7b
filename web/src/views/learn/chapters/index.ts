import { algorithms } from "#internal";
import { type Phrase, phrase, t } from "../../../text/index.ts";
import type { ViewContext } from "../../common/view.ts";
import { algorithm } from "./algorithm.ts";
import { beyond } from "./beyond.ts";
import { guarantee } from "./guarantee.ts";
import { order } from "./order.ts";
import { plant } from "./plant.ts";
import { waiting } from "./waiting.ts";

export interface Chapter {
  /** As written in links and in the `chapter` attribute. It never changes. */
  name: string;
  /** For the navigation. */
  shortTitle: Phrase;
  title: Phrase;
  render(context: ViewContext): unknown;
}

export const CHAPTERS: Chapter[] = [
  {
    name: "plant",
    shortTitle: phrase("The plant"),
    title: phrase("The plant, and what it costs"),
    render: plant,
  },
  { name: "order", shortTitle: phrase("Order"), title: phrase("Order matters"), render: order },
  {
    name: "algorithm",
    shortTitle: algorithms.paper.label,
    title: phrase("Algorithm 1, step by step"),
    render: algorithm,
  },
  {
    name: "guarantee",
    shortTitle: phrase("Worst case"),
    title: phrase("How bad can it get?"),
    render: guarantee,
  },
  {
    name: "waiting",
    shortTitle: phrase("Waiting"),
    title: phrase("When waiting pays"),
    render: waiting,
  },
  {
    name: "beyond",
    shortTitle: phrase("Beyond"),
    title: phrase("More vehicles, costly batches"),
    render: beyond,
  },
];

export const numberOf = (chapter: Chapter): number => CHAPTERS.indexOf(chapter) + 1;

/** "2. Order matters". */
export const numbered = (chapter: Chapter, title: Phrase): string =>
  t("{number, number}. {title}", { number: numberOf(chapter), title });

/** A link names a chapter by its name or by its number. */
export function findChapter(text = "1"): Chapter | undefined {
  const wanted = text.trim().toLowerCase();
  return CHAPTERS.find(({ name }, index) => wanted === name || wanted === String(index + 1));
}
