import { phraseOf } from "#internal";
import { type CompleteInstance, InputError } from "#package";
import { type Phrase, phrase } from "../../../text/index.ts";
import { draw, type Drawn, study, type Task } from "./task.ts";

/** More are too many for pencil and paper. */
export const MOST_JOBS = 12;

/** An exercise as it is set. */
export interface Setting {
  drawn: Drawn;
  /** Whether it is on the given instance. */
  own: boolean;
  /** Why it is not, though one was given. */
  reason?: Phrase;
}

/** Smith's rule is about one vehicle, with no machine and no way back. */
const jobsAlone = ({ jobs }: CompleteInstance): CompleteInstance => ({
  format: 1,
  vehicles: 1,
  returnTime: 0,
  capacity: 1,
  batchTime: 0,
  batchCost: 0,
  jobs,
});

function unfitSize(count: number): Phrase | undefined {
  if (count === 0) return phrase("The instance has no jobs.");
  if (count <= MOST_JOBS) return undefined;
  return phrase(
    "The instance has {count, number} jobs, and more than {most, number} are too many to work by hand.",
    { count, most: MOST_JOBS },
  );
}

/** Sets an exercise on the instance if there is one and it suits, and otherwise on the seed's. */
export async function setExercise(
  task: Task,
  {
    seed,
    instance,
    hidden = false,
  }: { seed: number; instance?: CompleteInstance; hidden?: boolean },
  signal: AbortSignal,
): Promise<Setting> {
  const { practice } = task;
  let reason = instance && unfitSize(instance.jobs.length);
  if (instance && !reason) {
    const given = practice === "smith" ? jobsAlone(instance) : instance;
    try {
      const drawn = await study(practice, given, seed, signal);
      reason = task.unfit(drawn, hidden);
      if (!reason) return { drawn, own: true };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reason = phraseOf(error);
    }
  }
  return { drawn: await draw(practice, seed, signal), own: false, reason };
}
