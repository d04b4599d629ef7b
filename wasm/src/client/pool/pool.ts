import { refusal } from "../../model/findings.ts";
import { phrase } from "../../model/phrase.ts";
import type { Death, StartThread } from "../../protocol/messages.ts";
import { Member, type MemberEvents } from "./member.ts";
import { type CallOptions, PendingCall } from "./pending-call.ts";
import { WorkerFailure } from "./worker-failure.ts";

/** With this many jobs, a single step can hold a worker for longer than a frame or two. */
const BULK_SIZE = 20_000;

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

  /** Starts the first worker ahead of the first call. */
  warmUp(): void {
    if (this.#members.length === 0) this.#add();
  }

  stop(call: PendingCall): void {
    call.stopping = true;
    for (const member of this.#members) member.stop(call);
  }

  get #workersStart(): boolean {
    return this.#failedStarts < MOST_FAILED_STARTS;
  }

  #dispatch(call: PendingCall): void {
    try {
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

  #add(): Member {
    const { startThread, startFallback } = this.#options;
    let member: Member | undefined;
    try {
      if (this.#workersStart) member = new Member(startThread, this.#events);
    } catch {
      this.#failedStarts = MOST_FAILED_STARTS;
    }
    member ??= new Member(startFallback, this.#events);
    this.#members.push(member);
    return member;
  }

  #remove(member: Member): void {
    this.#failedStarts = member.started ? 0 : this.#failedStarts + 1;
    this.#members = this.#members.filter((other) => other !== member);
  }

  #recover(member: Member, calls: PendingCall[], death: Death): void {
    this.#remove(member);
    for (const call of calls) {
      if (member.started && !call.mayRetry) call.reject(new WorkerFailure(death));
      else {
        call.mayRetry &&= !member.started;
        this.#dispatch(call);
      }
    }
  }

  #retireIfSpare(member: Member): void {
    if (this.#members.length === 1 && member.heapBytes < HEAP_WORTH_FREEING) return;
    member.close();
    this.#remove(member);
  }
}
