import { html } from "lit";
import { math } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/stepper.ts";

export const algorithm = (context: ViewContext) => html`
  <p>
    Now bring the machine back. To use Smith’s rule we need one time for each job. It holds up the
    vehicle for its trip ${math("τ_j")} and the way back ${math("τ")}. In a full batch, its share of
    the machine is ${math("p/c")}. The paper simply adds the three.
  </p>
  ${credited(
    "paper",
    "Algorithm 1",
    html`<p>
      Carry the jobs by ${math("(τ_j + τ + p/c)/w_j")}, smallest first. Never leave the machine idle
      while a job is waiting, and fill each batch from the jobs that are there.
    </p>`,
  )}
  <figure class="card"><batchyard-stepper .context=${context}></batchyard-stepper></figure>
  <p>
    That is one sort and one pass, so it is quick even for a million jobs. But it is a rule of
    thumb: in the example it misses the optimum of chapter 1. How badly can it miss?
  </p>
`;
