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
    ${t(`These six short chapters explain a 2019 paper by Wei, Yuan and Gao. They take about fifteen
      minutes, need no more than fractions, and every figure is yours to play with.`)}
  </p>
  <p>
    ${rich(`Five <b>jobs</b> stand in a holding area; think of steel coils on their way to a
      furnace. A <b>vehicle</b> carries them to the machine, one <b>trip</b> for each, and drives
      back empty. The machine treats up to <m>c</m> jobs at once; here its <b>capacity</b> <m>c</m>
      is 2. Such a <b>batch</b> takes the same time <m>p</m> whether it is full or not, and once it
      has started nothing can join it.`)}
  </p>
  <figure class="card">
    <batchyard-first-run .context=${context}></batchyard-first-run>
    <figcaption>
      ${rich(`The chart under the plant is the whole <b>schedule</b>, with time running to the
        right. Drag the slider to move through it.`)}
    </figcaption>
  </figure>
  <h3>${t("What makes a schedule good?")}</h3>
  <p>
    ${rich(`We want every job done early, but some matter more than others. Job <m>j</m> has a
      <b>weight</b> <m>w_j</m>: what it costs us for each unit of time that it stays unfinished. If
      its batch ends at time <m>C_j</m>, it has cost <m>w_j × C_j</m>. Its trip takes a
      <b>transport time</b> <m>τ_j</m> (“tau”), and the way back always takes <m>τ</m>. All these
      numbers together make an <b>instance</b> of the problem:`)}
  </p>
  <div class="stack">
    ${jobTable(EXAMPLE)}
    <p class="muted">${plantSentence(EXAMPLE)}</p>
  </div>
  <p>
    ${rich(`Draw each job as a strip, as tall as its weight and as long as <m>C_j</m>. Stack the
      strips, and their total area is the <b>cost</b> of the schedule, written <m>Σ w_jC_j</m>. You
      decide two things: the order of the trips, and which jobs share a batch. How small can you
      make the area?`)}
  </p>
  <figure class="card">
    <batchyard-cost-area></batchyard-cost-area>
    <figcaption>
      ${rich("The <b>optimum</b> is the least cost that any schedule can have.")}
    </figcaption>
  </figure>
`;
