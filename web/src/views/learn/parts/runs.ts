import type { CompleteInstance, Result } from "#package";
import { Timeline } from "../../../figures/index.ts";
import { t } from "../../../text/index.ts";

/** One of two schedules that are compared, with its cost in its title. */
export const costedRun = (instance: CompleteInstance, name: string, result: Result): Timeline =>
  Timeline.of(
    instance,
    result,
    t("{name} costs {cost, number}", { name, cost: result.exact.cost }),
  );
