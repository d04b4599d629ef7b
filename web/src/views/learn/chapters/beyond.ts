import { html, type TemplateResult } from "lit";
import { rich, t } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import { linkTo } from "../../common/parts.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/fleet.ts";

export const beyond = (context: ViewContext): TemplateResult => html`
  <p>
    ${rich(`A real plant may have several vehicles, <m>m</m> of them, and heating a furnace is not
      free. So let every batch have a price, the <b>batch cost</b> <m>λ</m> (“lambda”), which is
      added to the cost of the schedule.`)}
  </p>
  <p>
    ${t(`Raise the price, and the best schedule merges its batches, even though jobs then wait
      longer. Add vehicles, and the batches fill sooner, though each vehicle helps less than the
      last.`)}
  </p>
  <figure class="card">
    <batchyard-fleet></batchyard-fleet>
    <figcaption>
      ${t(`The plant and the chart show the best schedule. In the two rules, each next job takes the
        vehicle that is free first; that extension is Batchyard’s own.`)}
    </figcaption>
  </figure>
  <p>
    ${t(`Algorithm 1 never looks at the price, so it may pay for a batch for every single job, and
      the guarantees of chapter 4 are lost. The paper asks whether any quick rule has one here.
      Rebatched, from chapter 5, does count the price.`)}
  </p>
  ${credited(
    "own",
    t("A guarantee when batches have a price"),
    html`<p>
      ${t(`When batches have a price, Rebatched with one vehicle costs at most three times the optimum, where
        without a price it was twice. The proof shows that some way of cutting its line of arrivals has fewer than three
        times the optimum’s batches, and at most three times its cost for the jobs.`)}
    </p>`,
  )}
  <p>
    ${t(`Why settle for a rule at all? Because the problem is hard: almost certainly, no method is
      both always exact and always fast. The paper proves that for capacities from 3 up, and asks
      about capacity 2; Batchyard proves that it is hard too. So its solver searches, for as long as
      you let it, and proves a lower bound as it goes.`)}
  </p>
  <h3>${t("What is still open")}</h3>
  <ul>
    <li>
      ${rich(`<b>Can a fast method always get within 1%,</b> or within any margin that you name? This
        is the one question of the paper’s three that has no answer yet.`)}
    </li>
    <li>
      ${rich("<b>How bad can Rebatched be</b> with a price? Its worst case lies between 2 and 3.")}
    </li>
    <li>${rich("<b>What can be guaranteed</b> with several vehicles?")}</li>
  </ul>
  <p ?hidden=${!context.canLeave}>
    ${rich(
      `Next, see <hardness>why the problem is hard</hardness>, or <experiment>measure how the rules
      do in practice</experiment>.`,
      { hardness: linkTo(context, "hardness"), experiment: linkTo(context, "experiment") },
    )}
  </p>
`;
