import { html, nothing, type TemplateResult } from "lit";
import { phrase, rich, say } from "../../text/index.ts";

const SOURCES = {
  paper: phrase("From the paper"),
  own: phrase("Batchyard’s own"),
  classic: phrase("A classic"),
};

/** A result, framed so that a reader sees at once whose it is. `name` is already translated. */
export const credited = (
  source: keyof typeof SOURCES,
  name: string | undefined,
  body: unknown,
): TemplateResult =>
  html`<div class="claim" data-source=${source}>
    <div class="source"><b>${say(SOURCES[source])}</b>${name ? ` · ${name}` : nothing}</div>
    ${body}
  </div>`;

export const citation = (): TemplateResult =>
  html`<p class="citation">
    ${rich(
      `“The paper” is H. Wei, J. Yuan and Y. Gao, <cite>Transportation and Batching Scheduling for
      Minimizing Total Weighted Completion Time</cite>, Mathematics 7(9), 819, 2019. Results marked
      as Batchyard’s own are not in it: they were derived for this project and checked by computer,
      and have not been peer reviewed.`,
      { cite: (title: unknown) => html`<cite>${title}</cite>` },
    )}
  </p>`;
