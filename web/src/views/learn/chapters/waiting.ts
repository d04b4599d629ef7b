import { html } from "lit";
import { math } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/challenge.ts";
import "../figures/impatience.ts";

export const waiting = (context: ViewContext) => html`
  <p>
    Algorithm 1 has one great weakness: it is impatient. It is the lift that shuts its doors on the
    first passenger while three more are running towards it.
  </p>
  <p>
    Take ${math("c")} jobs of weight 1, just enough for one batch, and let them arrive one unit of
    time apart. Algorithm 1 starts the first alone, and the rest sit out a whole batch. Make the
    batch time longer, and watch its cost draw away from the optimum.
  </p>
  <figure class="card"><batchyard-impatience></batchyard-impatience></figure>
  <p>
    When ${math("p")} is huge, the moments spent waiting hardly count. The patient schedule finishes
    every job at about ${math("p")}, for a cost of ${math("cp")}. Algorithm 1 finishes one at
    ${math("p")} and the rest at ${math("2p")}, for ${math("(2c − 1)p")}.
  </p>
  ${credited(
    "own",
    "How bad it can get",
    html`<p>
      Algorithm 1 can cost as close to ${math("2 − 1/c")} times the optimum as you like. So its true
      worst case lies in the shaded range, between ${math("2 − 1/c")} and ${math("3 − 2/c")}.
    </p>`,
  )}
  <h3>A challenge: make it worse</h3>
  <p>
    Here are four ordinary jobs. Tune them until Algorithm 1 does as badly as you can manage. Our
    computer search never got past ${math("2 − 1/c")}, but we have no proof that you cannot.
  </p>
  <figure class="card"><batchyard-challenge .context=${context}></batchyard-challenge></figure>
`;
