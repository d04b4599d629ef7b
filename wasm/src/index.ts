export { evaluate } from "./client/evaluate.ts";
export { generate } from "./client/generate.ts";
export { solve } from "./client/solve.ts";
export { whatIf } from "./client/what-if/what-if.ts";
export { InputError, type Problem } from "./model/errors.ts";
export { explain } from "./client/teaching/explain.ts";
export { reduceMatching, reduceThreePartition } from "./client/teaching/reduce.ts";
export type {
  Dispatch,
  Explanation,
  Matching,
  MatchingReduction,
  Rank,
  Reduction,
  Theorem,
  ThreePartition,
} from "./model/teaching-types.ts";
export { readInstance, writeInstance, writeSchedule } from "./client/files.ts";
export type * from "./model/file-types.ts";
export type * from "./model/types.ts";
export type * from "./model/what-if-types.ts";
