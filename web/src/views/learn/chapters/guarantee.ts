import { html, type TemplateResult } from "lit";
import { rich, t } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/bounds.ts";
import "../figures/tight-family.ts";
import "../figures/why-two.ts";

const whyTwo = () =>
  html`<p>
      ${rich(`A <b>guarantee</b> is a promise for every instance: “this rule never costs more than
        twice the optimum”, say. How can anyone prove that without knowing the optimum? By finding a
        <b>ceiling</b> that the rule cannot pass and a <b>floor</b> that the optimum cannot go
        under, and showing that they are close. A floor is also called a <b>lower bound</b>.`)}
    </p>
    <p>
      ${rich(`Two things hold a job up. The <b>vehicle’s part</b> is all the driving until the job
        arrives. The <b>machine’s part</b> is the time of all the batches up to its own.`)}
    </p>
    <ul>
      <li>
        ${rich(`<b>The ceiling.</b> Once a job has arrived, Algorithm 1’s machine never rests until
          it is done. So at worst the job suffers one part after the other: their <i>sum</i>.`)}
      </li>
      <li>
        ${rich(`<b>The floor.</b> A clever schedule lets vehicle and machine work at the same time.
          Even so, the job is not done before the <i>larger</i> part is over.`)}
      </li>
    </ul>
    <p>
      ${t(`Here the machine takes one job at a time, which makes the proof short. Move the sliders, and read the five
        lines under the bars from top to bottom: they are the proof.`)}
    </p>
    <figure class="card"><batchyard-why-two></batchyard-why-two></figure>
    <p>
      ${rich(`The third line is why Algorithm 1 sorts as it does. Each job adds
        <m>τ_j + τ + p/c</m> to the sums of those behind it, just as it added <m>τ_j</m> in chapter
        2. With a larger capacity the idea is the same, but batches may run half empty. The full proof,
        under “New results” in Batchyard’s manual, shows that 2 covers those too.`)}
    </p>
    ${credited(
      "own",
      t("The guarantee is 2"),
      html`<p>
        ${t("With one vehicle, and any capacity, Algorithm 1 costs at most twice the optimum.")}
      </p>`,
    )}`;

const noLess = (context: ViewContext) =>
  html`<h3>${t("Could it be less than 2?")}</h3>
    <p>
      ${t(`No. Take a few long jobs, and a crowd of instant jobs whose trips take no time. Let a batch take
        one unit of time for each of its places, and weigh the long jobs so that their ratio is just
        the smaller. Algorithm 1 then carries all the long jobs while the machine has next to
        nothing to do, and clears the crowd while the vehicle stands still: one part after the
        other. Mixing the two kinds keeps both busy at once. Add long jobs, and the crowd grows with
        them.`)}
    </p>
    <figure class="card">
      <batchyard-tight-family .context=${context}></batchyard-tight-family>
      <figcaption>
        ${t("The optimum costs no more than the mixed order, so against it Algorithm 1 does at least this badly.")}
      </figcaption>
    </figure>
    ${credited(
      "own",
      t("No smaller number will do"),
      html`<p>
        ${t("For every capacity, Algorithm 1 can cost as close to twice the optimum as you like.")}
      </p>`,
    )}`;

const papersOwn = (context: ViewContext) =>
  html`<h3>${t("The paper’s guarantee")}</h3>
    <p>
      ${rich(`The paper came first, with another floor and another ceiling. They use two
        numbers. The small one, <m>a</m>, is the shortest transport time, or <m>p/c</m> rounded down
        if that is less. The large one, <m>β</m> (“beta”), is the time for the <m>c</m> longest
        trips there and back, or <m>p</m> if that is more.`)}
    </p>
    ${credited(
      "paper",
      t("Theorem 2"),
      html`<p>
        ${rich(`With one vehicle and capacity <m>c ≥ 2</m>, Algorithm 1 costs at most
          <m>3β/(a + β)</m> times the optimum. That number lies between 2 and 3.`)}
      </p>`,
    )}
    <p>
      ${t("Change the plant, and see whether you can push a cost through the floor or the ceiling.")}
    </p>
    <figure class="card"><batchyard-bounds .context=${context}></batchyard-bounds></figure>
    <p class="aside">
      ${rich(`To follow this in the paper: let <m>T_j</m> add up <m>τ_i + τ + p/c</m> along Algorithm
        1’s order as far as job <m>j</m>, and let <m>S = Σ w_j (T_j + 3a + 2p − τ)</m>. The floor is
        <m>S/3</m>, its Lemma 2. The ceiling is <m>Sβ/(a + β)</m>, its inequality number 21. It
        writes α for our <m>a</m>.`)}
    </p>`;

export const guarantee = (context: ViewContext): TemplateResult =>
  html`${whyTwo()} ${noLess(context)} ${papersOwn(context)}`;
