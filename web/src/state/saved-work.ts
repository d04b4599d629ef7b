import { fitPlan } from "#internal";
import type { Numeric } from "#package";
import { type Form, formFields } from "./form.ts";
import {
  fromColumns,
  listIn,
  recordIn,
  restoreInstance,
  restorePlan,
  storePlan,
  textIn,
  toColumns,
} from "./stored.ts";
import { newWork, withForm, type Work } from "./work.ts";

const format = 1;

/** A line in the list of saved work. */
export interface SavedEntry {
  id: string;
  name: string;
  jobs: number;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Why it cannot be opened. It stays in storage all the same. */
  fault?: "damaged" | "newer";
}

export function writeSaved(work: Work, savedAt: number): string {
  const { instance, plan, example, problems, form } = work;
  return JSON.stringify({
    format,
    savedAt,
    example,
    instance: toColumns(instance),
    plan: plan && storePlan(fitPlan(plan, instance), instance),
    draft: problems.length > 0 ? toColumns(form) : undefined,
  });
}

/** A field that is newer than the stored form is taken from `lastGood`. */
function restoreForm(stored: unknown, lastGood: Form): Form {
  const form = fromColumns(stored);
  const cell = (value: unknown): Numeric => (typeof value === "number" ? value : textIn(value));
  const fields = formFields.map((field) => [field, textIn(form[field] ?? lastGood[field])]);
  const jobs = form.jobs.map(({ id, transportTime, weight }) => ({
    id,
    transportTime: cell(transportTime),
    weight: cell(weight),
  }));
  return { ...Object.fromEntries(fields), jobs };
}

/** Throws unless the text is whole and of this format. */
export function readSaved(id: string, text: string): Work {
  const saved = recordIn(JSON.parse(text));
  if (saved.format !== format) throw new TypeError("Unknown format.");
  const instance = restoreInstance(saved.instance);
  const work = newWork(instance, "own", {
    id,
    example: saved.example === undefined ? undefined : textIn(saved.example),
    plan: saved.plan === undefined ? undefined : restorePlan(saved.plan, instance),
  });
  return saved.draft === undefined ? work : withForm(work, restoreForm(saved.draft, work.form));
}

/** Looks only as far as a list needs. */
export function describeSaved(id: string, text: string): SavedEntry {
  const unread = { id, name: "", jobs: 0, savedAt: 0 };
  try {
    const saved = recordIn(JSON.parse(text));
    if (Number(saved.format) > format) return { ...unread, fault: "newer" };
    const { name = "", weights } = recordIn(saved.instance);
    const savedAt = new Date(Number(saved.savedAt)).getTime() || 0;
    return { id, name: textIn(name), jobs: listIn(weights).length, savedAt };
  } catch {
    return { ...unread, fault: "damaged" };
  }
}
