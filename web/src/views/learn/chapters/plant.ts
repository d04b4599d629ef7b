import { html, type TemplateResult } from "lit";
import { rich, t } from "../../../text/index.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/cost-area.ts";
import "../figures/first-run.ts";
import { EXAMPLE } from "../parts/instances.ts";
import { jobTable } from "../parts/jobs.ts";
import { plantSentence } from "../parts/wording.ts";

export const plant = (context: ViewContext): TemplateResult => html`
  <p class="aside">
    ${t(`These six chapters explain a 2019 paper by Wei, Yuan and Gao, and go a little past it. They
      take about half an hour, need no more than fractions, and every figure is yours to play
      with.`)}
  </p>
  <p>
    ${rich(`Five <b>jobs</b> stand in a holding area; think of orders of steel on their way to a
      furnace. A <b>vehicle</b> carries them to the machine, one <b>trip</b> for each, and drives
      back empty. The machine treats several jobs at once, up to its <b>capacity</b>, which here is
      2. Such a <b>batch</b> takes the same time whether it is full or not, and once it has started
      nothing can join it.`)}
  </p>
  <p>
    ${rich(`Some jobs are more urgent than others. A job’s <b>weight</b> says how urgent, and has
      nothing to do with kilograms: a job marked “w 3” costs us 3 for each unit of time until it is
      done.`)}
  </p>
  <figure class="card">
    <batchyard-first-run .context=${context}></batchyard-first-run>
    <figcaption>
      ${rich(`The chart under the plant is the whole <b>schedule</b>, with time <m>t</m> running to
        the right. Drag the slider to move through it.`)}
    </figcaption>
  </figure>
  <h3>${t("What makes a schedule good?")}</h3>
  <p>
    ${rich(`First, some shorthand. Job <m>j</m> has weight <m>w_j</m>, and its trip takes a
      <b>transport time</b> <m>τ_j</m> (“tau”). The way back always takes the <b>return time</b>
      <m>τ</m>. The capacity is <m>c</m>, and a batch takes the <b>batch time</b> <m>p</m>. All
      these numbers together make an <b>instance</b> of the problem:`)}
  </p>
  <div class="stack">
    ${jobTable(EXAMPLE)}
    <p class="muted">${plantSentence(EXAMPLE)}</p>
  </div>
  <p>
    ${rich(`A job is done when its batch ends, at a time that we call <m>C_j</m>. By then it has cost
      <m>w_j × C_j</m>. Add that up over all the jobs, and you have the <b>cost</b> of the schedule,
      written <m>Σ w_jC_j</m>. Draw each job as a strip, as tall as its weight and as long as
      <m>C_j</m>, and the cost is the area of the stack. Its height at any time is the weight
 that is still unfinished.`)}
  </p>
  <p>
    ${rich(`You make the <b>plan</b>: the order of the trips, and which jobs share a batch.
      Everything then starts as early as it can. The least cost that any plan can have is the
      <b>optimum</b>. Can you reach it?`)}
  </p>
  <figure class="card">
    <batchyard-cost-area></batchyard-cost-area>
    <figcaption>
      ${t("Each tray at the top is a batch. The vehicle carries the jobs from left to right.")}
    </figcaption>
  </figure>
`;
