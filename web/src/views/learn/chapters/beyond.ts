import { html } from "lit";
import { math } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import { linkTo } from "../../common/parts.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/fleet.ts";

export const beyond = (context: ViewContext) => html`
  <p>
    A real plant may have ${math("m")} vehicles, and heating a furnace is not free. So the general
    problem adds a cost ${math("α(b)")} for running ${math("b")} batches. The simplest is a fixed
    price for each: ${math("α(b) = λb")}. (This α is not the ${math("a")} of chapter 4.)
  </p>
  <p>
    Raise the price, and the best schedule merges its batches, even though jobs then wait longer.
    Add vehicles, and the batches fill sooner, though each vehicle helps less than the last.
  </p>
  <figure class="card">
    <batchyard-fleet></batchyard-fleet>
    <figcaption>
      The plant and the chart show the best schedule. For Algorithm 1, each next job takes the
      vehicle that is free first; that extension is Batchyard’s own.
    </figcaption>
  </figure>
  <p>
    Algorithm 1 never looks at the price, and neither guarantee of chapter 4 covers more vehicles or
    costly batches. Batchyard’s solver searches instead, and proves a lower bound as it goes.
  </p>
  <h3>What is still open</h3>
  ${credited(
    "paper",
    "Questions that it left open in 2019",
    html`<p>
        <b>Is capacity 2 hard?</b> The paper proves that the problem is <i>NP-hard</i> for every
        ${math("c ≥ 3")}: almost certainly, no method is both exact and always fast. Earlier work
        showed the same for ${math("c = 1")}. Only 2 is missing.
      </p>
      <p>
        <b>Can a fast method get within 1%,</b> or within any margin that you name? That would be an
        <i>approximation scheme</i>.
      </p>
      <p><b>What can be guaranteed</b> when each batch has a price ${math("λ")}?</p>`,
  )}
  ${credited(
    "own",
    "One more question",
    html`<p>
      <b>What is Algorithm 1’s true worst case?</b> It lies between ${math("2 − 1/c")} and
      ${math("3 − 2/c")}.
    </p>`,
  )}
  <p ?hidden=${!context.canLeave}>
    Next, see ${linkTo(context, "hardness")("why the problem is hard")}, or
    ${linkTo(context, "experiment")("measure how the rules do in practice")}.
  </p>
`;
