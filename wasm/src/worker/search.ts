import { type CoreSolver, loadCore } from "./core.ts";
import { unwrap } from "./failures.ts";
import type { PackedInstance, PackedOptions, PackedProgress } from "../protocol/packed.ts";

/** Milliseconds for which a search keeps its thread before other messages are let in. */
const SLICE = 4;
/** About half a millisecond of work between looks at the clock. */
const WORK_A_STEP = 50_000;

/** Roughly what the caller's thread takes to make a Result, in milliseconds for each job. */
const UNPACKING_TIME = 0.0006;
/** Reports come at most 20 times a second, and take at most a twentieth of the time. */
const LEAST_REPORT_INTERVAL = 50;
const REPORT_SHARE = 1 / 20;

/** Returns whether there is more to do. */
function runSlice(solver: CoreSolver, until: number): boolean {
  do {
    if (!unwrap(solver.advance(WORK_A_STEP))) return false;
  } while (performance.now() < until);
  return true;
}

/** Decides when a better schedule or bound is worth the cost of sending. */
class Reporter {
  /** Milliseconds from asking for a result here to holding it on the caller's thread. */
  delay = 0;
  #version = "";
  #due = 0;

  constructor(readonly solver: CoreSolver) {}

  news(): PackedProgress | undefined {
    const began = performance.now();
    if (began < this.#due) return undefined;
    const version = unwrap(this.solver.version());
    if (version === this.#version) return undefined;
    const result = unwrap(this.solver.result());
    this.delay = performance.now() - began + UNPACKING_TIME * result.trips.jobs.length;
    this.#version = version;
    this.#due = began + Math.max(LEAST_REPORT_INTERVAL, this.delay / REPORT_SHARE);
    return result;
  }
}

/**
 * Runs a solver slice by slice, yielding the news, if any, before each. `timeLimit` is in
 * milliseconds from `began`, which is on the clock of `Date.now`: the only one that threads share.
 */
export async function* search(
  instance: PackedInstance,
  options: PackedOptions,
  began: number,
  timeLimit: number,
): AsyncGenerator<PackedProgress | undefined, PackedProgress, boolean> {
  const end = performance.now() + (began + timeLimit - Date.now());
  const solver = new (await loadCore()).Solver();
  try {
    const reporter = new Reporter(solver);
    const endWith = (stopped: "abort" | "timeLimit") => ({ ...unwrap(solver.result()), stopped });
    let running = unwrap(solver.start(instance, options), instance.costPlaces);
    // Starting a worker can use up a short limit, though one slice proves a small instance.
    let owedSlice = timeLimit > 0;
    while (running) {
      const aborted = yield reporter.news();
      if (aborted) return endWith("abort");
      const now = performance.now();
      const left = end - reporter.delay - now;
      if (left <= 0 && !owedSlice) return endWith("timeLimit");
      running = runSlice(solver, now + Math.min(SLICE, owedSlice ? timeLimit : left));
      owedSlice = false;
    }
    return unwrap(solver.result());
  } finally {
    solver.delete();
  }
}
