import { phrase } from "../../text/index.ts";
import type { View } from "../common/view.ts";
import { CHAPTERS, findChapter, numbered } from "./chapters/index.ts";
import "./learn-view.ts";

export const learn: View = {
  name: "learn",
  title: phrase("Learn"),
  create: () => document.createElement("batchyard-learn"),
  chapters: {
    options: () => CHAPTERS.map((chapter) => [chapter.name, numbered(chapter, chapter.shortTitle)]),
    named: (text) => findChapter(text)?.name,
  },
};
