import { clamp, mix, progress, sum } from "../../ui/index.ts";
import { cached } from "../model/cached.ts";
import type { Heights } from "../model/sizes.ts";
import type { Timeline, Vehicle } from "../model/timeline.ts";
import { AXIS_HEIGHT } from "./frame.ts";
import { waitingRows } from "./waits.ts";

export const HEADER_HEIGHT = 26;
const MOST_VEHICLE_LANES = 12;

type LaneContent =
  | { kind: "title" | "waiting" | "machine" }
  | { kind: "vehicle"; vehicle: Vehicle }
  | { kind: "fleet"; vehicles: Vehicle[] };

export type Lane = LaneContent & { timeline: Timeline; top: number; height: number };

const range = (least: number, natural: number, most: number): Heights => ({ least, natural, most });

const lanesOf = cached((timeline: Timeline): [LaneContent, Heights][] => {
  const { vehicles } = timeline;
  const own = vehicles.length > MOST_VEHICLE_LANES ? MOST_VEHICLE_LANES - 4 : vehicles.length;
  const trips = own > 4 ? range(16, 18, 26) : range(19, own > 1 ? 23 : 28, 38);
  const lanes = vehicles
    .slice(0, own)
    .map((vehicle): [LaneContent, Heights] => [{ kind: "vehicle", vehicle }, trips]);
  if (own < vehicles.length) {
    lanes.push([{ kind: "fleet", vehicles: vehicles.slice(own) }, range(30, 38, 54)]);
  }
  const rows = waitingRows(timeline)?.count;
  const { jobs, capacity } = timeline.instance;
  // So many waits may be drawn as a silhouette, which has its caption above it.
  const lowest = jobs.length > 40 ? 32 : 18;
  const waiting = rows
    ? range(
        Math.max(lowest, Math.min(4 * rows, 1.5 * rows + 12) + 6),
        clamp(17 * rows + 6, lowest, 70),
        clamp(19 * rows + 8, lowest, 130),
      )
    : range(32, 48, 84);
  // Large batches of a middling schedule may need two rows of labels.
  const twoRows = capacity > 3 && jobs.length > 16 && jobs.length <= 100;
  const machine = range(twoRows ? 30 : 24, 34, 44);
  return [...lanes, [{ kind: "waiting" }, waiting], [{ kind: "machine" }, machine]];
});

/** Two runs each get a title; the first one's stands in the header. */
function stack(runs: Timeline[]) {
  return runs.flatMap((timeline, index) => {
    const title: [LaneContent, Heights][] =
      index > 0 ? [[{ kind: "title" }, range(20, 26, 30)]] : [];
    return [...title, ...lanesOf(timeline)].map(([content, heights]) => ({
      content,
      heights,
      timeline,
    }));
  });
}

type Stack = ReturnType<typeof stack>;

function totalHeights(lanes: Stack): Heights {
  const total = (name: keyof Heights) =>
    HEADER_HEIGHT + AXIS_HEIGHT + 2 + sum(lanes.map(({ heights }) => heights[name]));
  return range(total("least"), total("natural"), total("most"));
}

export const ganttHeights = (runs: Timeline[]): Heights => totalHeights(stack(runs));

/** Raises the waiting lanes until their rows can hold labels: the best use of the first spare room. */
function withLabelledWaits(lanes: Stack): Stack {
  return lanes.map((lane) => {
    const rows = lane.content.kind === "waiting" ? waitingRows(lane.timeline)?.count : undefined;
    const least = Math.max(lane.heights.least, 11 * (rows ?? 0) + 6);
    return least <= lane.heights.natural ? { ...lane, heights: { ...lane.heights, least } } : lane;
  });
}

/** The lanes from top to bottom, stretched or squeezed to fill `height`. */
export function layoutLanes(runs: Timeline[], height: number): Lane[] {
  const labelled = withLabelledWaits(stack(runs));
  const lanes = totalHeights(labelled).least <= height ? labelled : stack(runs);
  const total = totalHeights(lanes);
  const [low, high] =
    height < total.natural ? (["least", "natural"] as const) : (["natural", "most"] as const);
  const share = progress(height, total[low], total[high]);
  let top = HEADER_HEIGHT;
  return lanes.map(({ content, heights, timeline }) => {
    const lane = { ...content, timeline, top, height: mix(heights[low], heights[high], share) };
    top += lane.height;
    return lane;
  });
}
