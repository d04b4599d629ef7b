import { checkInstance } from "#internal";
import type { CompleteInstance } from "#package";
import { exerciseIds } from "../../state/course.ts";
import type { Course } from "../../state/progress.ts";
import type { Workspace } from "../../state/workspace.ts";
import { type Phrase, phrase } from "../../text/index.ts";
import {
  addMark,
  type Attempt,
  KeptMarks,
  type Marks,
  readAttempt,
  writeAttempt,
} from "./marks.ts";
import { BY_ID } from "./package.ts";
import { ScormSession } from "./session.ts";

/** Milliseconds before each further try, of which the last is repeated. */
const RETRY_PAUSES = [2000, 5000, 15_000, 30_000];
/** Milliseconds after which an answer that seems to have arrived is sent once more. */
const CONFIRMING_PAUSE = 10_000;

const NO_PLATFORM = phrase("No course platform answered, so your score is not recorded.");
const KEPT = phrase(`The course platform did not record your progress yet. It is kept in this
  browser, and sent again until it arrives.`);
const NOT_KEPT = phrase(`The course platform did not record your progress yet. Leave this page
  open: it is sent again until it arrives.`);

/** Puts a warning at the top and beside the answers, or with none takes it away. */
function warn(workspace: Workspace, text: Phrase | undefined): void {
  if (text === workspace.progress.warning) return;
  workspace.progress.warning = text;
  if (text) workspace.tell({ topic: "course", tone: "warn", text });
  else workspace.dismiss("course");
}

const solvedIn = (marks: Marks) => [...marks.keys()].filter((id) => marks.get(id));

/** Keeps the platform's record of one visit up with the student's answers. */
class Report {
  readonly #marks: Marks = new Map();
  readonly #kept: KeptMarks;
  readonly #hasExercises: boolean;
  /** A platform may have turned "completed" into a verdict of its own, which must stand. */
  readonly #settled: boolean;
  readonly #earlierScore: number;
  #failures = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Takes up an earlier visit. */
  constructor(
    private readonly session: ScormSession,
    private readonly workspace: Workspace,
  ) {
    const { view, panels } = workspace.options;
    const status = session.read("core.lesson_status");
    this.#hasExercises = view === "learn" || panels.includes("header");
    this.#settled = /^(completed|passed|failed)$/.test(status);
    this.#earlierScore = Number(session.read("core.score.raw")) || 0;
    this.#kept = new KeptMarks(session.read("core.student_id"));
    for (const { marks, spoiled } of [
      readAttempt(session.read("suspend_data")),
      this.#kept.read(!this.#settled && status !== "incomplete"),
    ]) {
      for (const [id, right] of marks) addMark(this.#marks, id, right);
      for (const key of spoiled) workspace.progress.spoiled.add(key);
    }
    for (const id of solvedIn(this.#marks)) workspace.progress.solved.add(id);
    const chapter = session.read("core.lesson_location");
    if (chapter) workspace.setPlace("learn", { ...workspace.placeIn("learn"), chapter });
  }

  answer(exercise: string, correct: boolean): void {
    addMark(this.#marks, exercise, correct);
    this.send(true);
  }

  /** `isNews` is false when the same is only sent again. */
  send(isNews: boolean): void {
    clearTimeout(this.#timer);
    const hadFailed = this.#failures > 0;
    const sent = this.session.write(this.#values);
    const kept = this.#kept.write(this.#attempt, sent);
    warn(this.workspace, sent ? undefined : kept ? KEPT : NOT_KEPT);
    if (sent) {
      this.#failures = 0;
      if (!isNews && !hadFailed) return;
      this.#tellRecorded();
      this.#sendAfter(CONFIRMING_PAUSE);
    } else {
      this.#sendAfter(RETRY_PAUSES[Math.min(this.#failures++, RETRY_PAUSES.length - 1)]);
    }
  }

  /** What a closing page is answered proves nothing, so the browser's copy stays as it is. */
  leave(): void {
    clearTimeout(this.#timer);
    this.session.write(this.#values);
    this.session.finish();
  }

  #sendAfter(pause: number): void {
    this.#timer = setTimeout(() => this.send(false), pause);
  }

  get #attempt(): Attempt {
    return { marks: this.#marks, spoiled: [...this.workspace.progress.spoiled] };
  }

  get #values(): Record<string, string> {
    const [marks, total] = [this.#marks, exerciseIds.length];
    const complete = !this.#hasExercises || marks.size === total;
    // Moodle grades a completed package that has no score as 0.
    const share = this.#hasExercises ? solvedIn(marks).length / total : 1;
    return {
      ...(!this.#settled && { "core.lesson_status": complete ? "completed" : "incomplete" }),
      ...((complete || marks.size > 0) && {
        "core.score.min": "0",
        "core.score.max": "100",
        "core.score.raw": String(Math.max(this.#earlierScore, Math.round(100 * share))),
      }),
      "core.lesson_location": this.workspace.placeIn("learn").chapter?.slice(0, 255) ?? "",
      "core.exit": "suspend",
      suspend_data: writeAttempt(this.#attempt),
    };
  }

  #tellRecorded(): void {
    if (!this.#hasExercises) return;
    const text = phrase(
      "Recorded for your course: {right, number} of the {total, number} exercises in Learn solved.",
      { right: solvedIn(this.#marks).length, total: exerciseIds.length },
    );
    this.workspace.tell({ topic: "course", tone: "info", text });
  }
}

/** Read from the package itself: the work may be the student's own, even after a reload. */
function packedInstance(host: HTMLElement): CompleteInstance | undefined {
  try {
    const data = JSON.parse(host.querySelector("script")?.text ?? "");
    return checkInstance(data.instance ?? data).instance;
  } catch {
    return undefined;
  }
}

/** Reports completion and the score to the course platform, until the page is left. */
export function reportToPlatform(host: HTMLElement, workspace: Workspace): void {
  const session = ScormSession.open();
  const course: Course = (workspace.progress.course = {});
  if (workspace.options.exercises === "instance") course.instance = packedInstance(host);
  if (host.getAttribute("scorm") === BY_ID) {
    course.student = session?.read("core.student_id").trim() ?? "";
  }
  if (!session) return warn(workspace, NO_PLATFORM);
  const report = new Report(session, workspace);
  course.keep = () => report.send(true);
  report.send(true);
  host.addEventListener("batchyard-answer", ({ detail }) =>
    report.answer(detail.exercise, detail.correct),
  );
  addEventListener("online", () => report.send(false));
  addEventListener("pagehide", () => report.leave(), { once: true });
}
