import { Observable } from "../../ui/index.ts";

/** Which job is pointed at and which is selected, shared by every view. */
export class Highlight extends Observable {
  #pointed: string | null = null;
  #selected: string | null = null;

  get pointed(): string | null {
    return this.#pointed;
  }

  get selected(): string | null {
    return this.#selected;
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
    if (id === this.#selected) return;
    this.#selected = id;
    this.#pointed = null;
    this.notify();
  }

  toggle(id: string): void {
    this.select(id === this.#selected ? null : id);
  }
}
