import { html, type TemplateResult } from "lit";
import { rich, t } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import "../figures/impatience.ts";
import "../figures/wait-or-go.ts";

export const waiting = (): TemplateResult => html`
  <p>
    ${t(`It took thousands of jobs to bring Algorithm 1 near its limit. It has a second weakness,
      which shows with a handful: it is impatient. It is the lift that shuts its doors on the first
      passenger while three more are running towards it.`)}
  </p>
  <p>
    ${rich(`Take <m>c</m> jobs of weight 1, just enough for one batch, and let them arrive one unit
      of time apart. Algorithm 1 starts the first alone, and the rest sit out a whole batch. Make
      the batch time longer, and watch its cost draw away from the optimum.`)}
  </p>
  <figure class="card"><batchyard-impatience></batchyard-impatience></figure>
  <p>
    ${rich(`When <m>p</m> is huge, the moments spent waiting hardly count. The patient schedule
      finishes every job at about <m>p</m>, for a cost of <m>cp</m>. Algorithm 1 finishes one at
      <m>p</m> and the rest at <m>2p</m>, for <m>(2c − 1)p</m>. That is <m>2 − 1/c</m> times as
      much: a little short of the limit of 2.`)}
  </p>
  <h3>${t("A challenge: find the tipping point")}</h3>
  <p>
    ${t(`Waiting does not always pay. Job A, of weight 2, has just arrived, and B is still on the
      road. How late can B be before the machine had better start without it? Guess, and then move
      the first slider. What changes if B is more urgent?`)}
  </p>
  <figure class="card"><batchyard-wait-or-go></batchyard-wait-or-go></figure>
  <p>
    ${rich(`Say that B is late by <m>g</m>. Waiting delays A by <m>g</m>, which costs
      <m>w_A × g</m>. It spares B the rest of A’s batch, which saves <m>w_B × (p − g)</m>. So
      waiting pays while <m>g < p × w_B/(w_A + w_B)</m>, and stops paying there. With equal weights,
      wait for at most half a batch time.`)}
  </p>
  ${credited(
    "own",
    t("A patient rule: Rebatched"),
    html`<p>
      ${rich(`With more jobs, one wait moves all the batches after it. The rule <b>Rebatched</b>
        weighs them all: it keeps Algorithm 1’s trips, and cuts the line of arrivals into batches in
        the cheapest way, which it finds by going along the line and keeping only the starts that may still win. With one vehicle it never costs more than Algorithm 1. But it cannot mend
        a bad order, so its guarantee is 2 as well.`)}
    </p>`,
  )}
`;
