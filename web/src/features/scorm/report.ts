import { exerciseIds } from "../../state/course.ts";
import type { Workspace } from "../../state/workspace.ts";
import { type Phrase, phrase } from "../../text/index.ts";
import { ScormSession } from "./session.ts";

/** Whether each exercise that was answered has ever been answered rightly. */
type Marks = Map<string, boolean>;

/** The platform keeps `{ "format": 1, "marks": { "cost": true } }` between visits. */
function readMarks(text: string): Marks {
  try {
    const { marks } = JSON.parse(text);
    return new Map(exerciseIds.flatMap((id) => (id in marks ? [[id, marks[id] === true]] : [])));
  } catch {
    return new Map();
  }
}

/** Reports completion and the score to the course platform, and takes up an earlier visit. */
export function reportToPlatform(host: HTMLElement, workspace: Workspace): void {
  const tell = (tone: "info" | "warn", text: Phrase) =>
    workspace.tell({ topic: "course", tone, text });
  const session = ScormSession.open();
  if (!session)
    return tell("warn", phrase("No course platform answered, so your score is not recorded."));

  const { view, panels } = workspace.options;
  const hasExercises = view === "learn" || panels.includes("header");
  const marks = readMarks(session.read("suspend_data"));
  const { solved } = workspace.progress;
  for (const [id, right] of marks) if (right) solved.add(id);
  const chapter = session.read("core.lesson_location");
  if (chapter) workspace.setPlace("learn", { ...workspace.placeIn("learn"), chapter });
  // A platform may have turned "completed" into a verdict of its own, which must stand.
  const settled = /^(completed|passed|failed)$/.test(session.read("core.lesson_status"));
  const earlierScore = Number(session.read("core.score.raw")) || 0;

  const report = () => {
    const total = exerciseIds.length;
    const right = [...marks.values()].filter(Boolean).length;
    const complete = !hasExercises || marks.size === total;
    const score = Math.max(earlierScore, Math.round((100 * right) / total));
    const recorded = session.write({
      ...(!settled && { "core.lesson_status": complete ? "completed" : "incomplete" }),
      ...(marks.size > 0 && {
        "core.score.min": "0",
        "core.score.max": "100",
        "core.score.raw": String(score),
      }),
      "core.lesson_location": workspace.placeIn("learn").chapter?.slice(0, 255) ?? "",
      "core.exit": "suspend",
      suspend_data: JSON.stringify({ format: 1, marks: Object.fromEntries(marks) }),
    });
    if (!recorded) {
      tell(
        "warn",
        phrase("The course platform did not record your progress. Your next answer tries again."),
      );
    } else if (hasExercises) {
      tell(
        "info",
        phrase(
          "Recorded for your course: {right, number} of the {total, number} exercises in Learn solved.",
          { right, total },
        ),
      );
    }
  };
  report();
  host.addEventListener("batchyard-answer", ({ detail: { exercise, correct } }) => {
    marks.set(exercise, correct || marks.get(exercise) === true);
    report();
  });
  const leave = () => {
    report();
    session.finish();
  };
  addEventListener("pagehide", leave, { once: true });
}
