import { html, type TemplateResult } from "lit";
import { rich, t } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import "../figures/swaps.ts";

export const order = (): TemplateResult => html`
  <p>
    ${t(`Forget the machine for a moment, and the way back too. A job is now done as soon as it
      arrives, and all that is left to choose is the order. Should the short trips go first, or the
      urgent jobs?`)}
  </p>
  <p>
    ${t(`Try swapping two neighbours. One of them finishes sooner and the other later, and no other
      job notices.`)}
  </p>
  <figure class="card">
    <batchyard-swaps></batchyard-swaps>
    <figcaption>
      ${t("As before, a strip is as tall as its job’s weight, and the cost is the coloured area.")}
    </figcaption>
  </figure>
  <p>
    ${rich(`When job <m>k</m> moves ahead of job <m>j</m>, it saves its weight times the transport
      time that it no longer waits for: <m>w_k × τ_j</m>. Job <m>j</m> pays <m>w_j × τ_k</m> more.
      The saving is the larger exactly when <m>τ_k/w_k < τ_j/w_j</m>.`)}
  </p>
  <p>
    ${rich(`So each job has a <b>ratio</b>, its transport time divided by its weight, and a swap
      helps whenever it brings the smaller ratio forward. Keep swapping until none helps, and the
      jobs are sorted.`)}
  </p>
  ${credited(
    "classic",
    t("Smith’s rule, 1956"),
    html`<p>
      ${t(`When jobs are served one at a time, the cheapest order is by time divided by weight,
        smallest first.`)}
    </p>`,
  )}
`;
