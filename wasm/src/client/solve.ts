import { checkInstance } from "../model/check-instance.ts";
import type { Instance, Result, SolveOptions, StopReason } from "../model/types.ts";
import type { PackedOptions, PackedProgress } from "../protocol/packed.ts";
import { checkPlan } from "../protocol/plan.ts";
import { unpackResult } from "../protocol/result.ts";
import { scaleInstance } from "../protocol/scale.ts";
import { checkSolveOptions } from "./options.ts";
import type { CallOptions } from "./pool/pending-call.ts";
import { WorkerFailure } from "./pool/worker-failure.ts";
import { pool } from "./workers.ts";

/** The WASM heap ends at 2 GB, and the instance and its schedules need their share. */
const MOST_MEGABYTES = 1536;

/** Milliseconds that a worker gets for its last word, before its latest report has to do. */
const GRACE = { abort: 30, timeLimit: 250 };

/** From this many jobs, a last word takes longer to send and unpack than an abort may wait. */
const TOO_MANY_FOR_A_LAST_WORD = 30_000;

/** `setTimeout` takes anything longer for no delay at all. */
const LONGEST_DELAY = 2 ** 31 - 1;

interface Ending {
  progress: PackedProgress;
  failure?: WorkerFailure;
}

interface Watchers {
  deadline: number;
  signal: AbortSignal | undefined;
  onProgress(progress: PackedProgress): void;
}

/**
 * Follows one search. The latest report is kept on this side, so that an abort, a deadline or the
 * worker's death has a schedule to end with, whatever the worker is doing.
 */
function follow(
  request: Pick<CallOptions, "args" | "size" | "isSearch">,
  watchers: Watchers,
): Promise<Ending> {
  const { deadline, signal, onProgress } = watchers;
  const timers: ReturnType<typeof setTimeout>[] = [];
  let latest: PackedProgress | undefined;
  let over = false;
  let onAbort: () => void;

  return new Promise<Ending>((resolve, reject) => {
    const endWithLatest = (stopped: StopReason, failure?: WorkerFailure) => {
      if (latest) resolve({ progress: { ...latest, stopped }, failure });
      else if (failure) reject(failure);
    };
    const endSoon = (reason: keyof typeof GRACE) => {
      timers.push(setTimeout(() => endWithLatest(reason), GRACE[reason]));
    };

    const call = pool.run({
      name: "search",
      ...request,
      onProgress(value) {
        latest = value as PackedProgress;
        try {
          if (!over && !signal?.aborted) onProgress(latest);
        } catch (error) {
          pool.stop(call);
          reject(error);
        }
      },
    });
    call.answer.then(
      (progress) => resolve({ progress: progress as PackedProgress }),
      (error) => (error instanceof WorkerFailure ? endWithLatest("failure", error) : reject(error)),
    );

    onAbort = () => {
      pool.stop(call);
      if (latest && request.size >= TOO_MANY_FOR_A_LAST_WORD) endWithLatest("abort");
      else endSoon("abort");
    };
    if (signal?.aborted) onAbort();
    else signal?.addEventListener("abort", onAbort);
    const left = deadline - Date.now();
    if (left < LONGEST_DELAY)
      timers.push(setTimeout(() => endSoon("timeLimit"), Math.max(0, left)));
  }).finally(() => {
    over = true;
    timers.forEach(clearTimeout);
    signal?.removeEventListener("abort", onAbort);
  });
}

/** Schedules the instance. By default it searches for the best schedule, for up to 5 seconds. */
export async function solve(instance: Instance, options?: SolveOptions): Promise<Result> {
  const began = Date.now();
  const { algorithm, gap, workLimit, seed, memoryLimit, timeLimit, start, signal, onProgress } =
    checkSolveOptions(options);
  const checked = checkInstance(instance);
  const { packed, scale } = scaleInstance(checked.instance);
  const packedOptions: PackedOptions = {
    algorithm,
    gap,
    workLimit,
    seed,
    memoryBytes: Math.min(memoryLimit, MOST_MEGABYTES) * 2 ** 20,
    start: start && checkPlan(start, checked.instance),
  };

  let earlier: Result | undefined;
  const toResult = ({ progress, failure }: Ending): Result => {
    const result = (earlier = unpackResult(algorithm, progress, checked, scale, earlier));
    if (algorithm === "best") result.search = { work: progress.work, stopped: progress.stopped };
    if (failure) (result.notices ??= []).push(failure.toNotice());
    return result;
  };

  const args = [packed, packedOptions, began, timeLimit * 1000];
  let reported = false;
  const request = { args, size: checked.instance.jobs.length, isSearch: algorithm === "best" };
  const ending = await follow(request, {
    deadline: began + timeLimit * 1000,
    signal,
    onProgress(progress) {
      reported = true;
      onProgress?.(toResult({ progress }));
    },
  });
  const result = toResult(ending);
  // With no search to do, the first schedule is also the last.
  if (!reported && !signal?.aborted) onProgress?.(result);
  return result;
}
