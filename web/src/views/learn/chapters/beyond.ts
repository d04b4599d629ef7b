import { html, type TemplateResult } from "lit";
import { rich, t } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import { linkTo } from "../../common/parts.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/fleet.ts";

export const beyond = (context: ViewContext): TemplateResult => html`
  <p>
    ${rich(`A real plant may have <m>m</m> vehicles, and heating a furnace is not free. So the
      general problem adds a cost <m>α(b)</m> for running <m>b</m> batches. The simplest is a fixed
      price for each: <m>α(b) = λb</m>. (This α is not the <m>a</m> of chapter 4.)`)}
  </p>
  <p>
    ${t(`Raise the price, and the best schedule merges its batches, even though jobs then wait
      longer. Add vehicles, and the batches fill sooner, though each vehicle helps less than the
      last.`)}
  </p>
  <figure class="card">
    <batchyard-fleet></batchyard-fleet>
    <figcaption>
      ${t(`The plant and the chart show the best schedule. For Algorithm 1, each next job takes the
        vehicle that is free first; that extension is Batchyard’s own.`)}
    </figcaption>
  </figure>
  <p>
    ${t(`Algorithm 1 never looks at the price, and neither guarantee of chapter 4 covers more
      vehicles or costly batches. Batchyard’s solver searches instead, and proves a lower bound as
      it goes.`)}
  </p>
  <h3>${t("What is still open")}</h3>
  ${credited(
    "paper",
    t("Questions that it left open in 2019"),
    html`<p>
        ${rich(`<b>Is capacity 2 hard?</b> The paper proves that the problem is <i>NP-hard</i> for
          every <m>c ≥ 3</m>: almost certainly, no method is both exact and always fast. Earlier
          work showed the same for <m>c = 1</m>. Only 2 is missing.`)}
      </p>
      <p>
        ${rich(`<b>Can a fast method get within 1%,</b> or within any margin that you name? That
          would be an <i>approximation scheme</i>.`)}
      </p>
      <p>${rich("<b>What can be guaranteed</b> when each batch has a price <m>λ</m>?")}</p>`,
  )}
  ${credited(
    "own",
    t("One more question"),
    html`<p>
      ${rich(`<b>What is Algorithm 1’s true worst case?</b> It lies between <m>2 − 1/c</m> and
        <m>3 − 2/c</m>.`)}
    </p>`,
  )}
  <p ?hidden=${!context.canLeave}>
    ${rich(
      `Next, see <hardness>why the problem is hard</hardness>, or <experiment>measure how the rules
      do in practice</experiment>.`,
      { hardness: linkTo(context, "hardness"), experiment: linkTo(context, "experiment") },
    )}
  </p>
`;
