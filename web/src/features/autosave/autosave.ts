import { type SaveOutcome, WorkStore } from "../../state/work-store.ts";
import type { Work } from "../../state/work.ts";
import type { Message, Workspace } from "../../state/workspace.ts";
import { phrase, type Phrase } from "../../text/index.ts";
import { Observable } from "../../ui/index.ts";
import { askToKeepStorage, storageExpires } from "./lasting.ts";

/** Keeps the user's work in the browser, and says when that goes wrong. */
export class Autosave extends Observable {
  readonly store = new WorkStore(() => localStorage);
  /** How the last saving went. */
  outcome: SaveOutcome = "saved";
  /** Whether this browser deletes the work of a user who stays away. */
  readonly expires = storageExpires();
  #tried: Work | undefined;

  /** `showKept` opens the list of all that is kept. */
  constructor(
    readonly workspace: Workspace,
    private readonly showKept: () => void,
  ) {
    super();
  }

  /** Lists the entries again, as after another tab has written. */
  refresh(): void {
    this.store.refresh();
    this.notify();
  }

  /** Whether the store has this work as it stands. */
  holds(work: Work): boolean {
    const failed = work === this.#tried && (this.outcome === "full" || this.outcome === "blocked");
    return !failed && this.store.entries.some(({ id }) => id === this.store.idOf(work));
  }

  save(work: Work): void {
    if (work === this.#tried || !this.store.wants(work)) return;
    const before = this.outcome;
    if (!this.#tried) askToKeepStorage();
    this.#tried = work;
    this.outcome = this.store.save(work);
    if (this.outcome === "forked") {
      this.#tell(
        "info",
        phrase("This work was also changed in another tab. Both versions are kept."),
      );
    } else if (this.outcome === "full" && before !== "full") {
      this.#tell(
        "warn",
        phrase(
          "The browser’s storage is full, so your latest changes are not kept. Save them as a file, or delete older work.",
        ),
      );
    } else if (this.outcome === "saved" && before === "full") {
      this.workspace.dismiss("storage");
    }
    this.notify();
  }

  /** False if the entry is missing or cannot be read. */
  restore(id: string): boolean {
    const work = this.store.load(id);
    if (work) this.workspace.open({ work });
    else this.#tellOfFault(id);
    return work !== undefined;
  }

  /** Opens the newest work that can be read. */
  restoreLatest(): boolean {
    return this.store.entries.some(({ id }) => this.restore(id));
  }

  remove(id: string): void {
    this.store.remove(id);
    this.notify();
    this.workspace.dismiss("storage");
    if (this.outcome !== "full") return;
    this.#tried = undefined;
    this.save(this.workspace.work);
  }

  #tellOfFault(id: string): void {
    const fault = this.store.entries.find((entry) => entry.id === id)?.fault;
    if (!fault) return;
    this.#tell(
      "warn",
      fault === "newer"
        ? phrase(
            "Some work kept in this browser comes from a newer Batchyard, so it was not opened. It has been left as it is.",
          )
        : phrase(
            "Some work kept in this browser is damaged, so it was not opened. It has been left as it is.",
          ),
    );
  }

  #tell(tone: Message["tone"], text: Phrase): void {
    const action = { label: phrase("See kept work"), run: this.showKept };
    this.workspace.tell({ topic: "storage", tone, text, action });
  }
}
