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
  short: string;
  title: string;
  render(context: ViewContext): unknown;
}

export const CHAPTERS: Chapter[] = [
  { name: "plant", short: "The plant", title: "The plant, and what it costs", render: plant },
  { name: "order", short: "Order", title: "Order matters", render: order },
  {
    name: "algorithm",
    short: "Algorithm 1",
    title: "Algorithm 1, step by step",
    render: algorithm,
  },
  { name: "guarantee", short: "Within 3", title: "Why it is within 3", render: guarantee },
  { name: "waiting", short: "Waiting", title: "When waiting pays", render: waiting },
  { name: "beyond", short: "Beyond", title: "More vehicles, costly batches", render: beyond },
];

/** A link names a chapter by its name or by its number. */
export function findChapter(text = "1"): Chapter | undefined {
  const wanted = text.trim().toLowerCase();
  return CHAPTERS.find(({ name }, index) => wanted === name || wanted === String(index + 1));
}
