import { type ExerciseId, exerciseIds } from "../../../state/course.ts";
import { algorithmCost, cost, guarantee } from "./number-tasks.ts";
import { algorithmOrder, smith } from "./order-tasks.ts";
import { beat, optimum } from "./plan-tasks.ts";
import type { Task } from "./task.ts";

export const TASKS: Record<ExerciseId, Task> = {
  cost,
  smith,
  "algorithm-order": algorithmOrder,
  "algorithm-cost": algorithmCost,
  guarantee,
  beat,
  optimum,
};

export const exercisesIn = (chapter: string): ExerciseId[] =>
  exerciseIds.filter((id) => TASKS[id].chapter === chapter);
