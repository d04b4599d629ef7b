import { html } from "lit";
import { math } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import "../figures/swaps.ts";

export const order = () => html`
  <p>
    Forget the machine for a moment, and the way back too. A job is now done as soon as it arrives,
    and all that is left to choose is the order. Should the short trips go first, or the heavy jobs?
  </p>
  <p>
    Try swapping two neighbours. One of them finishes sooner and the other later, and no other job
    notices.
  </p>
  <figure class="card">
    <batchyard-swaps></batchyard-swaps>
    <figcaption>
      As before, a strip is as tall as its job’s weight, and the cost is the coloured area.
    </figcaption>
  </figure>
  <p>
    When job ${math("k")} moves ahead of job ${math("j")}, it saves its weight times the trip that
    it no longer waits for: ${math("w_k × τ_j")}. Job ${math("j")} pays ${math("w_j × τ_k")} more.
    The saving is the larger exactly when ${math("τ_k/w_k < τ_j/w_j")}.
  </p>
  <p>
    So each job has a <b>ratio</b>, its time divided by its weight, and a swap helps whenever it
    brings the smaller ratio forward. Keep swapping until none helps, and the jobs are sorted.
  </p>
  ${credited(
    "classic",
    "Smith’s rule, 1956",
    html`<p>
      When jobs are served one at a time, the cheapest order is by time divided by weight, smallest
      first.
    </p>`,
  )}
`;
