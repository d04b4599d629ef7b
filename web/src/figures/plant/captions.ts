import { svg, type TemplateResult } from "lit";
import { formatCount, formatNumber, formatTime } from "../../text/index.ts";
import { clamp, colour, type Colour, px } from "../../ui/index.ts";
import { firstFitting, jobLabel, shorten, textWidth } from "../model/labels.ts";
import type { Timeline } from "../model/timeline.ts";
import type { PlantLayout } from "./layout.ts";
import type { Scene } from "./scene.ts";

const SIZE = 12;

/** What the road's caption may say, longest first. */
function roadCaptions({ instance, vehicles }: Timeline, { trucks, counts }: Scene): string[] {
  if (instance.vehicles > 1) {
    const fleet = formatCount(instance.vehicles, "vehicle");
    const loaded = `${fleet}, ${formatNumber(counts.vehicle)} loaded`;
    const unused = instance.vehicles - vehicles.filter(({ jobs }) => jobs.length > 0).length;
    return unused > 0
      ? [`${loaded}, ${formatNumber(unused)} unused`, loaded, fleet]
      : [loaded, fleet];
  }
  const { job, state } = trucks[0] ?? {};
  if (state === "empty") {
    const time = formatTime(instance.returnTime, instance.timeUnit);
    return [`Returning empty takes ${time}`, `Return: ${time}`, "Returning"];
  }
  if (state !== "loaded" || !job) return ["Nothing left to carry", "Vehicle"];
  const time = formatTime(instance.jobs[job.index]?.transportTime ?? 0, instance.timeUnit);
  return [`Carrying ${jobLabel(job.id)} takes ${time}`, `Trip: ${time}`, "Vehicle"];
}

/**
 * The name of each place, with its count where there is room, in type that keeps its size.
 * With a `tint`, the road bears the name of the run in that colour.
 */
export function drawCaptions(
  timeline: Timeline,
  layout: PlantLayout,
  scene: Scene,
  tint: Colour | undefined,
): TemplateResult {
  const { scale, road, holding, waiting, machine, done } = layout;
  const caption = (
    area: { x: number; width: number },
    ground: number,
    slack: number,
    texts: string[],
  ) => {
    const text = firstFitting(texts, SIZE, area.width * scale + slack);
    const half = textWidth(text, SIZE) / 2;
    const x = clamp((area.x + area.width / 2) * scale, half, layout.width * scale - half);
    return svg`<text x=${px(x)} y=${px(ground * scale + 17)}>${text}</text>`;
  };
  const counted = (count: number, ...names: string[]) => [
    ...names.map((name) => `${name}: ${formatNumber(count)}`),
    ...names,
  ];
  const named = (name: Colour) => svg`<g fill=${colour(name)} font-weight="600">
    ${caption(road, road.y, 0, [shorten(timeline.label, (road.width * scale) / SIZE / 1.15)])}</g>`;
  const { counts } = scene;
  const capacity = formatNumber(timeline.instance.capacity);
  const load = `Machine: ${formatNumber(counts.machine)} of ${capacity}`;
  const lower = done.y + 4;
  return svg`<g font-size=${SIZE} fill=${colour("muted")}>
    ${caption(holding, road.y, 26, counted(counts.holding, "Holding area", "Holding"))}
    ${tint ? named(tint) : caption(road, road.y, -16, roadCaptions(timeline, scene))}
    ${caption(waiting, road.y, 20, counted(counts.waiting, "Waiting"))}
    ${caption(machine, lower, 38, [load, ...counted(counts.machine, "Machine")])}
    ${caption(done, lower, 14, counted(counts.done, "Done"))}
  </g>`;
}
