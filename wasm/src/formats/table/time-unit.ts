import { plantTimeNames } from "../../model/fields.ts";
import type { Cell } from "../common/grid.ts";
import { keptPlant } from "../common/plant.ts";
import type { Reading } from "../common/reading.ts";
import { type Unit, unitOf } from "../common/units.ts";
import type { Label } from "./label.ts";
import { readQuantity } from "./quantity.ts";
import type { Settings } from "./settings.ts";

/** The unit that every one of the cells is written with, as in `4 min`. */
function sharedUnit(cells: Iterable<Cell | undefined>): Unit | undefined {
  let shared: Unit | undefined;
  for (const cell of cells) {
    const quantity = readQuantity(cell);
    const unit = quantity?.kind === "number" ? quantity.unit : undefined;
    if (!unit || (shared && unit !== shared)) return undefined;
    shared = unit;
  }
  return shared;
}

/**
 * `name` is the instance's time unit. `stated` is the unit of the file's bare numbers, if it says.
 * The caller's unit comes first, since the caller's plant settings are in it.
 */
export function chooseTimeUnit(
  own: string | undefined,
  settings: Settings,
  heading: Label | undefined,
  times: Iterable<Cell | undefined>,
  { options }: Reading,
): { name: string | undefined; stated: Unit | undefined } {
  const kept = keptPlant((key) => settings.has(key), options);
  const batch = settings.get("batchTime");
  const stated = unitOf(own) ?? heading?.unit ?? batch?.label.unit;
  const ofBatch = batch && sharedUnit([batch.value].flat());
  const name = options.timeUnit || kept?.timeUnit || own || stated || sharedUnit(times) || ofBatch;
  if (name || !batch) return { name, stated };
  // With every time written as a duration, any unit will do.
  const isDuration = ({ value }: { value: Cell | Cell[] }) =>
    ["duration", "clock"].includes(readQuantity([value].flat()[0])?.kind ?? "");
  const others = plantTimeNames.flatMap((field) => settings.get(field) ?? []);
  const allDurations =
    isDuration(batch) && others.every((time) => isDuration(time) || time.value === "0");
  return { name: allDurations ? "min" : undefined, stated };
}
