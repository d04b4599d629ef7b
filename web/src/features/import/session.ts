import {
  emptyPreview,
  inspectFile,
  type Inspection,
  type JobField,
  jobFieldNames,
  limits,
  phraseOf,
  plantOf,
  withPhrase,
} from "#internal";
import type { CompleteInstance, Problem, ReadOptions } from "#package";
import { Latest, Observable } from "../../ui/index.ts";

/** Answers that are about certain cells, and mean nothing once the table is cut another way. */
const undoneBy: Partial<Record<keyof ReadOptions, (keyof ReadOptions)[]>> = {
  sheet: ["columns", "firstRow", "jobsIn", "totals"],
  separator: ["columns", "firstRow"],
  jobsIn: ["columns", "firstRow"],
};

/** One file on its way in: the user's answers so far, and what the reader makes of them. */
export class ImportSession extends Observable {
  readonly source: Blob | string;
  options: ReadOptions;
  inspection: Inspection | undefined;
  /** The questions met so far, by option. They stay in view, so that an answer can be changed. */
  readonly questions = new Map<string, Problem>();
  /** Whether the columns were guessed here, for the user to confirm. */
  hasGuessedColumns = false;
  readonly #reading = new Latest();

  constructor(source: Blob | string, current: CompleteInstance) {
    super();
    this.source = source;
    this.options = { defaults: plantOf(current), maxJobs: limits.jobsOnPage };
  }

  get isBusy(): boolean {
    return this.#reading.running;
  }

  /** Whether the file can be used without a look at it. */
  get isClear(): boolean {
    const { result, preview } = this.inspection ?? {};
    return result !== undefined && !preview?.isDoubtful && !this.hasGuessedColumns;
  }

  /** The faults that no choice in the dialog stands for. */
  get faults(): Problem[] {
    return this.inspection?.problems.filter(({ choices }) => !choices) ?? [];
  }

  /** Reads the file, with the answers so far. */
  inspect(): void {
    void this.#reading.run(() => inspectFile(this.source, this.options), {
      done: (inspection) => this.#take(inspection),
      failed: (error) => {
        const problem = withPhrase({ code: "failure", message: String(error) }, phraseOf(error));
        this.#take({ problems: [problem], preview: emptyPreview() });
      },
    });
    this.notify();
  }

  cancel(): void {
    this.#reading.cancel();
  }

  #take(inspection: Inspection): void {
    const [first] = inspection.problems;
    const { columns } = inspection.preview;
    if (first?.option === "columns" && !this.options.columns && "transportTime" in columns) {
      this.hasGuessedColumns = true;
      this.#setColumns(columns);
      return this.inspect();
    }
    if (first?.option && first.choices) this.questions.set(first.option, first);
    // A wrong choice may leave no table at all. The last one stays, and with it the way back.
    const { preview } =
      inspection.preview.rows.length > 0 ? inspection : (this.inspection ?? inspection);
    this.inspection = { ...inspection, preview };
    this.notify();
  }

  answer(option: keyof ReadOptions, value: string | number | undefined): void {
    this.options = { ...this.options, [option]: value };
    for (const undone of undoneBy[option] ?? []) {
      delete this.options[undone];
      this.questions.delete(undone);
    }
    this.inspect();
  }

  /** The index of each field's column: as the user set it, or else as the reader found it. */
  get columns(): Partial<Record<JobField, number>> {
    const given = this.options.columns;
    if (!given) return this.inspection?.preview.columns ?? {};
    return Object.fromEntries(
      jobFieldNames.flatMap((field) => (given[field] ? [[field, Number(given[field]) - 1]] : [])),
    );
  }

  /** Gives a column to a field, which leaves the column that it had. */
  assign(column: number, field: JobField | undefined): void {
    const others = Object.entries(this.columns).filter(([, index]) => index !== column);
    this.#setColumns({ ...Object.fromEntries(others), ...(field && { [field]: column }) });
    this.inspect();
  }

  #setColumns(indices: Partial<Record<JobField, number>>): void {
    const numbered = jobFieldNames.map((field) => {
      const index = indices[field];
      return [field, index === undefined ? null : index + 1];
    });
    this.options = { ...this.options, columns: Object.fromEntries(numbered) };
  }
}
