import { exerciseIds } from "../../state/course.ts";
import { keysIn } from "../../state/progress.ts";

/** Whether each exercise that was answered has ever been answered rightly. */
export type Marks = Map<string, boolean>;

/** What is kept of one student's attempt. */
export interface Attempt {
  marks: Marks;
  /** The keys of the exercises whose worked answer was opened first, the oldest first. */
  spoiled: string[];
}

/** SCORM 1.2 allows 4,096 characters, and a value that is sent again gains a space. */
const LONGEST = 4095;

/**
 * Format 1 is `{ "format": 1, "marks": { "cost": true } }`. Format 2 adds `"spoiled": ["smith 7"]`,
 * and is written only when there are any. If they do not fit, those that are solved since go first,
 * and then the oldest.
 */
export function writeAttempt({ marks, spoiled }: Attempt, more?: object): string {
  const isOpen = (key: string) => Number(!marks.get(key.split(" ")[0]));
  const kept = spoiled.toSorted((a, b) => isOpen(a) - isOpen(b));
  for (; ; kept.shift()) {
    const added = kept.length > 0 && { format: 2, spoiled: kept };
    const text = JSON.stringify({ format: 1, marks: Object.fromEntries(marks), ...added, ...more });
    if (text.length <= LONGEST) return text;
  }
}

export function readAttempt(text: string): Attempt {
  try {
    const { marks, spoiled } = JSON.parse(text);
    const answered = exerciseIds.filter((id) => id in marks);
    return {
      marks: new Map(answered.map((id) => [id, marks[id] === true])),
      spoiled: keysIn(spoiled),
    };
  } catch {
    return { marks: new Map(), spoiled: [] };
  }
}

export function addMark(marks: Marks, id: string, right: boolean): void {
  marks.set(id, right || marks.get(id) === true);
}

/** The browser's copy of one student's marks in one package, in case the platform lost them. */
export class KeptMarks {
  readonly #key: string;

  constructor(student: string) {
    this.#key = `batchyard:marks:${JSON.stringify([location.pathname, student])}`;
  }

  /** A new attempt starts afresh, but for marks that are known not to have arrived. */
  read(isNewAttempt: boolean): Attempt {
    try {
      const text = localStorage.getItem(this.#key) ?? "{}";
      return readAttempt(isNewAttempt && JSON.parse(text).sent ? "" : text);
    } catch {
      return readAttempt("");
    }
  }

  /** False where storage is blocked or full. */
  write(attempt: Attempt, sent: boolean): boolean {
    try {
      if (attempt.marks.size + attempt.spoiled.length === 0) localStorage.removeItem(this.#key);
      else localStorage.setItem(this.#key, writeAttempt(attempt, { sent }));
      return true;
    } catch {
      return false;
    }
  }
}
