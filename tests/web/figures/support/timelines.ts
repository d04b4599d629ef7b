import { type CompleteInstance, solve } from "../../../../wasm/src/index.ts";
import { Timeline } from "../../../../web/src/figures/model/timeline.ts";

export const byPaper = async (instance: CompleteInstance) =>
  Timeline.of(instance, await solve(instance, { algorithm: "paper" }));
