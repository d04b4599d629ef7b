import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { formatNumber, formatTime } from "../../text/index.ts";
import { base, buttons, define, fields, iconButton, type IconName } from "../../ui/index.ts";
import { MovingFigure } from "../common/figure.ts";
import type { Clock } from "../model/clock.ts";
import { briefNumber } from "../model/labels.ts";
import { exactTime, narrate } from "../model/narration.ts";
import { playbackKey } from "./keys.ts";
import { playerStyles } from "./player-styles.ts";

/** While playing, a screen reader is given this long to finish a sentence, in milliseconds. */
const ANNOUNCEMENT_GAP = 4000;
/** The fastest speed on offer gets through the run in about this many seconds, or fewer. */
const QUICKEST_RUN = 20;

function speedsFor(clock: Clock): number[] {
  const speeds = [0.25, 0.5, 1, 2, 4];
  for (let speed = 4; clock.seconds / speed > QUICKEST_RUN;) speeds.push((speed *= 4));
  return [...new Set([...speeds, clock.speed])].sort((a, b) => a - b);
}

/** Play, pause, step, speed and scrub, with a sentence about the latest event. */
export class Player extends MovingFigure {
  static override styles = [base, buttons, fields, playerStyles];

  /** Nothing is announced until the player is used: a page may hold twenty that play unasked. */
  #used = false;
  #announcement = "";
  #announcedAt = -Infinity;

  constructor() {
    super();
    this.addEventListener("focusin", () => (this.#used = true));
    this.addEventListener("keydown", (event) => {
      if (this.clock) playbackKey(event, this.clock);
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.leadClock(changed);
  }

  protected override render(): unknown {
    const { clock, runs } = this;
    if (!clock || runs.length === 0) return nothing;
    const { time, duration, playing } = clock;
    const events = runs.map((run) => run.lastEvent(time));
    const state = [playing, time <= 0, time >= duration, clock.speed, clock.seconds, clock];
    return html`<div
      class="player ${runs.length > 1 ? "pair" : ""}"
      role="group"
      aria-label="Playback"
    >
      ${guard(state, () => this.#controls(clock))}
      <div class="narration">${guard([...runs, ...events], () => this.#sentences(time))}</div>
      ${this.#scrubber(clock)}
      <div class="visually-hidden" aria-live="polite" aria-atomic="true">
        ${this.#announce(clock)}
      </div>
    </div>`;
  }

  #controls(clock: Clock): TemplateResult {
    const [atStart, atEnd] = [clock.time <= 0, clock.time >= clock.duration];
    const back = (icon: IconName, label: string, hint: string, act: () => void) =>
      iconButton({ icon, label, hint, act, idle: atStart });
    const on = (icon: IconName, label: string, hint: string, act: () => void) =>
      iconButton({ icon, label, hint, act, idle: atEnd });
    const play = iconButton({
      icon: clock.playing ? "pause" : atEnd && !atStart ? "replay" : "play",
      label: clock.playing ? "Pause" : "Play",
      hint: "Space",
      idle: atStart && atEnd,
      primary: true,
      act: () => clock.toggle(),
    });
    const setSpeed = (event: Event) =>
      (clock.speed = Number((event.target as HTMLSelectElement).value));
    return html`<div class="controls">
      ${back("start", "Go to the start", "Home", () => clock.pauseAt(0))}
      ${back("previous", "Previous event", "←", () => clock.previousEvent())} ${play}
      ${on("next", "Next event", "→", () => clock.nextEvent())}
      ${on("end", "Go to the end", "End", () => clock.pauseAt(clock.duration))}
      <select aria-label="Speed" title="Speed" @change=${setSpeed}>
        ${speedsFor(clock).map(
          (speed) =>
            html`<option value=${speed} .selected=${live(speed === clock.speed)}>
              ${speed}×
            </option>`,
        )}
      </select>
    </div>`;
  }

  #sentences(time: number): TemplateResult[] {
    const { runs } = this;
    return runs.map((run, index) => {
      const sentence = narrate(run, time);
      const when = formatNumber(exactTime(run, run.lastEvent(time)) ?? 0);
      const name = runs.length > 1 ? html`<b data-run=${index}>${run.label}</b> ` : nothing;
      return html`<p title=${sentence}>
        ${name}<span class="when"><var>t</var> = ${when}:</span>
        <span data-narration>${sentence}</span>
      </p>`;
    });
  }

  #scrubber(clock: Clock): TemplateResult {
    const { time, duration, playing } = clock;
    const shown = this.#shownTime(clock);
    const unit = this.timeline?.instance.timeUnit;
    // A value that changed with every frame would have a screen reader chatter.
    const spoken = playing ? "playing" : `${formatTime(shown, unit)} of ${formatNumber(duration)}`;
    const text = playing && duration < 1000 ? String(shown) : briefNumber(shown, 9);
    const scrub = (event: Event) => clock.pauseAt((event.target as HTMLInputElement).valueAsNumber);
    return html`<span class="time number ${text.length > 5 ? "long" : ""}" aria-hidden="true"
        ><span class="symbol"><var>t</var> = </span><span data-time>${text}</span></span
      >
      <input
        type="range"
        aria-label="Time"
        aria-valuetext=${spoken}
        min="0"
        max=${duration}
        step="any"
        .value=${live(String(time))}
        .style=${`--played: ${(100 * time) / (duration || 1)}%`}
        @input=${scrub}
      />`;
  }

  /** An event's time in full, and any other to about three digits of the whole run. */
  #shownTime({ time, duration, playing }: Clock): number | string {
    const exact = playing
      ? undefined
      : this.runs.map((run) => exactTime(run, time)).find((found) => found !== undefined);
    const places = 2 - Math.floor(Math.log10(duration || 1));
    return exact ?? time.toFixed(Math.min(8, Math.max(playing ? 0 : 1, places)));
  }

  #announce({ time, playing }: Clock): string {
    const now = performance.now();
    if (!this.#used || (playing && now - this.#announcedAt < ANNOUNCEMENT_GAP))
      return this.#announcement;
    this.#announcedAt = now;
    const named = this.runs.length > 1;
    const sentences = this.runs.map((run) => {
      const when = formatNumber(exactTime(run, run.lastEvent(time)) ?? 0);
      return `${named ? `${run.label}, at` : "At"} ${when}: ${narrate(run, time)}`;
    });
    return (this.#announcement = sentences.join(" "));
  }
}

define("batchyard-player", Player);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-player": Player;
  }
}
