import { Findings, refusal } from "../model/findings.ts";
import { isRecord } from "../model/keys.ts";
import { limits } from "../model/limits.ts";
import { suggest } from "../model/suggest.ts";
import type { Algorithm, Family, GenerateOptions, SolveOptions } from "../model/types.ts";
import { listed, quote, show } from "../model/wording.ts";

/** Says what to give instead, or nothing if the value is good. */
type Rule = (value: unknown) => string | undefined;

const rule =
  (wanted: string, accepts: (value: unknown) => boolean): Rule =>
  (value) =>
    accepts(value) ? undefined : `Give ${wanted}.`;

const between = (least: number, most: number, wanted: string) =>
  rule(wanted, (value) => typeof value === "number" && value >= least && value <= most);

const wholeNumber = (least: number, most = Number.MAX_SAFE_INTEGER): Rule => {
  const range = most < Number.MAX_SAFE_INTEGER ? `to ${most}` : "to 2^53 − 1";
  return rule(
    `a whole number from ${least} ${range}`,
    (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  );
};

const oneOf =
  (names: readonly string[]): Rule =>
  (value) => {
    if (typeof value === "string" && names.includes(value)) return undefined;
    const meant = typeof value === "string" && suggest(value, names);
    return `${meant ? `Did you mean "${meant}"? ` : ""}Give ${listed(names, "or")}.`;
  };

/** By its shape, because a signal from another frame is no instance of this frame's class. */
const isSignal = (value: unknown) =>
  isRecord(value) &&
  typeof value.aborted === "boolean" &&
  typeof value.addEventListener === "function";

const algorithms: Algorithm[] = ["best", "paper", "rebatched", "wspt", "fifo"];
const families: Family[] = ["uniform", "correlated", "costed", "fleet"];

const solveRules: Record<keyof SolveOptions, Rule> = {
  algorithm: oneOf(algorithms),
  timeLimit: between(0, Infinity, "a number of seconds, 0 or more"),
  workLimit: (value) => (value === Infinity ? undefined : wholeNumber(0)(value)),
  gap: between(0, 1, "a number from 0 to 1, such as 0.01 for 1%"),
  seed: wholeNumber(0),
  memoryLimit: between(1, Infinity, "a number of megabytes, 1 or more"),
  start: rule("a plan, such as an earlier result", isRecord),
  signal: rule("the signal of an AbortController", isSignal),
  onProgress: rule("a function", (value) => typeof value === "function"),
};

const generateRules: Record<keyof GenerateOptions, Rule> = {
  family: oneOf(families),
  jobs: wholeNumber(0, limits.jobs),
  vehicles: wholeNumber(1),
  capacity: wholeNumber(1),
  load: between(0, 1000, "a number from 0 to 1000, such as 1 for an even load"),
  largest: wholeNumber(1, 1_000_000_000),
  seed: wholeNumber(0),
};

/** Returns the options that are given, or throws an InputError. `undefined` counts as not given. */
function checkOptions<Options>(value: unknown, rules: Record<keyof Options, Rule>): Options {
  const known = Object.keys(rules);
  if (!isRecord(value)) {
    const mend = `Give an object with any of ${listed(known)}.`;
    throw refusal("not-options", `The options are ${show(value)}. ${mend}`);
  }
  const findings = new Findings();
  const given = Object.entries(value).filter(([, option]) => option !== undefined);
  for (const [field, option] of given) {
    if (known.includes(field)) {
      const mend = rules[field as keyof Options](option);
      if (mend) findings.fault("bad-option", { field }, `${field} is ${show(option)}. ${mend}`);
    } else {
      const meant = suggest(field, known);
      const mend = meant ? `Did you mean "${meant}"?` : `Use ${listed(known, "or")}.`;
      findings.fault("unknown-key", { field }, `${quote(field)} is not an option. ${mend}`);
    }
  }
  findings.throwFaults();
  return Object.fromEntries(given) as Options;
}

export function checkSolveOptions(value: unknown = {}) {
  const options = checkOptions<SolveOptions>(value, solveRules);
  const { workLimit = Infinity } = options;
  return {
    algorithm: "best" as Algorithm,
    // A work limit promises the same result everywhere, which a clock would break.
    timeLimit: workLimit === Infinity ? 5 : Infinity,
    workLimit,
    gap: 0,
    seed: 1,
    memoryLimit: 256,
    ...options,
  };
}

export function checkGenerateOptions(value: unknown = {}): Required<GenerateOptions> {
  const options = checkOptions<GenerateOptions>(value, generateRules);
  const vehicles = options.family === "fleet" ? 3 : 1;
  return {
    family: "uniform",
    jobs: 20,
    vehicles,
    capacity: 4,
    load: 1,
    largest: 100,
    seed: 1,
    ...options,
  };
}
