import { html } from "lit";
import { solve } from "#package";
import { type StagePart, Timeline } from "../../../figures/index.ts";
import { define, Derived } from "../../../ui/index.ts";
import { fault } from "../../common/parts.ts";
import { EXAMPLE } from "../parts/instances.ts";
import { LessonFigure } from "./lesson-figure.ts";

const PANELS: StagePart[] = ["plant", "player", "chart"];

/** The example at work, with its jobs taken as they come. */
class FirstRun extends LessonFigure {
  readonly #run = new Derived(
    this,
    () => EXAMPLE,
    (instance) => solve(instance, { algorithm: "fifo" }),
  );

  override firstUpdated(): void {
    this.clock.loop = true;
    if (this.context.autoplay) this.clock.autoplay();
  }

  override render() {
    const { value, error } = this.#run;
    if (!value) return fault(error);
    return html`<batchyard-stage
      .timeline=${Timeline.of(EXAMPLE, value)}
      .clock=${this.clock}
      .panels=${PANELS}
    ></batchyard-stage>`;
  }
}

define("batchyard-first-run", FirstRun);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-first-run": FirstRun;
  }
}
