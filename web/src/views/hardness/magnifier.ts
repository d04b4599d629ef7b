import { html, nothing, svg, type TemplateResult } from "lit";
import type { Handover } from "#internal";
import { phrase, type Phrase, sentences, t } from "../../text/index.ts";
import { colour } from "../../ui/index.ts";

/** How many time units each strip shows on either side of its beat. */
export function reachOf(handovers: Handover[]): number {
  const farthest = Math.max(
    ...handovers.flatMap((one) => [one.arrival, one.machineFree].map(Math.abs)),
  );
  let reach = 20;
  while (farthest > 0.8 * reach) reach *= 2;
  return reach;
}

export const meetingOf = ({ arrival, machineFree }: Handover) =>
  arrival > machineFree ? "idles" : arrival < machineFree ? "waits" : "meets";

const sideOf = (offset: number) => (offset > 0 ? "late" : offset < 0 ? "early" : "beat");

/**
 * Why a strip looks as it does, with each cause that comes from an earlier triple named.
 * `carried` is how far off its own beat the triple before arrived.
 */
export function storyOf(
  handover: Handover,
  carried: number,
): Record<"vehicle" | "machine", Phrase> {
  const { arrival, machineFree } = handover;
  const before = phrase(
    `{side, select, late {The vehicle was already {by, number} late.}
    other {The vehicle was already {by, number} early.}}`,
    { side: sideOf(carried), by: Math.abs(carried) },
  );
  const now = phrase(
    `{side, select, late {The triple arrives {by, number} late.}
    early {The triple arrives {by, number} early.} other {The triple arrives on the beat.}}`,
    { side: sideOf(arrival), by: Math.abs(arrival) },
  );
  const cancelled = phrase("This triple’s miss cancels that, so it arrives on the beat.");
  const vehicle = carried === 0 ? now : sentences(before, arrival === 0 ? cancelled : now);
  const [meeting, time] = [meetingOf(handover), Math.abs(arrival - machineFree)];
  const machine =
    machineFree > 0
      ? phrase(
          `{meeting, select,
          idles {The machine is still {late, number} late from before, and idles for {time, number} more.}
          waits {The machine is still {late, number} late from before, so the triple waits for {time, number}.}
          other {The machine is still {late, number} late from before, and so is this batch.}}`,
          { meeting, time, late: machineFree },
        )
      : phrase(
          `{meeting, select, idles {The machine idles for {time, number}.}
          waits {It waits for {time, number}, until the machine is free.}
          other {Its batch starts at once.}}`,
          { meeting, time },
        );
  return { vehicle, machine };
}

/**
 * The Gantt chart around the moment kp alone. Positions are percentages, so that it fits any width
 * while its type keeps its size. The caption beside it says all that it shows.
 */
export function magnifier(
  { arrival, machineFree }: Handover,
  carried: number,
  beat: number,
  reach: number,
): TemplateResult {
  const start = Math.max(arrival, machineFree);
  const percent = (span: number) => `${(50 * span) / reach}%`;
  const bar = (kind: string, lane: number, from: number, to: number) =>
    to > from
      ? svg`<rect class=${kind} x=${percent(from + reach)} width=${percent(to - from)}
          y="${2.2 + 1.5 * lane}em" height="1.3em" />`
      : nothing;
  const label = (lane: number, text: string) =>
    svg`<text x="0.4em" y="${3.2 + 1.5 * lane}em">${text}</text>`;

  // The triple's own miss: from where an exact one would arrive, to where this one does.
  const [tail, tip] = [percent(carried + reach), percent(arrival + reach)];
  const back = 4 * Math.sign(carried - arrival);
  const arrow = svg`<circle cx=${tail} cy="1.6em" r="2.5" />
    <line class="arrow" x1=${tail} x2=${tip} y1="1.6em" y2="1.6em" />
    <svg x=${tip} y="1.6em" overflow="visible">
      <path class="arrow" d=${back ? `M${back} -4L0 0L${back} 4` : "M0 0"} />
    </svg>`;

  return html`<svg class="drawing strip" aria-hidden="true">
    ${bar("trips", 0, -reach, arrival)} ${bar("waits", 0, arrival, start)}
    ${bar("earlier", 1, -reach, machineFree)} ${bar("idles", 1, machineFree, start)}
    ${bar("runs", 1, start, reach)}
    <line x1="50%" x2="50%" y1="1.1em" y2="5.3em" stroke=${colour("ink")} stroke-dasharray="3 2" />
    <text x="50%" y="0.8em" text-anchor="middle" class="beat">
      ${svg`${beat > 1 ? beat : ""}<tspan font-style="italic">p</tspan>`}
    </text>
    ${arrow} ${label(0, t("vehicle"))} ${label(1, t("machine"))}
    <text class="batch" x="100%" dx="-0.4em" y="4.7em" text-anchor="end">${t("batch")}</text>
  </svg>`;
}
