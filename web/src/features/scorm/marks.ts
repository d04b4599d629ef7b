import { exerciseIds } from "../../state/course.ts";

/** Whether each exercise that was answered has ever been answered rightly. */
export type Marks = Map<string, boolean>;

/** Format 1 is `{ "format": 1, "marks": { "cost": true } }`. */
export const writeMarks = (marks: Marks, more?: object): string =>
  JSON.stringify({ format: 1, marks: Object.fromEntries(marks), ...more });

export function readMarks(text: string): Marks {
  try {
    const { marks } = JSON.parse(text);
    return new Map(exerciseIds.flatMap((id) => (id in marks ? [[id, marks[id] === true]] : [])));
  } catch {
    return new Map();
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
  read(isNewAttempt: boolean): Marks {
    try {
      const text = localStorage.getItem(this.#key) ?? "{}";
      return readMarks(isNewAttempt && JSON.parse(text).sent ? "" : text);
    } catch {
      return new Map();
    }
  }

  /** False where storage is blocked or full. */
  write(marks: Marks, sent: boolean): boolean {
    try {
      if (marks.size > 0) localStorage.setItem(this.#key, writeMarks(marks, { sent }));
      else localStorage.removeItem(this.#key);
      return true;
    } catch {
      return false;
    }
  }
}
