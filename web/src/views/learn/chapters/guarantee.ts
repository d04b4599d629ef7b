import { html } from "lit";
import { math } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/bounds.ts";

export const guarantee = (context: ViewContext) => html`
  <p>
    How can anyone prove that a rule stays near the optimum without knowing the optimum? By trapping
    both between a floor and a ceiling that are easy to compute.
  </p>
  <ul>
    <li>
      <b>The floor.</b> A job cannot be done before the vehicle has brought it, nor before the
      machine has worked through the jobs ahead of it. The paper’s Lemma 2 blends these two facts
      into one sum ${math("S")}, and shows that no schedule costs less than ${math("S/3")}.
    </li>
    <li>
      <b>The ceiling.</b> Algorithm 1 never rests while there is work, so at worst a job suffers
      both delays, one after the other. Its cost is at most ${math("S")}, and the paper’s inequality
      (21) trims that a little.
    </li>
  </ul>
  <p>Change the plant, and see whether you can push anything out of the shaded range.</p>
  <figure class="card"><batchyard-bounds .context=${context}></batchyard-bounds></figure>
  <p>
    The ceiling is never more than three times the floor. Both costs lie between them, so Algorithm
    1 never costs more than three times the optimum.
  </p>
  ${credited(
    "paper",
    "Theorem 2",
    html`<p>
      With one vehicle and capacity ${math("c ≥ 2")}, Algorithm 1 costs at most
      ${math("3β/(a + β)")} times the optimum, and that is at most 3. Here ${math("a")} is the
      smaller of the shortest trip and ${math("p/c")} rounded down. And ${math("β")} is the larger
      of ${math("p")} and the time for the ${math("c")} longest trips, there and back.
    </p>`,
  )}
  <p class="aside">
    In full, ${math("S = Σ w_j (T_j + 3a + 2p − τ)")}, where ${math("T_j")} adds up
    ${math("τ_i + τ + p/c")} along Algorithm 1’s order as far as job ${math("j")}. Bound (21) is
    ${math("Sβ/(a + β)")}. The paper writes α for ${math("a")}, and also for the cost of batches in
    chapter 6. The two are unrelated, so here only the cost is called α.
  </p>
  ${credited(
    "own",
    "A guarantee from the capacity alone",
    html`<p>
      With one vehicle and ${math("c ≥ 2")}, Algorithm 1 also costs at most ${math("3 − 2/c")} times
      the optimum. Once a job has arrived, it waits for at most the batch that is running and for
      full batches of the jobs ahead of it; counting those gives the ratio. For ${math("c = 1")} the
      guarantee is 2.
    </p>`,
  )}
`;
