import type { CompleteInstance } from "#package";
import type { ExerciseId } from "../../../state/course.ts";
import { seedOf } from "../../../state/seed.ts";
import type { ViewContext } from "../../common/view.ts";

// What the exercises are set on. A SCORM package has the last word, since its scores count.

export function seedIn({ place, workspace }: ViewContext): number {
  const { student, retry } = workspace.progress.course ?? {};
  return student ? seedOf(retry ?? student) : (place.seed ?? 1);
}

/** The instance that exercises may be set on: in a package its own, never what is now in Solve. */
export const instanceOnOffer = ({ workspace, instance }: ViewContext) =>
  workspace.progress.course ? workspace.progress.course.instance : instance;

/** Absent for the seed's numbers. In a package, only a spoiled exercise may leave the instance. */
export function instanceFor(context: ViewContext, id: ExerciseId): CompleteInstance | undefined {
  const { progress } = context.workspace;
  const instance = instanceOnOffer(context);
  const isBound = progress.course && instance && !progress.isSpoiled(id, instance);
  return context.exercises === "instance" || isBound ? instance : undefined;
}
