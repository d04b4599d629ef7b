import { phrase } from "../../text/index.ts";
import type { View } from "../common/view.ts";
import "./experiment-view.ts";

export const experiment: View = {
  name: "experiment",
  title: phrase("Experiment"),
  create: () => document.createElement("batchyard-experiment"),
};
