import { html, type TemplateResult } from "lit";
import { rich, t } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/challenge.ts";
import "../figures/impatience.ts";

export const waiting = (context: ViewContext): TemplateResult => html`
  <p>
    ${t(`Algorithm 1 has one great weakness: it is impatient. It is the lift that shuts its doors on
      the first passenger while three more are running towards it.`)}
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
      <m>p</m> and the rest at <m>2p</m>, for <m>(2c − 1)p</m>.`)}
  </p>
  ${credited(
    "own",
    t("How bad it can get"),
    html`<p>
      ${rich(`Algorithm 1 can cost as close to <m>2 − 1/c</m> times the optimum as you like. So its
        true worst case lies in the shaded range, between <m>2 − 1/c</m> and <m>3 − 2/c</m>.`)}
    </p>`,
  )}
  <h3>${t("A challenge: make it worse")}</h3>
  <p>
    ${rich(`Here are four ordinary jobs. Tune them until Algorithm 1 does as badly as you can
      manage. Our computer search never got past <m>2 − 1/c</m>, but we have no proof that you
      cannot.`)}
  </p>
  <figure class="card"><batchyard-challenge .context=${context}></batchyard-challenge></figure>
`;
