import { type Phrase, wallClockOf } from "#internal";
import type { CompleteInstance, Numeric } from "#package";
import { formatNumber, formatTime } from "./numbers.ts";
import { say } from "./say.ts";

export const sayMoment = (name: Phrase | string): string =>
  typeof name === "string" ? name : say(name);

/** A point in time, as every figure and table writes it. For a length of time, use `formatTime`. */
export const formatMoment = (time: Numeric, instance: CompleteInstance): string =>
  sayMoment(wallClockOf(instance)?.name(time) ?? formatNumber(time));

/** The same where nothing nearby gives the unit: `14 min`, or `06:14`. */
export const formatMomentInFull = (time: Numeric, instance: CompleteInstance): string =>
  sayMoment(wallClockOf(instance)?.name(time) ?? formatTime(time, instance.timeUnit));
