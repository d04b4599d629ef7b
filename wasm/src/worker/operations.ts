import { teach } from "./teaching.ts";
import { inspectFile, readInstance } from "../formats/read.ts";
import { writeInstance } from "../formats/write/write-instance.ts";
import { writeSchedule } from "../formats/write/write-schedule.ts";
import { evaluatePlan, generateInstance, measureHeap } from "./direct.ts";
import { search } from "./search.ts";

/** What a worker can be asked to do. Arguments and answers are plain data. */
export const operations = {
  evaluatePlan,
  generateInstance,
  inspectFile,
  measureHeap,
  readInstance,
  search,
  teach,
  writeInstance,
  writeSchedule,
};
