import { html, nothing, svg } from "lit";
import { plantFields } from "#internal";
import type { Numeric } from "#package";
import { fieldLabel, formatTime, t } from "../../../text/index.ts";
import { colour, drawAxis, drawGrid, linearScale, roundTicks, ticksAt } from "../../../ui/index.ts";
import type { Trial } from "./trial.ts";
import type { Plotted } from "./sweep.ts";

/** In ems. Places are percentages, so that the plot fits any width, on paper too. */
const HEIGHT = 12;

/** The cost against one setting, with the band in which the optimum lies. */
export function plot(setting: Plotted, points: (Trial & { value: Numeric })[], timeUnit?: string) {
  const known = points.flatMap(({ key, value, result }) =>
    result ? { key, value, ...result } : [],
  );
  if (known.length < 2) return nothing;
  const row = plantFields[setting];
  const unit = row.kind === "time" ? timeUnit : undefined;
  const values = points.map(({ value }) => Number(value));
  const x = linearScale([values[0], values[values.length - 1]], [4, 96]);
  const least = Math.min(...known.map(({ lowerBound }) => lowerBound));
  const most = Math.max(least * 1.01 || 1, ...known.map(({ cost }) => cost));
  const y = linearScale([least, most], [100, 0]).nice(4);
  const costs = roundTicks(y, 4);
  const across = row.kind === "count" ? ticksAt(x, values) : roundTicks(x, 4);
  const path = (of: "cost" | "lowerBound") =>
    known.map((point) => [x(Number(point.value)), y(point[of])].join());
  const said = known.map(({ key, value, status, exact }) =>
    t(
      `{setting} {value}{key, select, present { (present plant)} other {}}:
      {status, select, optimal {cost {cost, number}, proved optimal}
      other {cost {cost, number}, lower bound {lowerBound, number}}}.`,
      {
        setting: row.label,
        value: formatTime(value, unit),
        key: key || "present",
        status,
        cost: exact.cost,
        lowerBound: exact.lowerBound,
      },
    ),
  );
  const dots = known.map(({ key, value, cost, status }, index) => {
    const place = x(Number(value));
    const at = `${place}%`;
    const present = svg`<line x1=${at} x2=${at} y2="100%" stroke="currentColor" stroke-dasharray="4 3" />
      <text x=${at} y="-0.7em" font-size="0.86em"
        text-anchor=${place < 15 ? "start" : "middle"}>${t("Present plant")}</text>`;
    return svg`${key ? nothing : present}
      <circle cx=${at} cy="${y(cost)}%" r="0.3em" stroke=${colour("accent")} stroke-width="2"
        fill=${colour(status === "optimal" ? "accent" : "surface")}><title>${said[index]}</title></circle>`;
  });
  const margin = 1 + 0.55 * Math.max(...costs.map(({ label }) => label.length));
  const axis = { size: 0.86, fluid: true };
  return html`<figure .style=${`--margin: ${margin}em`}>
    <span class="muted small">${t("Cost")}</span>
    <svg height="${HEIGHT}em" direction="ltr" fill="currentColor" aria-hidden="true">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        ${drawGrid(
          "left",
          costs.map(({ place }) => place),
          [0, 100],
        )}
        <path
          d="M${[...path("cost"), ...path("lowerBound").reverse()].join(" ")}z"
          fill=${colour("accent")}
          fill-opacity="0.25"
          stroke="currentColor"
          stroke-dasharray="1 2"
        />
        <path
          d="M${path("cost").join(" ")}"
          fill="none"
          stroke=${colour("accent")}
          stroke-width="2"
        />
      </svg>
      ${drawAxis({ ...axis, side: "left", edge: 0, ticks: costs, offset: 0.4 })}
      ${drawAxis({ ...axis, side: "bottom", edge: HEIGHT / axis.size, ticks: across, offset: 1.6 })}
      ${dots}
    </svg>
    <p class="axis small">${fieldLabel(row)} ${unit ? html`(<bdi>${unit}</bdi>)` : nothing}</p>
    <ul class="visually-hidden">
      ${said.map((sentence) => html`<li>${sentence}</li>`)}
    </ul>
    <figcaption class="muted small">
      ${t(`A filled dot is proved optimal. A hollow one is the best found, and the band under it
        reaches down to the lower bound.`)}
    </figcaption>
  </figure>`;
}
