import { html, type TemplateResult } from "lit";
import { JOB_COLOURS } from "./theme/palette.ts";

/** The value of `data-colour` for the job at this index of `instance.jobs`. */
export const colourIndex = (index: number): number => index % JOB_COLOURS.length;

/** A job's label in its colour, for prose and tables. Needs the `chips` style. */
export const jobChip = (id: string, index: number): TemplateResult =>
  html`<span class="chip" data-job=${id} data-colour=${colourIndex(index)} title=${id}
    >${id}</span
  >`;
