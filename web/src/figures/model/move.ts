/** One edit of a plan. Batches, gaps and positions count from 0, as they stand before the move. */
export type Move =
  /** Into `batch`, before the job now at `slot`. */
  | { kind: "join"; job: string; batch: number; slot: number }
  /** Into a new batch, before the batch now at `gap`. */
  | { kind: "alone"; job: string; gap: number }
  /** Onto `vehicle` and, if given, to `position` among all jobs; the batches keep their sizes. */
  | { kind: "carry"; job: string; vehicle: number; position?: number }
  | { kind: "swap"; job: string; other: string }
  /** Cuts `batch` before `slot`. */
  | { kind: "split"; batch: number; slot: number }
  /** Joins `batch` with the next. */
  | { kind: "merge"; batch: number };
