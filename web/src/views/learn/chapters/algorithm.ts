import { html, type TemplateResult } from "lit";
import { methodName, rich, t } from "../../../text/index.ts";
import { credited } from "../../common/credit.ts";
import type { ViewContext } from "../../common/view.ts";
import "../figures/stepper.ts";

export const algorithm = (context: ViewContext): TemplateResult => html`
  <p>
    ${rich(`Now bring the machine back. To use Smith’s rule we need one time for each job. A job holds
      up the vehicle for its transport time <m>τ_j</m> and the way back <m>τ</m>. In a full batch,
      its share of the machine is <m>p/c</m>. The paper simply adds the three. Its recipe is called
      Algorithm 1.`)}
  </p>
  ${credited(
    "paper",
    methodName("paper"),
    html`<p>
      ${rich(`Carry the jobs by <m>(τ_j + τ + p/c)/w_j</m>, smallest first. Never leave the machine
        idle while a job is waiting, and fill each batch from the jobs that are there. A job that arrives just as a batch
 starts is there in time.`)}
    </p>`,
  )}
  <figure class="card"><batchyard-stepper .context=${context}></batchyard-stepper></figure>
  <p>
    ${t(`That is one sort and one pass, so it is quick even for a million jobs. But it is a rule of
      thumb: in the example it costs 320, and the optimum of chapter 1 is 300. How badly can it
      miss?`)}
  </p>
`;
