import { phraseOf, withPhrase } from "./phrase.ts";
import type { Place } from "./types.ts";

/** One fault in the input. The message names the place and the mend. */
export interface Problem extends Place {
  code: string;
  message: string;
  /** Where a file can be read several ways: the option of `readInstance` that settles it. */
  option?: string;
  /** The values of that option which fit, where they are few. */
  choices?: { value: string; label: string }[];
}

/** An InputError as plain data, which can be posted between threads. */
export interface InputErrorData {
  name: "InputError";
  problems: Problem[];
}

/** Bad input. Its message, code and place are those of the first of its `problems`. */
export class InputError extends Error implements Place {
  override readonly name = "InputError";
  declare readonly code: string;
  declare readonly job?: string;
  declare readonly position?: number;
  declare readonly field?: string;
  declare readonly row?: number;
  declare readonly column?: number;
  /** Every fault found, up to a cap. */
  readonly problems: Problem[];

  constructor(first: Problem, ...others: Problem[]) {
    super(first.message);
    withPhrase(Object.assign(this, first), phraseOf(first));
    this.problems = [first, ...others];
  }

  /** Structured cloning drops an error's class and fields, so a worker posts this instead. */
  toJSON(): InputErrorData {
    return { name: this.name, problems: this.problems };
  }

  static fromJSON({ problems }: InputErrorData): InputError {
    return new InputError(...(problems as [Problem, ...Problem[]]));
  }
}
