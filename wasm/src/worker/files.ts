export { inspectFile, readInstance } from "../formats/read.ts";
export { writeInstance } from "../formats/write/write-instance.ts";
export { writeSchedule } from "../formats/write/write-schedule.ts";
