import { html } from "lit";
import { state } from "lit/decorators.js";
import { compareExact, difference } from "#internal";
import { evaluate } from "#package";
import type { StagePart } from "../../../figures/index.ts";
import { type Phrase, phrase, sayRich, sentences, t } from "../../../text/index.ts";
import { define, Derived, slider, span } from "../../../ui/index.ts";
import { fault } from "../../common/parts.ts";
import { letteredInstance, oneJobPerBatch } from "../parts/instances.ts";
import { chip } from "../parts/jobs.ts";
import { costedRun } from "../parts/runs.ts";
import { plantSlider } from "./controls.ts";
import { LessonFigure } from "./lesson-figure.ts";

const PANELS: StagePart[] = ["chart"];
const WEIGHT_OF_A = 2;

interface Choice {
  /** How long after A the job B arrives. */
  late: number;
  weight: number;
  batchTime: number;
}

async function tryBoth({ late, weight, batchTime }: Choice) {
  const instance = letteredInstance({ capacity: 2, batchTime }, [
    [2, WEIGHT_OF_A],
    [late, weight],
  ]);
  const [go, wait] = await Promise.all([
    evaluate(instance, oneJobPerBatch(["A", "B"])),
    evaluate(instance, { batches: [{ jobs: ["A", "B"] }] }),
  ]);
  return { instance, go, wait };
}

function verdict({ instance, go, wait }: Awaited<ReturnType<typeof tryBoth>>): Phrase {
  const side = compareExact(wait.exact.cost, go.exact.cost);
  return sentences(
    phrase(
      "Waiting adds {loss, number} to the cost of {first}, and takes {gain, number} off that of {second}.",
      {
        first: chip(instance, "A"),
        loss: difference(wait.trips[0].cost, go.trips[0].cost),
        second: chip(instance, "B"),
        gain: difference(go.trips[1].cost, wait.trips[1].cost),
      },
    ),
    side < 0
      ? phrase("<b>Waiting pays.</b>")
      : side > 0
        ? phrase("<b>Starting at once is cheaper.</b>")
        : phrase("<b>This is the tipping point:</b> both cost the same."),
  );
}

/** One job has arrived, and one is on its way. */
class WaitOrGo extends LessonFigure {
  @state() private choice: Choice = { late: 1, weight: 1, batchTime: 12 };
  readonly #both = new Derived(this, () => this.choice, tryBoth);

  override render() {
    const { value, error } = this.#both;
    if (!value) return fault(error);
    const { choice } = this;
    const change = (changed: Partial<Choice>) => (this.choice = { ...choice, ...changed });
    return html`<div class="stack">
      <div class="columns sliders">
        ${slider(t("B is late by"), span(1, 15), choice.late, (late) => change({ late }))}
        ${slider(t("B’s weight"), span(1, 8), choice.weight, (weight) => change({ weight }))}
        ${plantSlider(choice, "batchTime", span(1, 24), change)}
      </div>
      <p class="note" role="status">${sayRich(verdict(value))}</p>
      <batchyard-stage
        .timeline=${costedRun(value.instance, t("Starting at once"), value.go)}
        .rival=${costedRun(value.instance, t("Waiting for B"), value.wait)}
        .panels=${PANELS}
      ></batchyard-stage>
    </div>`;
  }
}

define("batchyard-wait-or-go", WaitOrGo);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-wait-or-go": WaitOrGo;
  }
}
