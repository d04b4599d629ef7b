import type { Tried } from "#internal";
import type { Change, InputError, Result, Saving } from "#package";

/** What is known of one change. It has a result and a saving, or a fault, or as yet neither. */
export interface Trial {
  key: string;
  change: Change;
  result?: Result;
  saving?: Saving;
  fault?: InputError;
}

export const hasResult = (trial: Trial): trial is Trial & Tried => trial.result !== undefined;
