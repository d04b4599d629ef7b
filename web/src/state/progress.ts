import { fieldText, jobNumberNames, type Phrase, plantNumberNames } from "#internal";
import type { CompleteInstance } from "#package";
import type { ExerciseId } from "./course.ts";
import { checksum } from "./packing.ts";

const STORAGE_KEY = "batchyard:progress";
const format = 1;
/** The browser keeps this many of each list, the newest. */
const MOST_KEPT = 1000;

/** What an exercise is set on: a seed, an instance, or a seed in place of an instance that is unfit. */
export type Numbers = number | CompleteInstance | [CompleteInstance, number];

const fingerprints = new WeakMap<CompleteInstance, string>();

/** Of the numbers alone, since a new name for a job leaves the answer as it was. */
function fingerprintOf(instance: CompleteInstance): string {
  let fingerprint = fingerprints.get(instance);
  if (!fingerprint) {
    const plant = plantNumberNames.map((field) => fieldText(instance[field]));
    const jobs = instance.jobs.map((job) => jobNumberNames.map((field) => job[field]));
    fingerprints.set(instance, (fingerprint = `i${checksum([...plant, ...jobs].join(" "))}`));
  }
  return fingerprint;
}

/** It is stored, so its form may not change. */
const keyOf = (id: ExerciseId, numbers: Numbers) =>
  [
    id,
    ...[numbers].flat().map((part) => (typeof part === "number" ? part : fingerprintOf(part))),
  ].join(" ");

/** The keys in a stored list, which may be anything. */
export const keysIn = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((key) => typeof key === "string") : [];

/** What a SCORM package settles, whatever its reader does to the page. */
export interface Course {
  /** The instance that its exercises are set on, if they are on one. */
  instance?: CompleteInstance;
  /** The id from which the student's numbers are drawn. Empty if the platform gave none. */
  student?: string;
  /** The text of the seed, once that student has asked for new numbers. */
  retry?: string;
  /** Has the platform keep the progress, in place of the browser. Absent if none answered. */
  keep?(): void;
}

type List = "solved" | "spoiled";

/**
 * What the reader has solved, and which worked answers they opened first. Both are kept by exercise
 * and numbers, so two students with seeds of their own can share a browser.
 */
export class Progress {
  /** Ids of the exercises that were answered rightly in this visit, or in this course. */
  readonly solved = new Set<string>();
  /** The keys of those whose worked answer was opened first, likewise. */
  readonly spoiled = new Set<string>();
  /** Present while a course platform has not recorded the answers. */
  warning?: Phrase;
  course?: Course;
  readonly #solvedKeys = new Set<string>();

  /** Takes a function because even naming `localStorage` throws where storage is blocked. */
  constructor(private readonly storage: () => Storage) {}

  /** Whether to show it as done: with any numbers in this visit, or with these in an earlier one. */
  isSolved(id: ExerciseId, numbers: Numbers): boolean {
    return this.solved.has(id) || this.#stored.solved.includes(keyOf(id, numbers));
  }

  isSpoiled(id: ExerciseId, numbers: Numbers): boolean {
    const key = keyOf(id, numbers);
    return this.spoiled.has(key) || this.#stored.spoiled.includes(key);
  }

  solve(id: ExerciseId, numbers: Numbers): void {
    const key = keyOf(id, numbers);
    this.solved.add(id);
    this.#solvedKeys.add(key);
    this.#store("solved", key);
  }

  /** Notes that the worked answer was opened, which costs nothing once the exercise is solved. */
  reveal(id: ExerciseId, numbers: Numbers): void {
    const key = keyOf(id, numbers);
    const isSolved = this.course?.keep
      ? this.solved.has(id)
      : this.#solvedKeys.has(key) || this.#stored.solved.includes(key);
    if (isSolved || this.spoiled.has(key)) return;
    this.spoiled.add(key);
    this.#store("spoiled", key);
    this.course?.keep?.();
  }

  /** Whether the browser holds any progress. */
  get isStored(): boolean {
    const { solved, spoiled } = this.#stored;
    return solved.length + spoiled.length > 0;
  }

  /** Clears the browser for its next user. */
  forget(): void {
    for (const set of [this.solved, this.spoiled, this.#solvedKeys]) set.clear();
    this.storage().removeItem(STORAGE_KEY);
  }

  /** Read afresh each time, since other tabs and elements write it too. */
  get #stored(): Record<List, string[]> & { isNewer?: boolean } {
    try {
      const kept = this.course?.keep ? {} : JSON.parse(this.storage().getItem(STORAGE_KEY) ?? "{}");
      if (kept.format > format) return { solved: [], spoiled: [], isNewer: true };
      return { solved: keysIn(kept.solved), spoiled: keysIn(kept.spoiled) };
    } catch {
      return { solved: [], spoiled: [] };
    }
  }

  #store(list: List, key: string): void {
    const stored = this.#stored;
    if (this.course?.keep || stored.isNewer || stored[list].includes(key)) return;
    stored[list] = [...stored[list], key].slice(-MOST_KEPT);
    try {
      this.storage().setItem(STORAGE_KEY, JSON.stringify({ format, ...stored }));
    } catch {
      // Where storage is blocked or full, the progress lasts as long as the page.
    }
  }
}
