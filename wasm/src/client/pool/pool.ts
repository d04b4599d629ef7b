import { refusal } from "../../model/findings.ts";
import { phrase } from "../../model/phrase.ts";
import type { Death, StartThread } from "../../protocol/messages.ts";
import { Member, type MemberEvents } from "./member.ts";
import { type CallOptions, PendingCall } from "./pending-call.ts";
import { WorkerFailure } from "./worker-failure.ts";

/** With this many jobs, a single step can hold a worker for longer than a frame or two. */
export const BULK_SIZE = 20_000;

/** How much a call is in the way of the others on its worker. */
const burdens = { quick: 1, search: 1e3, bulk: 1e6 };

/** WASM memory never shrinks. The only way to give it back is to end the worker. */
const HEAP_WORTH_FREEING = 64 * 2 ** 20;

/** A page's policy refuses a worker just as if it had died. One such death may be chance. */
const MOST_FAILED_STARTS = 2;

function burdenOf(call: PendingCall): number {
  if (call.size >= BULK_SIZE) return burdens.bulk;
  return call.isSearch ? burdens.search : burdens.quick;
}

function loadOf(member: Member): number {
  let load = 0;
  for (const call of member.calls.values()) load += burdenOf(call);
  return load;
}

function leastLoaded(members: Member[]): Member {
  return members.reduce((best, member) => (loadOf(member) < loadOf(best) ? member : best));
}

export interface PoolOptions {
  startThread: StartThread;
  /** Used where `startThread` proves not to work. */
  startFallback: StartThread;
  /** At least 2, so that one worker can always be kept from bulk work. */
  mostWorkers: number;
  /** How many of them can run at once. */
  cores: number;
}

/** Starts workers as they are needed, shares calls among them, and replaces those that die. */
export class Pool {
  #members: Member[] = [];
  /** Workers in a row that died before their first word. */
  #failedStarts = 0;
  readonly #options: PoolOptions;
  readonly #events: MemberEvents = {
    onDeath: (member, calls, death) => this.#recover(member, calls, death),
    onIdle: (member) => this.#retireIfSpare(member),
  };

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  run(options: CallOptions): PendingCall {
    const call = new PendingCall(options);
    this.#dispatch(call);
    return call;
  }

  /** Whether `runIfIdle` could ever run a call beside a search. */
  get hasSecondCore(): boolean {
    return this.#options.cores > 1 && this.#workersStart;
  }

  /** Runs a spare call, if a core has nothing else to do. Once dismissed, it answers `undefined`. */
  runIfIdle(options: CallOptions): PendingCall | undefined {
    if (!this.#workersStart || !this.#hasIdleCore) return undefined;
    const call = new PendingCall(options);
    call.isSpare = true;
    try {
      const idle = this.#members.find((member) => loadOf(member) < burdens.search);
      (idle ?? this.#start(this.#options.startThread)).take(call);
    } catch (error) {
      call.reject(error);
    }
    return call;
  }

  /** Starts the first worker ahead of the first call. */
  warmUp(): void {
    if (this.#members.length === 0) this.#add();
  }

  /** Ends the idle workers whose heaps are large, ahead of bulk work that has no use for them. */
  freeMemory(): void {
    for (const member of this.#members) {
      if (member.calls.size === 0 && member.heapBytes >= HEAP_WORTH_FREEING) this.#retire(member);
    }
  }

  stop(call: PendingCall): void {
    call.stopping = true;
    for (const member of this.#members) member.stop(call);
  }

  tell(call: PendingCall, value: unknown): void {
    for (const member of this.#members) member.tell(call, value);
  }

  dismiss(call: PendingCall): void {
    for (const member of this.#members) member.dismiss(call);
  }

  get #hasIdleCore(): boolean {
    const { cores, mostWorkers } = this.#options;
    const busy = this.#members.filter((member) => loadOf(member) >= burdens.search);
    return busy.length < Math.min(cores, mostWorkers);
  }

  /** A spare call shares its worker with quick ones at most, so one dismissal frees a core. */
  #makeRoomFor(call: PendingCall): void {
    if (burdenOf(call) === burdens.quick || this.#hasIdleCore) return;
    const calls = this.#members.flatMap((member) => [...member.calls.values()]);
    const spare = calls.findLast(({ isSpare }) => isSpare);
    if (spare) this.dismiss(spare);
  }

  get #workersStart(): boolean {
    return this.#failedStarts < MOST_FAILED_STARTS;
  }

  #dispatch(call: PendingCall): void {
    try {
      this.#makeRoomFor(call);
      this.#choose(call).take(call);
    } catch (error) {
      const uncloneable = (error as Error | undefined)?.name === "DataCloneError";
      const sentence = phrase(
        "The input holds a function or a proxy. Give plain objects and arrays.",
      );
      call.reject(uncloneable ? refusal("not-plain-data", sentence) : error);
    }
  }

  #choose(call: PendingCall): Member {
    const members = this.#members;
    if (members.length === 0) return this.#add();
    if (!this.#workersStart) return leastLoaded(members);

    const { mostWorkers } = this.#options;
    const burden = burdenOf(call);
    const withBulk = members.filter((member) => loadOf(member) >= burdens.bulk);
    if (burden === burdens.bulk && withBulk.length >= mostWorkers - 1) return leastLoaded(withBulk);

    // A quick call fits between two slices of a search sooner than a new worker could start.
    const tolerable = burden === burdens.quick ? burdens.bulk : burdens.search;
    const best = leastLoaded(members);
    return loadOf(best) < tolerable || members.length >= mostWorkers ? best : this.#add();
  }

  #start(startThread: StartThread): Member {
    const member = new Member(startThread, this.#events);
    this.#members.push(member);
    return member;
  }

  #add(): Member {
    try {
      if (this.#workersStart) return this.#start(this.#options.startThread);
    } catch {
      this.#failedStarts = MOST_FAILED_STARTS;
    }
    return this.#start(this.#options.startFallback);
  }

  #remove(member: Member): void {
    if (member.started) this.#failedStarts = 0;
    this.#members = this.#members.filter((other) => other !== member);
  }

  #recover(member: Member, calls: PendingCall[], death: Death): void {
    this.#remove(member);
    // Failing to start one that nothing needed must not drive other calls to the fallback.
    const wasNeeded = this.#members.length === 0 || calls.some(({ isSpare }) => !isSpare);
    if (!member.started && wasNeeded) this.#failedStarts++;
    for (const call of calls) {
      if (call.isSpare || (member.started && !call.mayRetry)) call.reject(new WorkerFailure(death));
      else {
        call.mayRetry &&= !member.started;
        this.#dispatch(call);
      }
    }
  }

  #retireIfSpare(member: Member): void {
    if (this.#members.length > 1 || member.heapBytes >= HEAP_WORTH_FREEING) this.#retire(member);
  }

  #retire(member: Member): void {
    member.close();
    this.#remove(member);
  }
}
