import type { CompleteInstance, Numeric } from "#package";
import { formatNumber } from "./numbers.ts";

/** A point in time, as every figure and table writes it. For a length of time, use `formatTime`. */
export const formatMoment = (time: Numeric, _instance: CompleteInstance): string =>
  formatNumber(time);
