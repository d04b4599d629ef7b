import { html } from "lit";
import { math } from "../../../text/index.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/cost-area.ts";
import "../figures/first-run.ts";
import { EXAMPLE } from "../parts/instances.ts";
import { jobTable, plantLine } from "../parts/jobs.ts";

export const plant = (context: ViewContext) => html`
  <p class="aside">
    These six short chapters explain a 2019 paper by Wei, Yuan and Gao. They take about fifteen
    minutes, need no more than fractions, and every figure is yours to play with.
  </p>
  <p>
    Five <b>jobs</b> stand in a holding area; think of steel coils on their way to a furnace. A
    <b>vehicle</b> carries them to the machine, one <b>trip</b> for each, and drives back empty. The
    machine treats up to ${math("c")} jobs at once; here its <b>capacity</b> ${math("c")} is 2. Such
    a <b>batch</b> takes the same time ${math("p")} whether it is full or not, and once it has
    started nothing can join it.
  </p>
  <figure class="card">
    <batchyard-first-run .context=${context}></batchyard-first-run>
    <figcaption>
      The chart under the plant is the whole <b>schedule</b>, with time running to the right. Drag
      the slider to move through it.
    </figcaption>
  </figure>
  <h3>What makes a schedule good?</h3>
  <p>
    We want every job done early, but some matter more than others. Job ${math("j")} has a
    <b>weight</b> ${math("w_j")}: what it costs us for each unit of time that it stays unfinished.
    If its batch ends at time ${math("C_j")}, it has cost ${math("w_j × C_j")}. Its trip takes
    ${math("τ_j")} (“tau”), and the way back always takes ${math("τ")}. All these numbers together
    make an <b>instance</b> of the problem:
  </p>
  <div class="stack">
    ${jobTable(EXAMPLE)}
    <p class="muted">${plantLine(EXAMPLE)}</p>
  </div>
  <p>
    Draw each job as a strip, as tall as its weight and as long as ${math("C_j")}. Stack the strips,
    and their total area is the <b>cost</b> of the schedule, written ${math("Σ w_jC_j")}. You decide
    two things: the order of the trips, and which jobs share a batch. How small can you make the
    area?
  </p>
  <figure class="card">
    <batchyard-cost-area></batchyard-cost-area>
    <figcaption>The <b>optimum</b> is the least cost that any schedule can have.</figcaption>
  </figure>
`;
