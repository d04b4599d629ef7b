import "./stage.ts";

export type { PlanChange } from "./board/board.ts";
export { JobPointer } from "./common/job-pointer.ts";
export { Clock, prefersReducedMotion } from "./model/clock.ts";
export { Highlight } from "./model/highlight.ts";
export { Timeline } from "./model/timeline.ts";
export { datedMoment } from "./schedule-table.ts";
export type { StagePart } from "./stage.ts";
