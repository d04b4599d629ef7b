import { unpackAnswer, unpackError } from "../../protocol/errors.ts";
import type { Death, Reply, StartThread, Thread } from "../../protocol/messages.ts";
import type { PendingCall } from "./pending-call.ts";

/** An idle worker is offered for retirement after this many milliseconds. */
const IDLE_TIME = 5000;

/** A browser ends a worker without any event, so long silence is taken for death. */
const SECONDS_OF_SILENCE = 10;
const JOBS_A_SECOND_AT_WORST = 5000;

export interface MemberEvents {
  /** `calls` were not answered. */
  onDeath(member: Member, calls: PendingCall[], death: Death): void;
  onIdle(member: Member): void;
}

/** One worker of the pool, with the calls that it has yet to answer. */
export class Member {
  readonly calls = new Map<number, PendingCall>();
  /** Whether it has ever been heard from. */
  started = false;
  heapBytes = 0;

  readonly #thread: Thread;
  readonly #events: MemberEvents;
  #closed = false;
  #silentSeconds = 0;
  #watchdog: ReturnType<typeof setInterval> | undefined;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(startThread: StartThread, events: MemberEvents) {
    this.#events = events;
    this.#thread = startThread({
      onReply: (reply) => this.#receive(reply),
      onDeath: (death) => this.#die(death),
    });
  }

  /** Throws if the call's arguments cannot be sent. */
  take(call: PendingCall): void {
    try {
      this.#thread.send({ type: "call", id: call.id, name: call.name, args: call.args });
      this.calls.set(call.id, call);
      if (call.stopping) this.stop(call);
    } finally {
      this.#setTimers();
    }
  }

  stop({ id }: PendingCall): void {
    if (this.calls.has(id)) this.#thread.send({ type: "stop", id });
  }

  tell({ id }: PendingCall, value: unknown): void {
    if (this.calls.has(id)) this.#thread.send({ type: "note", id, value });
  }

  /** Stops a call and answers it with nothing, so that it holds neither this worker nor Node. */
  dismiss(call: PendingCall): void {
    if (!this.calls.has(call.id)) return;
    this.stop(call);
    this.calls.delete(call.id);
    this.#setTimers();
    call.resolve(undefined);
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#watchdog);
    clearTimeout(this.#idleTimer);
    this.#thread.close();
  }

  #receive(reply: Reply): void {
    if (this.#closed) return;
    this.started = true;
    this.#silentSeconds = 0;
    if (reply.type === "alive") return;
    if (reply.type === "broken") return this.#die(reply.death);

    const call = this.calls.get(reply.id);
    if (reply.type === "progress") return call?.onProgress(reply.value);
    if (reply.type === "note") return call?.onNote?.(reply.value);
    this.calls.delete(reply.id);
    this.#setTimers();
    if (reply.type === "error") return call?.reject(unpackError(reply.error));
    this.heapBytes = reply.heapBytes;
    call?.resolve(unpackAnswer(reply.value));
  }

  #die(death: Death): void {
    if (this.#closed) return;
    this.close();
    this.#events.onDeath(this, [...this.calls.values()], death);
  }

  #setTimers(): void {
    const busy = this.calls.size > 0;
    this.#thread.keepAlive(busy);
    clearTimeout(this.#idleTimer);
    if (busy) {
      this.#watchdog ??= setInterval(() => this.#countSilence(), 1000);
      return;
    }
    clearInterval(this.#watchdog);
    this.#watchdog = undefined;
    this.#idleTimer = setTimeout(() => this.#events.onIdle(this), IDLE_TIME);
    this.#idleTimer.unref?.();
  }

  /** Counts ticks and reads no clock, so a sleeping laptop or a blocked page condemns no worker. */
  #countSilence(): void {
    let patience = SECONDS_OF_SILENCE;
    for (const call of this.calls.values()) patience += call.size / JOBS_A_SECOND_AT_WORST;
    if (++this.#silentSeconds > patience) this.#die({ cause: "silence" });
  }
}
