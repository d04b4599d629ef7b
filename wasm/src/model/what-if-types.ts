import type { PlantNumber } from "./fields.ts";
import type { CompleteInstance, Instance, Numeric, Result, SolveOptions } from "./types.ts";

/** New values for some of the plant's settings. */
export interface Change extends Partial<Pick<Instance, PlantNumber>> {
  /** Multiplies every transport time, and the return time unless that is given: 0.9 is 10% off. */
  tripFactor?: Numeric;
}

/** What a change takes off the optimum. It is negative if the change costs more. */
export interface Saving {
  /** base.cost − result.cost. */
  estimate: Numeric;
  /** base.lowerBound − result.cost. All three are equal when both are proved. */
  atLeast: Numeric;
  /** base.cost − result.lowerBound. */
  atMost: Numeric;
}

export interface ChangeResult {
  change: Change;
  /** The instance with the change made. */
  instance: CompleteInstance;
  result: Result;
  saving: Saving;
}

export interface WhatIf {
  base: Result;
  /** In the order in which they were given. */
  changes: ChangeResult[];
}

/** The options of `solve`, which hold for each plant. `start` is a plan for the present one. */
export interface WhatIfOptions extends Omit<SolveOptions, "onProgress"> {
  /** Seconds for all the plants together. Defaults to 3 for each, or to no limit with `workLimit`. */
  timeLimit?: number;
  /** Called once every plant has a schedule, and then as a cost falls or a bound rises. */
  onProgress?: (progress: WhatIf) => void;
}
