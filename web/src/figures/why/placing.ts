/** A stretch of the window, in pixels from its top. */
interface Band {
  top: number;
  bottom: number;
}

/** Pixels of the chart's axis that are blank, and so may be covered. */
const SLACK = 6;

/**
 * Where the top of a card goes, so that it is in sight and covers what matters least: the curve, or
 * else the plant, or else the player too, or else what lies under the details line.
 */
export function cardTop(
  height: number,
  {
    stage,
    plant,
    player,
    chart,
    line,
  }: Record<"stage" | "plant" | "player" | "chart" | "line", Band>,
  windowHeight: number,
): number {
  const lowest = windowHeight - height;
  // It may rise a little past the stage, but not so far as to leave the element.
  const highest = stage.top - height / 2;
  const gaps = [
    [chart.bottom, line.top],
    [plant.top, player.top],
    [highest, chart.top],
    [line.bottom, line.bottom + height],
  ];
  for (const [from, to] of gaps) {
    const top = Math.min(to - height, lowest);
    if (top >= Math.max(0, from - SLACK)) return top;
  }
  // It fits in no gap, so it takes the side of the chart that has more room.
  const below = Math.min(Math.max(0, chart.bottom), line.bottom, lowest);
  const roomAbove = chart.top - Math.max(0, highest);
  return Math.max(highest, roomAbove > windowHeight - chart.bottom ? 0 : below);
}
