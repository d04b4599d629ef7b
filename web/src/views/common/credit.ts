import { html, type TemplateResult } from "lit";

const SOURCES = { paper: "From the paper", own: "Batchyard’s own", classic: "A classic" };

/** A result, framed so that a reader sees at once whose it is. */
export const credited = (
  source: keyof typeof SOURCES,
  name: string,
  body: TemplateResult,
): TemplateResult =>
  html`<div class="claim" data-source=${source}>
    <div class="source"><b>${SOURCES[source]}</b> · ${name}</div>
    ${body}
  </div>`;

export const citation = html`<p class="citation">
  “The paper” is H. Wei, J. Yuan and Y. Gao,
  <cite>Transportation and Batching Scheduling for Minimizing Total Weighted Completion Time</cite>,
  Mathematics 7(9), 819, 2019. Results marked as Batchyard’s own are not in it: they were derived
  for this project and checked by computer, and have not been peer reviewed.
</p>`;
