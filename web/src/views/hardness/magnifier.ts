import { html, nothing, svg, type TemplateResult } from "lit";
import type { Handover } from "#internal";
import { t } from "../../text/index.ts";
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

/** How a triple meets the machine, and by how many time units it misses. */
export function meetingOf({ arrival, machineFree }: Handover) {
  if (arrival > machineFree) return { meeting: "idles", time: arrival - machineFree } as const;
  if (arrival < machineFree) return { meeting: "waits", time: machineFree - arrival } as const;
  return { meeting: arrival === 0 ? "exact" : "behind", time: arrival } as const;
}

/**
 * The Gantt chart around the moment kp alone. Positions are percentages, so that it fits any width
 * while its type keeps its size.
 */
export function magnifier(handover: Handover, beat: number, reach: number): TemplateResult {
  const { arrival, machineFree } = handover;
  const start = Math.max(arrival, machineFree);
  const percent = (span: number) => `${(50 * span) / reach}%`;
  const bar = (kind: string, lane: number, from: number, to: number) =>
    to > from
      ? svg`<rect class=${kind} x=${percent(from + reach)} width=${percent(to - from)}
          y="${1.3 + 1.5 * lane}em" height="1.3em" />`
      : nothing;
  const label = (lane: number, text: string) =>
    svg`<text x="0.4em" y="${2.3 + 1.5 * lane}em">${text}</text>`;

  const { meeting, time } = meetingOf(handover);
  const description = t(
    `{meeting, select,
    idles {Around time {beat} p, the machine idles for {time, number}.}
    waits {Around time {beat} p, the triple waits for {time, number}.}
    behind {Around time {beat} p, no wait, but {time, number} behind.}
    other {Around time {beat} p, exactly on time.}}`,
    { meeting, beat, time },
  );

  return html`<svg class="drawing strip" role="img" aria-label=${description}>
    ${bar("trips", 0, -reach, arrival)} ${bar("waits", 0, arrival, start)}
    ${bar("earlier", 1, -reach, machineFree)} ${bar("idles", 1, machineFree, start)}
    ${bar("runs", 1, start, reach)}
    <line x1="50%" x2="50%" y1="1.1em" y2="4.4em" stroke=${colour("ink")} stroke-dasharray="3 2" />
    <text x="50%" y="0.8em" text-anchor="middle" class="beat">
      ${svg`${beat > 1 ? beat : ""}<tspan font-style="italic">p</tspan>`}
    </text>
    ${label(0, t("vehicle"))} ${label(1, t("machine"))}
    <text class="batch" x="100%" dx="-0.4em" y="3.8em" text-anchor="end">${t("batch")}</text>
  </svg>`;
}
