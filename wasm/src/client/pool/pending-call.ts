export interface CallOptions {
  name: string;
  args: unknown[];
  /** Roughly how many jobs it handles. */
  size: number;
  /** A search keeps its worker busy, in slices, until it is stopped. */
  isSearch?: boolean;
  onProgress?: (value: unknown) => void;
  onNote?: (value: unknown) => void;
}

let lastId = 0;

/** One request, from when it is made until it is answered, on whichever worker. */
export class PendingCall {
  readonly id = ++lastId;
  readonly name: string;
  readonly args: unknown[];
  readonly size: number;
  readonly isSearch: boolean;
  readonly answer: Promise<unknown>;
  resolve!: (value: unknown) => void;
  reject!: (error: unknown) => void;
  stopping = false;
  /**
   * A call gets one more try if its worker dies, since another call may have been the cause. A
   * search that has reported a schedule does not: its caller keeps that schedule.
   */
  mayRetry = true;
  /** A spare call only uses a core that is idle. It gives way to others, and is never tried again. */
  isSpare = false;
  readonly onNote: CallOptions["onNote"];
  readonly #listener: CallOptions["onProgress"];

  constructor({ name, args, size, isSearch = false, onProgress, onNote }: CallOptions) {
    this.name = name;
    this.args = args;
    this.size = size;
    this.isSearch = isSearch;
    this.onNote = onNote;
    this.#listener = onProgress;
    this.answer = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
  }

  onProgress(value: unknown): void {
    this.mayRetry = false;
    this.#listener?.(value);
  }
}
