import type { Result } from "#package";
import { Clock, Highlight, prefersReducedMotion, Timeline } from "../../figures/index.ts";
import type { Options } from "../../state/options.ts";
import { type Method, t } from "../../text/index.ts";
import type { Steps } from "../common/clicker.ts";
import type { Round } from "./solver.ts";

/** Milliseconds for which a new run waits, so that a short search ends before anything moves. */
const longestHold = 1000;

/** Decides which schedules the stage shows, and when its clock may run. */
export class Playback {
  readonly clock = new Clock();
  readonly highlight = new Highlight();
  timeline: Timeline | undefined;
  rival: Timeline | undefined;
  /** A better schedule has been found, and waits to be asked for. */
  betterWaiting = false;
  #round: Round | undefined;
  #piece: string | undefined;
  /** The search's schedule as the stage shows it, which may lag behind the search. */
  #best: Result | undefined;
  #hold: ReturnType<typeof setTimeout> | undefined;
  /** Whether the clock has moved since this round began. */
  #watched = false;
  /** A call of `play` or `pause` that came before there was a schedule. */
  #toldToPlay: boolean | undefined;

  constructor(private readonly changed: () => void) {
    let time = 0;
    this.clock.subscribe(() => {
      const moved = this.clock.time !== time;
      time = this.clock.time;
      this.#watched ||= moved;
      if (moved || this.clock.playing) this.#endHold();
      if (this.betterWaiting && !this.#midRun) changed();
    });
  }

  /** Whether the clock runs, or will as soon as its hold ends. */
  get running(): boolean {
    return this.clock.playing || this.#hold !== undefined;
  }

  play(): void {
    this.#endHold();
    if (this.timeline) this.clock.play();
    else this.#toldToPlay = true;
  }

  pause(): void {
    this.#endHold();
    this.clock.pause();
    if (!this.timeline) this.#toldToPlay = false;
  }

  seek(time: number): void {
    const { running } = this;
    this.clock.seek(time);
    // A script has moved the clock, and wants the best schedule at that time.
    this.#watched = false;
    if (running && !this.clock.playing) this.clock.play();
  }

  /** The run's events, as steps of the figure that shows them. */
  stepsOn(figure: Element): Steps {
    const { clock } = this;
    return {
      figure,
      canStep: (by) => (by > 0 ? clock.time < clock.duration : clock.time > 0),
      step: (by) => (by > 0 ? clock.nextEvent() : clock.previousEvent()),
    };
  }

  showBetter(): void {
    this.#best = undefined;
    this.changed();
  }

  /** `piece` names the piece of work: another one plays from its start. `beside` is a changed plant. */
  follow(round: Round, piece: string, options: Options, beside?: Timeline): void {
    const { algorithm, compare } = options;
    const [isNew, opened] = [round !== this.#round, piece !== this.#piece];
    const { running, timeline: before } = this;
    [this.#round, this.#piece] = [round, piece];
    if (isNew) this.#best = undefined;
    const searchShown = algorithm === "best" || compare === "best";
    this.#followBest(round, searchShown && this.#midRun);

    const ended = this.clock.time > 0 && this.clock.time === this.clock.duration;
    this.timeline =
      this.#timelineOf(round, algorithm, beside && t("Present plant")) ??
      (isNew ? this.#timelineOf(round, "paper") : before);
    const compared = compare !== "none" && compare !== algorithm;
    this.rival = compared ? this.#timelineOf(round, compare) : beside;
    // The stage does this too, but only once it has been drawn.
    this.clock.follow([this.timeline ?? [], this.rival ?? []].flat());
    if (opened && before) {
      this.clock.seek(0);
      this.highlight.select(null);
    } else if (ended && this.clock.time !== this.clock.duration) {
      this.clock.seek(this.clock.duration);
    }

    if (isNew || opened) {
      const autoplay = options.autoplay && algorithm !== "manual" && !prefersReducedMotion();
      this.#begin(
        this.#toldToPlay ?? (opened ? autoplay : running),
        round.searching && searchShown,
      );
    } else if (this.#hold !== undefined && !round.searching) {
      this.play();
    }
  }

  /** Whether a change of schedule would move things under the user's eyes. */
  get #midRun(): boolean {
    const { playing, time, duration } = this.clock;
    return time > 0 && time < duration && (playing || this.#watched);
  }

  #followBest({ results }: Round, keep: boolean): void {
    const latest = results.best ?? results.paper;
    // A result that only raises the bound is not worth drawing again.
    const better = latest?.exact.cost !== this.#best?.exact.cost;
    this.betterWaiting = better && keep && this.#best !== undefined;
    // Until the search answers, Algorithm 1's schedule is the best there is.
    if (latest && better && !this.betterWaiting) this.#best = { ...latest, algorithm: "best" };
  }

  #timelineOf({ instance, results }: Round, method: Method, label?: string): Timeline | undefined {
    const result = method === "best" ? this.#best : results[method];
    const outdone = method === "best" && this.betterWaiting;
    return result && Timeline.of(instance, result, outdone ? t("Earlier best") : label);
  }

  #begin(run: boolean, searching: boolean): void {
    this.#toldToPlay = undefined;
    this.#watched = false;
    if (run && !searching) return this.play();
    this.pause();
    if (run) this.#hold = setTimeout(() => this.play(), longestHold);
  }

  #endHold(): void {
    clearTimeout(this.#hold);
    this.#hold = undefined;
  }
}
