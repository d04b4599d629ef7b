import { InputError } from "./errors.ts";

export const limits = {
  jobs: 1_000_000,
  jobsOnPage: 100_000,
  /** Vehicles, and capacity. */
  count: Number.MAX_SAFE_INTEGER,
  decimalPlaces: 6,
  /** Characters in an id, a name or a time unit. */
  textLength: 1_000,
  /** Steps in a table of batch costs. */
  costSteps: 1_000_000,
  /** The next four are in the core's integers: decimals scaled until they are whole. */
  horizon: 10n ** 18n,
  totalWeight: 10n ** 18n,
  /** The horizon times the total weight. */
  cost: 10n ** 32n,
  batchingCost: 10n ** 32n,
  fileBytes: 400 * 2 ** 20,
  /** All that is read from a workbook or another zip file, once unpacked. */
  unpackedBytes: 2 ** 30,
  /** Cells in a table, or values in a JSON file. */
  cells: 30_000_000,
  /** Rows in a table, blank ones included. */
  rows: 3_000_000,
  /** Lists and objects inside one another, in JSON. */
  nesting: 32,
  /** Faults listed in one error. */
  problems: 20,
} as const;

export type Magnitude = "horizon" | "totalWeight" | "cost" | "batchingCost";

const magnitudes: Record<Magnitude, { field: string; what: string; mend: string }> = {
  horizon: {
    field: "transportTime",
    what: "The sum of transportTime + returnTime + batchTime over all jobs",
    mend: "Use a larger time unit",
  },
  totalWeight: { field: "weight", what: "The sum of the weights", mend: "Scale the weights down" },
  cost: {
    field: "weight",
    what: "The sum of all times multiplied by the sum of the weights",
    mend: "Use a larger time unit or smaller weights",
  },
  batchingCost: {
    field: "batchCost",
    what: "The batchCost of giving every job its own batch",
    mend: "Scale the batch cost and the weights down together",
  },
};

/** The refusal of an instance past one of the core's limits, once scaled by 10^places. */
export function magnitudeError(magnitude: Magnitude, places = 0): InputError {
  const { field, what, mend } = magnitudes[magnitude];
  const exponent = String(limits[magnitude]).length - 1 - places;
  const limit = `${what} is above 1e${exponent}, the most that can be computed exactly`;
  const message =
    places > 0
      ? `${limit} to ${places} decimal place${places > 1 ? "s" : ""}. ${mend}, or fewer decimals.`
      : `${limit}. ${mend}.`;
  return new InputError({ code: "too-large", field, message });
}
