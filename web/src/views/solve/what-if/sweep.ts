import { product } from "#internal";
import type { CompleteInstance, Numeric, Result } from "#package";
import { linearScale } from "../../../ui/index.ts";

export const plottable = ["vehicles", "capacity", "batchTime", "batchCost"] as const;
export type Plotted = (typeof plottable)[number];

const POINTS = 7;

/** The values of a setting to plot, rising, with the present one. A table of costs has none. */
export function sweep(
  { instance, results }: { instance: CompleteInstance; results: { paper?: Result } },
  setting: Plotted,
): Numeric[] {
  const present = instance[setting];
  if (Array.isArray(present)) return [];
  const now = Number(present);
  let values: number[];
  if (setting === "vehicles" || setting === "capacity") {
    const first = Math.max(1, now - (POINTS - 1) / 2);
    values = Array.from({ length: POINTS }, (_, step) => first + step);
  } else {
    // A setting of 0 has no scale, so it takes one from a schedule that no search changes.
    const { cost = 0, summary, batches = [] } = results.paper ?? {};
    const whole = setting === "batchCost" ? cost : Number(summary?.makespan);
    const most = 2 * now || whole / batches.length || 1;
    values = linearScale([0, most], [0, 1]).ticks(POINTS - 1);
  }
  const others = new Set(values.map((value) => product(value, 1)));
  return [present, ...[...others].filter((value) => Number(value) !== now)].sort(
    (a, b) => Number(a) - Number(b),
  );
}
