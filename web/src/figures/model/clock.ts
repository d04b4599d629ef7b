import { clamp, Observable } from "../../ui/index.ts";
import { paceAt, playSeconds } from "./pace.ts";
import type { Timeline } from "./timeline.ts";

/** Seconds for which a looping clock rests on the finished schedule. */
const REST_SECONDS = 3;
/** A frame that comes later than this, in seconds, does not make the plant leap. */
const LONGEST_FRAME = 0.25;

let motionQuery: MediaQueryList | undefined;

export function prefersReducedMotion(): boolean {
  motionQuery ??= matchMedia("(prefers-reduced-motion: reduce)");
  return motionQuery.matches;
}

/** The one time that every figure shows. It asks for frames only while it plays and is seen. */
export class Clock extends Observable {
  /** Whether to start again after the end. */
  loop = false;
  #timelines: readonly Timeline[] = [];
  #time = 0;
  /** Runs ahead of `time` while resting at the end, and between the steps of reduced motion. */
  #position = 0;
  #playing = false;
  #speed = 1;
  #stopAt: number | undefined;
  readonly #viewers = new Set<object>();
  #frame: number | undefined;
  #lastFrame: number | undefined;

  get time(): number {
    return this.#time;
  }

  get playing(): boolean {
    return this.#playing;
  }

  get duration(): number {
    return Math.max(0, ...this.#timelines.map((timeline) => timeline.duration));
  }

  /** About how long the whole run takes at normal speed. */
  get seconds(): number {
    return Math.max(1, ...this.#timelines.map(playSeconds));
  }

  get speed(): number {
    return this.#speed;
  }

  set speed(speed: number) {
    if (!(speed > 0 && Number.isFinite(speed)) || speed === this.#speed) return;
    this.#speed = speed;
    this.notify();
  }

  /** Takes its duration and events from these runs, and keeps its time if that still fits. */
  follow(timelines: readonly Timeline[]): void {
    const same = (timeline: Timeline, index: number) => timeline === this.#timelines[index];
    if (timelines.length === this.#timelines.length && timelines.every(same)) return;
    this.#timelines = timelines;
    this.seek(this.#time);
  }

  /** Figures report whether they are on screen. With none in view, time stands still. */
  setVisible(viewer: object, visible: boolean): void {
    if (visible) this.#viewers.add(viewer);
    else this.#viewers.delete(viewer);
    this.#schedule();
  }

  play(): void {
    if (this.#timelines.length > 0 && this.#time >= this.duration) this.seek(0);
    this.#setPlaying(true);
  }

  /** Plays, unless the user has asked for less motion. */
  autoplay(): void {
    if (!prefersReducedMotion()) this.play();
  }

  /** Plays up to `time` and pauses there. Backwards, or under reduced motion, it jumps. */
  playTo(time: number): void {
    if (time > this.#time && !prefersReducedMotion()) this.#setPlaying(true, time);
    else this.pauseAt(time);
  }

  pause(): void {
    this.#setPlaying(false);
  }

  pauseAt(time: number): void {
    this.pause();
    this.seek(time);
  }

  toggle(): void {
    if (this.#playing) this.pause();
    else this.play();
  }

  seek(time: number): void {
    if (Number.isNaN(time)) return;
    // A time asked for before the first schedule arrives is kept for it.
    const end = this.#timelines.length > 0 ? this.duration : Number.MAX_VALUE;
    this.#position = this.#time = clamp(time, 0, end);
    this.notify();
  }

  nextEvent(): void {
    const times = this.#timelines.map((timeline) => timeline.nextEvent(this.#time) ?? Infinity);
    this.pauseAt(Math.min(this.duration, ...times));
  }

  previousEvent(): void {
    const times = this.#timelines.map((timeline) => timeline.previousEvent(this.#time) ?? 0);
    this.pauseAt(Math.max(0, ...times));
  }

  #setPlaying(playing: boolean, stopAt?: number): void {
    this.#stopAt = stopAt;
    if (playing === this.#playing) return;
    this.#playing = playing;
    this.#position = this.#time;
    this.#schedule();
    this.notify();
  }

  #schedule(): void {
    if (this.#playing && this.#viewers.size > 0) {
      this.#frame ??= requestAnimationFrame(this.#onFrame);
      return;
    }
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = this.#lastFrame = undefined;
  }

  readonly #onFrame = (now: number): void => {
    const seconds = Math.min(LONGEST_FRAME, (now - (this.#lastFrame ?? now)) / 1000);
    this.#frame = undefined;
    this.#lastFrame = now;
    if (this.#timelines.length > 0) this.#advance(seconds);
    this.#schedule();
  };

  #advance(seconds: number): void {
    const duration = this.duration;
    const pace = paceAt(this.#timelines, this.#position) * this.#speed;
    const end = Math.min(duration, this.#stopAt ?? duration);
    const loops = this.loop && this.#stopAt === undefined && duration > 0;
    this.#position += seconds * pace;
    if (this.#position >= end && !loops) {
      this.pauseAt(end);
      return;
    }
    if (this.#position > duration + REST_SECONDS * pace) this.#position = 0;
    const time = this.#shownTime(Math.min(this.#position, duration));
    if (time === this.#time) return;
    this.#time = time;
    this.notify();
  }

  /** Under reduced motion nothing glides: the figures change only at events. */
  #shownTime(position: number): number {
    if (!prefersReducedMotion()) return position;
    const events = this.#timelines.map((timeline) => timeline.lastEvent(position));
    return Math.max(Math.min(this.#time, position), ...events);
  }
}
