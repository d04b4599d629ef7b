import { phrase } from "../../text/index.ts";
import type { View } from "../common/view.ts";
import { CHAPTERS, findChapter } from "./chapters/index.ts";
import "./learn-view.ts";

export const learn: View = {
  name: "learn",
  title: phrase("Learn"),
  create: () => document.createElement("batchyard-learn"),
  chapters: {
    options: () => CHAPTERS.map(({ name, short }, index) => [name, `${index + 1}. ${short}`]),
    named: (text) => findChapter(text)?.name,
  },
};
