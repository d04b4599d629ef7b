import { html, nothing, svg, type TemplateResult } from "lit";
import type { Handover } from "#internal";
import { formatNumber } from "../../text/index.ts";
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

export function sentenceOf({ arrival, machineFree }: Handover): string {
  if (arrival > machineFree) return `the machine idles for ${formatNumber(arrival - machineFree)}`;
  if (arrival < machineFree) return `the triple waits for ${formatNumber(machineFree - arrival)}`;
  return arrival === 0 ? "exactly on time" : `no wait, but ${formatNumber(arrival)} behind`;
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

  return html`<svg
    class="drawing strip"
    role="img"
    aria-label="Around time ${beat} p, ${sentenceOf(handover)}."
  >
    ${bar("trips", 0, -reach, arrival)} ${bar("waits", 0, arrival, start)}
    ${bar("earlier", 1, -reach, machineFree)} ${bar("idles", 1, machineFree, start)}
    ${bar("runs", 1, start, reach)}
    <line x1="50%" x2="50%" y1="1.1em" y2="4.4em" stroke=${colour("ink")} stroke-dasharray="3 2" />
    <text x="50%" y="0.8em" text-anchor="middle" class="beat">
      ${svg`${beat > 1 ? beat : ""}<tspan font-style="italic">p</tspan>`}
    </text>
    ${label(0, "vehicle")} ${label(1, "machine")}
    <text class="batch" x="100%" dx="-0.4em" y="3.8em" text-anchor="end">batch</text>
  </svg>`;
}
