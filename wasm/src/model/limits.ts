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
