import { html, type TemplateResult } from "lit";
import { plantFields, type PlantNumber } from "#internal";
import type { CompleteInstance } from "#package";
import { fieldLabel, t } from "../../../text/index.ts";
import { segmented, slider } from "../../../ui/index.ts";

/** Which instance a figure works on. */
export type InstanceSource = "example" | "mine";

export const sourcePicker = (
  value: InstanceSource,
  change: (source: InstanceSource) => void,
): TemplateResult =>
  segmented({
    name: t("Instance"),
    options: [
      ["example", t("The example")],
      ["mine", t("Mine, from Solve")],
    ],
    value,
    change,
  });

/** A slider for one setting of a plant, over these values. */
export const plantSlider = <Plant extends Partial<CompleteInstance>>(
  plant: Plant,
  field: PlantNumber,
  values: number[],
  change: (plant: Plant) => void,
): TemplateResult =>
  slider(fieldLabel(plantFields[field]), values, Number(plant[field]), (value) =>
    change({ ...plant, [field]: value }),
  );

/** A slider for each setting in `stops`. */
export function plantSliders<Plant extends Partial<CompleteInstance>>(
  plant: Plant,
  stops: Partial<Record<PlantNumber, number[]>>,
  change: (plant: Plant) => void,
): TemplateResult {
  const settings = Object.entries(stops) as [PlantNumber, number[]][];
  return html`<div class="columns sliders">
    ${settings.map(([field, values]) => plantSlider(plant, field, values, change))}
  </div>`;
}
