import type { CompleteInstance } from "#package";
import { formatNumber, formatRounded, rich } from "../../../text/index.ts";

/** A ratio or a bound, to two decimal places, or to three digits if it is small. */
export const rounded = (value: number): string =>
  value >= 1 ? formatRounded(value, 2) : formatNumber(value.toPrecision(3));

export function plantSentence(instance: CompleteInstance): unknown[] {
  const { vehicles, capacity, batchTime, returnTime, batchCost } = instance;
  return !Array.isArray(batchCost) && Number(batchCost) > 0
    ? rich(
        `{vehicles, plural, one {Capacity} other {# vehicles, capacity}}
        <m>c = {capacity, number}</m>, batch time <m>p = {batchTime, number}</m>, return time
        <m>τ = {returnTime, number}</m>, and each batch costs {batchCost, number}.`,
        { vehicles, capacity, batchTime, returnTime, batchCost },
      )
    : rich(
        `{vehicles, plural, one {Capacity} other {# vehicles, capacity}}
        <m>c = {capacity, number}</m>, batch time <m>p = {batchTime, number}</m>, return time
        <m>τ = {returnTime, number}</m>.`,
        { vehicles, capacity, batchTime, returnTime },
      );
}
