import type { Move } from "../model/move.ts";

/** What letting go of a job here would do, and the place to mark, in the viewport's coordinates. */
export interface Drop {
  move: Move;
  mark: DOMRect;
}

export interface DropZone {
  dropAt(job: string, clientX: number, clientY: number): Drop | undefined;
}
