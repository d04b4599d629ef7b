import { describeSaved, readSaved, type SavedEntry, writeSaved } from "./saved-work.ts";
import { newId, type Work } from "./work.ts";

const prefix = "batchyard:work:";

/** `forked`: another tab had changed this work, so it was saved beside that tab's version. */
export type SaveOutcome = "saved" | "forked" | "full" | "blocked";

/** What this tab last read from, or wrote to, one entry. */
interface Slot {
  id: string;
  text: string;
  work: Work;
}

/**
 * Autosave. Each piece of work has an entry of its own, and only the user has one deleted, so
 * nothing that is opened later, in this tab or another, can overwrite it.
 */
export class WorkStore {
  /** Newest first. */
  entries: readonly SavedEntry[] = [];
  #slots = new Map<string, Slot>();
  #storage: Storage | undefined;

  /** Takes a function because even naming `localStorage` throws where storage is blocked. */
  constructor(storage: () => Storage) {
    try {
      this.#storage = storage();
      this.refresh();
    } catch {
      this.#storage = undefined;
    }
  }

  /** Lists the entries again, as after another tab has written. */
  refresh(): void {
    const ids = [];
    for (let index = 0; index < (this.#storage?.length ?? 0); index++) {
      const key = this.#storage?.key(index);
      if (key?.startsWith(prefix)) ids.push(key.slice(prefix.length));
    }
    const entries = ids.map((id) => describeSaved(id, this.textOf(id) ?? ""));
    this.entries = entries.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** The entry under which this work is, or would be, saved. */
  idOf(work: Work): string {
    return this.#slots.get(work.id)?.id ?? work.id;
  }

  /** Whether autosave should follow this work: it is the user's own, or was before an undo. */
  wants(work: Work): boolean {
    return work.origin === "own" || this.#slots.has(work.id);
  }

  textOf(id: string): string | undefined {
    return this.#storage?.getItem(prefix + id) ?? undefined;
  }

  /** Gives nothing for a missing entry, or for an unreadable one, which the list then marks. */
  load(id: string): Work | undefined {
    const text = this.textOf(id);
    if (text === undefined) return undefined;
    try {
      // A fresh id, so that older steps of undo for this entry count as another tab's would.
      const work = readSaved(newId(), text);
      this.#slots.set(work.id, { id, text, work });
      return work;
    } catch {
      const marked = (entry: SavedEntry) => ({ fault: "damaged" as const, ...entry });
      this.entries = this.entries.map((entry) => (entry.id === id ? marked(entry) : entry));
      return undefined;
    }
  }

  save(work: Work): SaveOutcome {
    if (!this.#storage) return "blocked";
    const slot = this.#slots.get(work.id);
    if (slot?.work === work) return "saved";
    const stored = this.textOf(this.idOf(work));
    const forked = stored !== undefined && stored !== slot?.text;
    const id = forked ? newId() : this.idOf(work);
    const savedAt = Date.now();
    const text = writeSaved(work, savedAt);
    try {
      this.#storage.setItem(prefix + id, text);
    } catch (error) {
      return error instanceof Error && error.name === "QuotaExceededError" ? "full" : "blocked";
    }
    this.#slots.set(work.id, { id, text, work });
    const entry = { id, name: work.instance.name ?? "", jobs: work.instance.jobs.length, savedAt };
    this.entries = [entry, ...this.entries.filter((other) => other.id !== id)];
    return forked ? "forked" : "saved";
  }

  remove(id: string): void {
    this.#storage?.removeItem(prefix + id);
    this.entries = this.entries.filter((entry) => entry.id !== id);
  }
}
