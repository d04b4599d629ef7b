import { nothing, svg, type TemplateResult } from "lit";
import { difference } from "#internal";
import { formatNumber, formatPercent, t } from "../../text/index.ts";
import { colour, jobColour, px } from "../../ui/index.ts";
import { firstFitting, jobLabel, typeSize } from "../model/labels.ts";
import type { TimedJob, Vehicle } from "../model/timeline.ts";
import {
  type Box,
  boxOf,
  captioned,
  centredText,
  drawJobBox,
  drawJobCount,
  rectangle,
  waitBox,
} from "./boxes.ts";
import { inSight, mergeBars, overlapProfile, type Reader } from "./density.ts";
import { type Frame, SMALL_TEXT } from "./frame.ts";
import type { Lane } from "./lanes.ts";
import { waitsInSight } from "./waits.ts";

/** Bars that average less than this across are merged. */
export const NARROWEST_BAR = 5;

/** Merged bars: each block is filled to the share of its time that is busy, and counts its jobs. */
export function drawBlocks<T>(frame: Frame, lane: Lane, items: T[], read: Reader<T>, gap: number) {
  const perUnit = (frame.to - frame.from) / frame.plotWidth;
  return mergeBars(items, read, 72 * perUnit, gap + 6 * perUnit).map((block) => {
    const box = boxOf(frame, lane, block.start, block.end);
    const filled = {
      ...box,
      y: box.y + box.height * (1 - block.busy),
      height: box.height * block.busy,
    };
    const title = t("{count, plural, one {# job} other {# jobs}}; in use {share} of the time", {
      count: block.jobs,
      share: formatPercent(block.busy),
    });
    return svg`<g data-kind="merged" data-count=${block.jobs}>
      <title>${title}</title>
      <g fill=${colour("steel-soft")}>${rectangle(filled, 1)}</g>
      <g fill="none" stroke=${colour("steel")} stroke-opacity="0.7">${rectangle(box, 2)}</g>
      ${drawJobCount(box, block.jobs)}
    </g>`;
  });
}

export const drawEmptyLeg = (x: number, y: number, width: number): TemplateResult =>
  svg`<path d="M${px(x)} ${px(y)}h${px(width)}" stroke=${colour("steel")} stroke-width="1.5"
    stroke-dasharray="1.5 2.5" />`;

const describeTrip = ({ id, trip }: TimedJob) =>
  t("{job}: carried from {from, number} to {to, number}", {
    job: id,
    from: trip.depart,
    to: trip.arrive,
  });

export function drawTrips(frame: Frame, lane: Lane, vehicle: Vehicle): unknown {
  const { instance, duration } = lane.timeline;
  const read: Reader<TimedJob> = {
    start: (job) => job.depart,
    end: (job) => job.arrive,
    jobs: () => 1,
  };
  const jobs = inSight(vehicle.jobs, frame, read.start, (job) => job.back);
  if (jobs.length * NARROWEST_BAR > frame.plotWidth) {
    return drawBlocks(frame, lane, jobs, read, Number(instance.returnTime));
  }
  const legs = jobs.map((job) => {
    const [from, to] = [frame.x(job.arrive), frame.x(Math.min(job.back, duration))];
    if (to <= from) return nothing;
    return svg`<g data-kind="return">${drawEmptyLeg(from, lane.top + lane.height / 2, to - from)}</g>`;
  });
  const trips = jobs
    .filter((job) => frame.shows(job.depart, job.arrive))
    .map(
      (job) => svg`<g data-job=${job.id} data-kind="trip" data-vehicle=${vehicle.number}>
        <title>${describeTrip(job)}</title>
        ${drawJobBox(job, boxOf(frame, lane, job.depart, job.arrive))}</g>`,
    );
  return [legs, trips];
}

/** How many of some intervals overlap, as a silhouette, for when there are too many to draw. */
function drawProfile(
  frame: Frame,
  lane: Lane,
  jobs: TimedJob[],
  read: Omit<Reader<TimedJob>, "jobs">,
  caption: (peak: number) => string,
) {
  const columns = Math.ceil(frame.plotWidth / 2);
  const profile = overlapProfile(jobs, read.start, read.end, frame, columns);
  const peak = Math.max(...profile);
  if (peak < 1e-6) return nothing;
  const floor = lane.top + lane.height - 3;
  const steps = Array.from(profile, (count, column) => {
    const x = frame.left + ((column + 1) * frame.plotWidth) / columns;
    return `V${px(floor - ((lane.height - 6) * count) / Math.max(1, peak))}H${px(x)}`;
  });
  const about = peak < 10 ? Number(peak.toPrecision(2)) : Math.round(peak);
  return svg`<g data-kind="profile">
    <path d="M${frame.left} ${px(floor)}${steps.join("")}V${px(floor)}z" fill=${colour("steel")}
      opacity="0.3" />
    <text x=${px(frame.left + 5)} y=${px(lane.top + 14)} font-size=${SMALL_TEXT}
      fill=${colour("ink")} stroke=${colour("surface")} stroke-width="3" stroke-linejoin="round"
      paint-order="stroke">${caption(about)}</text>
  </g>`;
}

export function drawFleet(frame: Frame, lane: Lane, vehicles: Vehicle[]): unknown {
  const jobs = vehicles.flatMap((vehicle) => vehicle.jobs);
  return drawProfile(
    frame,
    lane,
    jobs,
    { start: (job) => job.depart, end: (job) => job.arrive },
    (count) => t("up to about {count, number} loaded", { count }),
  );
}

/** A wait is a pale bar that opens with a tick at the arrival and runs to the start of the batch. */
export function drawWait(box: Box, fill: string, texts: string[]): TemplateResult {
  const bar = { ...box, y: box.y + 0.5, height: Math.max(1.5, box.height - 1.5) };
  const size = typeSize(SMALL_TEXT, box.height - 1.5);
  const text = size >= 9 ? firstFitting(texts, size, box.width - 6) : "";
  return svg`<g fill=${fill} opacity=${size >= 9 ? 0.4 : 0.85}>${rectangle(bar, 1)}</g>
    <g fill=${fill}>${rectangle({ ...bar, width: Math.min(2.5, bar.width) }, 0)}</g>
    ${text ? centredText({ ...bar, x: bar.x + 1 }, text, size, colour("ink")) : nothing}`;
}

export function drawWaits(frame: Frame, lane: Lane): unknown {
  const { jobs, rows } = waitsInSight(lane.timeline, frame);
  if (!rows || jobs.length * NARROWEST_BAR > frame.plotWidth) {
    const read = { start: (job: TimedJob) => job.arrive, end: (job: TimedJob) => job.batch.start };
    return drawProfile(frame, lane, jobs, read, (count) =>
      t("up to about {count, number} waiting", { count }),
    );
  }
  return jobs.map((job) => {
    const wait = formatNumber(difference(job.batch.exact.start, job.trip.arrive));
    const label = jobLabel(job.id);
    const waits = (name: string) => t("{job} waits {wait}", { job: name, wait });
    const texts = [waits(label), captioned(label, wait), label];
    return svg`<g data-job=${job.id} data-kind="wait"><title>${waits(job.id)}</title>
      ${drawWait(waitBox(frame, lane, job, rows), jobColour(job.index), texts)}</g>`;
  });
}
