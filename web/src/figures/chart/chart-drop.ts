import { clamp, countWhile } from "../../ui/index.ts";
import type { Move } from "../model/move.ts";
import type { Point } from "../model/sizes.ts";
import { rankOf, type TimedJob, type Vehicle } from "../model/timeline.ts";
import { type Box, boxOf } from "./boxes.ts";
import type { Frame } from "./frame.ts";
import type { Lane } from "./lanes.ts";

/** How far into a batch, from either end, a drop still makes a new batch. */
const EDGE = 7;

interface ChartDrop {
  move: Move;
  /** What to mark: a batch, or a line between two things. */
  box: Box;
}

/** Between two trips of a vehicle. The job moves in the order only as far as it must. */
function dropOnVehicle(
  frame: Frame,
  lane: Lane,
  vehicle: Vehicle,
  job: TimedJob,
  time: number,
): ChartDrop {
  const others = vehicle.jobs.filter((other) => other !== job);
  const passed = countWhile(others, (other) => (other.depart + other.arrive) / 2 < time);
  const [before, after] = [passed > 0 ? others[passed - 1] : undefined, others.at(passed)];
  const move: Move = { kind: "carry", job: job.id, vehicle: vehicle.number };
  if (before && rankOf(before) > rankOf(job)) move.position = rankOf(before) + 1;
  if (after && rankOf(after) < rankOf(job)) move.position = rankOf(after);
  const at = after?.depart ?? before?.back ?? 0;
  return { move, box: boxOf(frame, lane, at, at, 0) };
}

/** Into the batch under the pointer, or into a new one where there is a gap or an edge. */
function dropOnMachine(frame: Frame, lane: Lane, job: TimedJob, x: number): ChartDrop {
  const { batches, instance } = lane.timeline;
  const batchWidth = frame.x(frame.from + Number(instance.batchTime)) - frame.left;
  const edge = Math.min(EDGE, batchWidth / 4);
  const gap = countWhile(batches, (batch) => frame.x(batch.end) - edge < x);
  const batch = batches.at(gap);
  if (!batch || x < frame.x(batch.start) + edge) {
    const at = clamp(
      frame.x.invert(x),
      gap > 0 ? batches[gap - 1].end : 0,
      batch?.start ?? frame.to,
    );
    return { move: { kind: "alone", job: job.id, gap }, box: boxOf(frame, lane, at, at, 0) };
  }
  const slot = clamp(rankOf(job) - batch.jobsBefore, 0, batch.jobs.length);
  return {
    move: { kind: "join", job: job.id, batch: gap, slot },
    box: boxOf(frame, lane, batch.start, batch.end, 1),
  };
}

/** What dropping a job at a point of the Gantt chart would do. */
export function chartDrop(
  frame: Frame,
  lanes: Lane[],
  id: string,
  { x, y }: Point,
): ChartDrop | undefined {
  const lane = lanes.find(({ top, height }) => y >= top && y < top + height);
  const job = lane?.timeline.job(id);
  if (!lane || !job || x < 0 || x > frame.width) return undefined;
  if (lane.kind === "vehicle")
    return dropOnVehicle(frame, lane, lane.vehicle, job, frame.x.invert(x));
  return lane.kind === "machine" ? dropOnMachine(frame, lane, job, x) : undefined;
}
