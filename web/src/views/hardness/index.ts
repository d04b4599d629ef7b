import { phrase } from "../../text/index.ts";
import type { View } from "../common/view.ts";
import "./hardness-view.ts";
import { PARTS } from "./puzzle.ts";

export const hardness: View = {
  name: "hardness",
  title: phrase("Hardness"),
  create: () => document.createElement("batchyard-hardness"),
  parts: PARTS,
};
