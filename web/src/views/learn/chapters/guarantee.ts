import { html, type TemplateResult } from "lit";
import { rich, t } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/bounds.ts";

export const guarantee = (context: ViewContext): TemplateResult => html`
  <p>
    ${t(`How can anyone prove that a rule stays near the optimum without knowing the optimum? By
      trapping both between a floor and a ceiling that are easy to compute.`)}
  </p>
  <ul>
    <li>
      ${rich(`<b>The floor.</b> A job cannot be done before the vehicle has brought it, nor before
        the machine has worked through the jobs ahead of it. The paper’s Lemma 2 blends these two
        facts into one sum <m>S</m>, and shows that no schedule costs less than <m>S/3</m>.`)}
    </li>
    <li>
      ${rich(`<b>The ceiling.</b> Algorithm 1 never rests while there is work, so at worst a job
        suffers both delays, one after the other. Its cost is at most <m>S</m>, and the paper’s
        inequality (21) trims that a little.`)}
    </li>
  </ul>
  <p>${t("Change the plant, and see whether you can push anything out of the shaded range.")}</p>
  <figure class="card"><batchyard-bounds .context=${context}></batchyard-bounds></figure>
  <p>
    ${t(`The ceiling is never more than three times the floor. Both costs lie between them, so
      Algorithm 1 never costs more than three times the optimum.`)}
  </p>
  ${credited(
    "paper",
    t("Theorem 2"),
    html`<p>
      ${rich(`With one vehicle and capacity <m>c ≥ 2</m>, Algorithm 1 costs at most
        <m>3β/(a + β)</m> times the optimum, and that is at most 3. Here <m>a</m> is the smaller of
        the shortest transport time and <m>p/c</m> rounded down. And <m>β</m> is the larger of
        <m>p</m> and the time for the <m>c</m> longest trips, there and back.`)}
    </p>`,
  )}
  <p class="aside">
    ${rich(`In full, <m>S = Σ w_j (T_j + 3a + 2p − τ)</m>, where <m>T_j</m> adds up
      <m>τ_i + τ + p/c</m> along Algorithm 1’s order as far as job <m>j</m>. Bound (21) is
      <m>Sβ/(a + β)</m>. The paper writes α for <m>a</m>, and also for the cost of batches in
      chapter 6. The two are unrelated, so here only the cost is called α.`)}
  </p>
  ${credited(
    "own",
    t("A guarantee from the capacity alone"),
    html`<p>
      ${rich(`With one vehicle and <m>c ≥ 2</m>, Algorithm 1 also costs at most <m>3 − 2/c</m> times
        the optimum. Once a job has arrived, it waits for at most the batch that is running and for
        full batches of the jobs ahead of it; counting those gives the ratio. For <m>c = 1</m> the
        guarantee is 2.`)}
    </p>`,
  )}
`;
