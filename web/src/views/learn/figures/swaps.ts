import { css, html, nothing } from "lit";
import { compareExact, difference } from "#internal";
import { evaluate, explain, type Result, solve } from "#package";
import { formatNumber, math } from "../../../text/index.ts";
import { define, Derived } from "../../../ui/index.ts";
import { fault } from "../../common/parts.ts";
import { figureStyles } from "../../common/styles.ts";
import { lettered, singly } from "../parts/instances.ts";
import { chip, jobOf, rounded } from "../parts/jobs.ts";
import { LessonFigure } from "./lesson-figure.ts";
import "./order-row.ts";
import { strips, stripStyles } from "./strips.ts";

const INSTANCE = lettered({ capacity: 1, batchTime: 0 }, [
  [6, 2],
  [2, 4],
  [3, 2],
  [5, 5],
]);
const IDS = INSTANCE.jobs.map((job) => job.id);

async function time(orders: string[][]) {
  const [explanation, sorted, now, before] = await Promise.all([
    explain(INSTANCE),
    solve(INSTANCE, { algorithm: "wspt" }),
    ...orders.map((order) => evaluate(INSTANCE, singly(order))),
  ]);
  return { explanation, sorted, now, before: before as Result | undefined };
}

/** What the last swap did: one job's gain against the other's loss. */
function account(now: Result, before: Result) {
  const place = now.trips.findIndex((trip, index) => trip.job !== before.trips[index].job);
  const [early, late] = now.trips.slice(place);
  const [wasLate, wasEarly] = before.trips.slice(place);
  const product = (job: string, longer: typeof early, shorter: typeof early) =>
    math(
      `${jobOf(INSTANCE, job).weight} × ${difference(longer.arrive, shorter.arrive)} = ${difference(longer.cost, shorter.cost)}`,
    );
  const falls = compareExact(now.exact.cost, before.exact.cost) < 0;
  return html`${chip(INSTANCE, early.job)} is done sooner, which saves
    ${product(early.job, wasEarly, early)}. ${chip(INSTANCE, late.job)} is done later, which adds
    ${product(late.job, late, wasLate)}. The cost ${falls ? "falls" : "rises"} from
    ${formatNumber(before.exact.cost)} to <b>${formatNumber(now.exact.cost)}</b>.`;
}

/** Smith's rule, found by swapping neighbours. */
class Swaps extends LessonFigure {
  static override styles = [
    figureStyles,
    stripStyles,
    css`
      batchyard-order-row {
        width: min(40em, 100%);
        margin: auto;
      }
      p {
        min-height: 4.2em;
      }
    `,
  ];

  /** The order now, and the one before it. */
  orders = [IDS];
  private readonly timed = new Derived(this, () => this.orders, time);

  override render() {
    if (!this.timed.value) return fault(this.timed.error);
    const { explanation, sorted, now, before } = this.timed.value;
    const details = (id: string) => {
      const { transportTime, weight } = jobOf(INSTANCE, id);
      const ratio = explanation.order.find((rank) => rank.job === id)?.ratio ?? Infinity;
      return html`<span class="small">trip ${transportTime}</span>
        <span class="small">weight ${weight}</span>
        <b class="small">ratio ${rounded(ratio)}</b>`;
    };
    const done = now.exact.cost === sorted.exact.cost;
    return html`<div class="stack">
      <batchyard-order-row
        .instance=${INSTANCE}
        .order=${this.orders[0]}
        .details=${details}
        @answer=${({ detail }: CustomEvent<string[]>) => this.setter("orders")([detail, this.orders[0]])}
      ></batchyard-order-row>
      <p role="status" class="note ${done ? "good" : ""}">
        ${
          before
            ? account(now, before)
            : html`This order costs <b>${formatNumber(now.exact.cost)}</b>. Press a button between
                two jobs to swap them.`
        }
        ${done ? "The ratios now rise from left to right, and no swap can help." : nothing}
      </p>
      ${strips(INSTANCE, now, before)}
    </div>`;
  }
}

define("batchyard-swaps", Swaps);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-swaps": Swaps;
  }
}
