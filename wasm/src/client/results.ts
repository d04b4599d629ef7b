import type { Algorithm, Result } from "../model/types.ts";
import type { PackedProgress } from "../protocol/packed.ts";
import { unpackResult } from "../protocol/result.ts";
import { inSlices } from "../protocol/slices.ts";
import type { Prepared } from "./prepare.ts";

/** Makes the Results of one call. A large one takes many turns, so they wait for one another. */
export class Results {
  #last: { progress: PackedProgress; result: Result } | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly algorithm: Algorithm,
    readonly prepared: Prepared,
  ) {}

  /** The latest progress whose schedule is made, and so can be had again at once. */
  get ready(): PackedProgress | undefined {
    return this.#last?.progress;
  }

  of(progress: PackedProgress): Promise<Result> {
    if (progress.cost === this.ready?.cost) return this.#make(progress);
    const made = this.#queue.then(() => this.#make(progress));
    this.#queue = made;
    return made;
  }

  async #make(progress: PackedProgress): Promise<Result> {
    const { algorithm, prepared } = this;
    const result = await inSlices(unpackResult(algorithm, progress, prepared, this.#last?.result));
    if (algorithm === "best") result.search = { work: progress.work, stopped: progress.stopped };
    this.#last = { progress, result };
    return result;
  }
}
