import type { View } from "../views/common/view.ts";
import { experiment } from "../views/experiment/index.ts";
import { hardness } from "../views/hardness/index.ts";
import { learn } from "../views/learn/index.ts";
import { solve } from "../views/solve/index.ts";

/** In the order of the navigation. */
export const views: readonly View[] = [solve, learn, hardness, experiment];

export const viewNamed = (name: string): View => views.find((view) => view.name === name) ?? solve;
