import { Observable } from "../../ui/index.ts";

/** Which job is pointed at, and which job or batch is selected, shared by every view. */
export class Highlight extends Observable {
  #pointed: string | null = null;
  #selected: string | null = null;
  #batch: number | null = null;
  #run = 0;

  get pointed(): string | null {
    return this.#pointed;
  }

  get selected(): string | null {
    return this.#selected;
  }

  /** The number of the selected batch. A job and a batch are never both selected. */
  get batch(): number | null {
    return this.#batch;
  }

  /** Of two runs on a stage, the one that the selection is about. */
  get run(): number {
    return this.#run;
  }

  /** The job to light up. */
  get lit(): string | null {
    return this.#pointed ?? this.#selected;
  }

  point(id: string | null): void {
    if (id === this.#pointed) return;
    this.#pointed = id;
    this.notify();
  }

  select(id: string | null): void {
    this.#choose(id, null, id === null ? 0 : this.#run);
  }

  selectBatch(number: number): void {
    this.#choose(null, number, this.#run);
  }

  /** Turns to the same job, or the batch of the same number, in another run. */
  explain(run: number): void {
    this.#choose(this.#selected, this.#batch, run);
  }

  /** Selects a job by its id or a batch by its number, or lets it go if it is selected. */
  toggle(chosen: string | number, run = this.#run): void {
    if (chosen === (this.#selected ?? this.#batch) && run === this.#run) this.select(null);
    else if (typeof chosen === "string") this.#choose(chosen, null, run);
    else this.#choose(null, chosen, run);
  }

  #choose(id: string | null, batch: number | null, run: number): void {
    if (id === this.#selected && batch === this.#batch && run === this.#run) return;
    [this.#selected, this.#batch, this.#run, this.#pointed] = [id, batch, run, null];
    this.notify();
  }
}
