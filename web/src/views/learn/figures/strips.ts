import { css, html, nothing, type TemplateResult, unsafeCSS } from "lit";
import { difference } from "#internal";
import type { CompleteInstance, Result } from "#package";
import { formatNumber, t } from "../../../text/index.ts";
import { colourIndex, JOB_INK } from "../../../ui/index.ts";

export const stripStyles = css`
  .strips {
    position: relative;
    height: 16em;
    border: solid var(--by-line-strong);
    border-width: 0 0 1px 1px;
  }
  .strips div {
    position: absolute;
    display: flex;
    align-items: center;
    white-space: nowrap;
  }
  .strip {
    padding: 0 0.4em;
    border-top: 1px solid var(--by-surface);
    background: var(--job);
    color: ${unsafeCSS(JOB_INK)};
    font-weight: 600;
    transition:
      top 0.4s,
      width 0.4s;
  }
  .change {
    justify-content: center;
    border: 2px dashed var(--tone);
    forced-color-adjust: none;
    font-weight: 600;
  }
  .change.bad {
    border-style: solid;
    background: repeating-linear-gradient(135deg, var(--tone) 0 1px, transparent 1px 7px);
  }
  .change span {
    padding: 0 0.2em;
    border-radius: 3px;
    background: var(--tone-soft);
    color: var(--tone);
  }
`;

/**
 * The cost of jobs that are done on arrival, as one strip for each. What a strip has shed since
 * `before` is outlined, and what it has put on is hatched.
 */
export function strips(instance: CompleteInstance, now: Result, before?: Result): TemplateResult {
  const weightOf = new Map(instance.jobs.map(({ id, weight }) => [id, Number(weight)]));
  const weigh = (trips: Result["trips"]) =>
    trips.reduce((sum, { job }) => sum + (weightOf.get(job) ?? 0), 0);
  const down = (weight: number) => `${(100 * weight) / weigh(now.trips)}%`;
  const along = (time: number) => `${(100 * time) / Number(now.summary.makespan)}%`;

  const strip = ({ id, weight }: CompleteInstance["jobs"][number], index: number) => {
    const place = now.trips.findIndex((trip) => trip.job === id);
    const trip = now.trips[place];
    const old = before?.trips.find((other) => other.job === id) ?? trip;
    const [is, was] = [Number(trip.arrive), Number(old.arrive)];
    const box = (from: number, to: number) =>
      `top: ${down(weigh(now.trips.slice(0, place)))}; height: ${down(Number(weight))};` +
      `left: ${along(from)}; width: ${along(to - from)}`;
    return html`<div class="strip" data-colour=${colourIndex(index)} .style=${box(0, is)}>
        ${id}
      </div>
      ${
        is === was
          ? nothing
          : html`<div
              class="change ${is < was ? "good" : "bad"}"
              .style=${box(Math.min(is, was), Math.max(is, was))}
            >
              <span>${is > was ? "+" : ""}${formatNumber(difference(trip.cost, old.cost))}</span>
            </div>`
      }`;
  };
  const name = t("The cost as an area: {cost, number}", { cost: now.exact.cost });
  return html`<div role="img" aria-label=${name}>
    <div class="strips">${instance.jobs.map(strip)}</div>
    <div class="row spread muted small">
      <span>0</span><span>${t("time")}</span><span>${formatNumber(now.summary.makespan)}</span>
    </div>
  </div>`;
}
