import type { Result, StopReason } from "../model/types.ts";
import type { PackedProgress, PackedReport, Trade } from "../protocol/packed.ts";
import type { PendingCall } from "./pool/pending-call.ts";
import { WorkerFailure } from "./pool/worker-failure.ts";
import { pool } from "./workers.ts";
import { Partnership, type SearchRequest } from "./partner.ts";
import type { Results } from "./results.ts";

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
  results: Results;
  signal: AbortSignal | undefined;
  onProgress: ((result: Result) => void) | undefined;
}

/**
 * Follows one search. The latest report is kept on this side, so that an abort, a deadline or the
 * worker's death has a schedule to end with, whatever the worker is doing.
 */
export async function follow(
  request: SearchRequest,
  { results, signal, onProgress }: Watchers,
): Promise<Result> {
  const { instance, options, size, began, timeLimit } = request;
  const isLarge = size >= TOO_MANY_FOR_A_LAST_WORD;
  const timers: ReturnType<typeof setTimeout>[] = [];
  let latest: PackedProgress | undefined;
  let thrown: { error: unknown } | undefined;
  let reported = false;
  let over = false;

  let end!: (ending: Ending) => void;
  let fail!: (error: unknown) => void;
  const ending = new Promise<Ending>((resolve, reject) => ([end, fail] = [resolve, reject]));
  const endWith = (progress: PackedProgress | undefined, stopped: StopReason) => {
    if (progress) end({ progress: { ...progress, stopped } });
  };
  const endSoon = (reason: keyof typeof GRACE) => {
    partnership.end();
    timers.push(setTimeout(() => endWith(latest, reason), GRACE[reason]));
  };
  const take = (report: unknown) =>
    (latest = { ...latest, ...(report as PackedReport) } as PackedProgress);

  async function announce(progress: PackedProgress): Promise<void> {
    try {
      const result = await results.of(progress);
      if (over || thrown || signal?.aborted) return;
      reported = true;
      onProgress?.(result);
    } catch (error) {
      thrown = { error };
      pool.stop(call);
      fail(error);
    }
  }

  const partnership = new Partnership(request, (trade) => pool.tell(call, trade));
  const call: PendingCall = pool.run({
    name: "search",
    args: [instance, partnership.leadOptions, began, timeLimit],
    size,
    isSearch: options.algorithm === "best",
    onNote: (trade) => partnership.hearLead(trade as Trade),
    onProgress(report) {
      const progress = take(report);
      // A large result is made ahead even for no listener, so that an abort finds one ready.
      if (!over && (onProgress || isLarge)) void announce(progress);
    },
  });
  call.answer.then(
    (report) => end({ progress: take(report) }),
    (failure) =>
      latest && failure instanceof WorkerFailure
        ? end({ progress: { ...latest, stopped: "failure" }, failure })
        : fail(failure),
  );

  const onAbort = () => {
    pool.stop(call);
    if (latest && isLarge) endWith(results.ready ?? latest, "abort");
    else endSoon("abort");
  };
  if (signal?.aborted) onAbort();
  else signal?.addEventListener("abort", onAbort);
  const left = began + timeLimit - Date.now();
  if (left < LONGEST_DELAY) timers.push(setTimeout(() => endSoon("timeLimit"), Math.max(0, left)));

  try {
    const { progress, failure } = await ending.finally(() => partnership.end());
    const result = await results.of(progress);
    // The listener may have been called, with an earlier report, since the search ended.
    if (thrown) throw thrown.error;
    if (failure) (result.notices ??= []).push(failure.toNotice());
    // With no search to do, the first schedule is also the last.
    if (!reported && !signal?.aborted) onProgress?.(result);
    return result;
  } finally {
    over = true;
    timers.forEach(clearTimeout);
    signal?.removeEventListener("abort", onAbort);
  }
}
