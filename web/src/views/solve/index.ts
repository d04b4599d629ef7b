import { phrase } from "../../text/index.ts";
import type { View } from "../common/view.ts";
import "./solve-view.ts";

export const solve: View = {
  name: "solve",
  title: phrase("Solve"),
  create: () => document.createElement("batchyard-solve"),
};
