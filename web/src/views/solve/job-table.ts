import { html, LitElement, nothing, type PropertyValues } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { type JobField, jobFieldNames, parseField } from "#internal";
import { type Highlight, JobPointer } from "../../figures/index.ts";
import { addJobs, fillDown, removeJob } from "../../state/job-edits.ts";
import type { Work } from "../../state/work.ts";
import type { Workspace } from "../../state/workspace.ts";
import { formatCount } from "../../text/index.ts";
import { colourIndex, define, icon, shared } from "../../ui/index.ts";
import { jobTableStyles } from "./job-table-styles.ts";
import { isAboutJob } from "./plant-form.ts";

/** Rows in the DOM: those in view, and some on either side. */
const drawnRows = 18;
const rowsAbove = 4;
const pageRows = 8;
const shownProblems = 3;

const labels: Record<JobField, string> = {
  id: "Id",
  transportTime: "Transport time",
  weight: "Weight",
};

/** The cells of a pasted column that suits this field, or nothing if the text is something else. */
function pastedColumn(text: string, field: JobField): string[] | undefined {
  const cells = text.trimEnd().split(/\r\n?|\n/);
  const suits = (cell: string) =>
    field === "id" ? /^[^\s,;]+$/.test(cell) : !cell.includes("\t") && parseField(field, cell).ok;
  return cells.length > 1 && cells.every(suits) ? cells : undefined;
}

/** The editable table of jobs. It draws only the rows in view, so its length does not matter. */
export class JobTable extends LitElement {
  static override styles = [shared, jobTableStyles];
  static override properties = {
    work: { attribute: false },
    readOnly: { attribute: false },
    first: { state: true },
    current: { state: true },
  };

  declare workspace: Workspace;
  declare highlight: Highlight;
  declare work: Work;
  declare readOnly: boolean;
  /** The first row drawn. */
  private first = 0;
  /** The row that last had the focus. It is always drawn, so scrolling never takes the caret. */
  private current = 0;
  #selected: string | null = null;

  constructor() {
    super();
    new JobPointer(this, () => this.highlight);
  }

  async addJob(field: JobField = "transportTime"): Promise<void> {
    this.workspace.edit(addJobs(this.workspace.work.form, 1));
    await this.#focusCell(Infinity, field);
  }

  get #scroller(): HTMLElement {
    return this.renderRoot.querySelector("[role=table]") as HTMLElement;
  }

  get #rowHeight(): number {
    return parseFloat(getComputedStyle(this.#scroller.firstElementChild as Element).height) || 1;
  }

  async #focusCell(index: number, name: string): Promise<void> {
    this.work = this.workspace.work;
    this.current = Math.max(0, Math.min(index, this.work.form.jobs.length - 1));
    await this.updateComplete;
    const selector = `[data-index="${this.current}"] [name="${name}"]`;
    const cell = this.renderRoot.querySelector<HTMLElement>(selector) ?? this.#scroller;
    cell.focus();
    if (cell instanceof HTMLInputElement) cell.select();
  }

  #type(index: number, field: JobField, event: Event): void {
    const { value } = event.target as HTMLInputElement;
    const form = fillDown(this.workspace.work.form, index, field, [value]);
    this.workspace.edit(form, `${field} ${index}`);
  }

  #paste(index: number, field: JobField, event: ClipboardEvent): void {
    const cells = pastedColumn(event.clipboardData?.getData("text/plain") ?? "", field);
    if (!cells || this.readOnly) return;
    event.preventDefault();
    this.workspace.edit(fillDown(this.workspace.work.form, index, field, cells));
  }

  #key(index: number, event: KeyboardEvent): void {
    const { name } = event.target as HTMLInputElement;
    const moves: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -pageRows,
      PageDown: pageRows,
      ...(name !== "remove" && { Enter: event.shiftKey ? -1 : 1 }),
      ...((event.ctrlKey || event.metaKey) && { Home: -Infinity, End: Infinity }),
    };
    const move = moves[event.key];
    if (move === undefined || event.isComposing) return;
    event.preventDefault();
    const pastEnd = event.key === "Enter" && index + move === this.work.form.jobs.length;
    if (pastEnd && !this.readOnly) void this.addJob(name as JobField);
    else void this.#focusCell(index + move, name);
  }

  #remove(index: number): void {
    this.workspace.edit(removeJob(this.workspace.work.form, index));
    void this.#focusCell(index, "remove");
  }

  #entered(index: number): void {
    this.current = index;
    this.#selected = this.work.form.jobs[index].id;
    this.highlight.select(this.#selected);
  }

  #scrolled(): void {
    this.first = Math.max(0, Math.floor(this.#scroller.scrollTop / this.#rowHeight) - rowsAbove);
  }

  #row(index: number) {
    const { form, problems } = this.work;
    const job = form.jobs[index];
    // Tab leaves a long table after one row, and the arrow keys move within it.
    const tabIndex = form.jobs.length <= drawnRows || index === this.current ? 0 : -1;
    const cell = (field: JobField) => {
      const faulty = problems.some(
        (fault) => fault.position === index + 1 && fault.field === field,
      );
      return html`<div role="cell">
        <input
          name=${field}
          inputmode=${field === "id" ? "text" : "decimal"}
          autocomplete="off"
          spellcheck="false"
          tabindex=${tabIndex}
          aria-label="${labels[field]} of job ${field === "id" ? index + 1 : job.id}"
          aria-invalid=${faulty}
          aria-describedby=${faulty ? "problems" : nothing}
          ?readonly=${this.readOnly}
          .value=${live(String(job[field]))}
          @input=${(event: Event) => this.#type(index, field, event)}
          @paste=${(event: ClipboardEvent) => this.#paste(index, field, event)}
          @blur=${() => this.workspace.endRun()}
        />
      </div>`;
    };
    return html`<div
      role="row"
      class=${this.highlight.lit === job.id ? "lit" : ""}
      aria-rowindex=${index + 2}
      data-index=${index}
      data-job=${job.id}
      data-colour=${colourIndex(index)}
      .style=${`top: calc(var(--row) * ${index})`}
      @focusin=${() => this.#entered(index)}
      @keydown=${(event: KeyboardEvent) => this.#key(index, event)}
    >
      ${jobFieldNames.map(cell)}
      <div role="cell">
        <button
          name="remove"
          class="quiet square"
          tabindex=${tabIndex}
          aria-label="Remove job ${job.id}"
          ?hidden=${this.readOnly}
          @click=${() => this.#remove(index)}
        >
          ${icon("close")}
        </button>
      </div>
    </div>`;
  }

  protected override update(changes: PropertyValues): void {
    const count = this.work.form.jobs.length;
    const opened =
      this.hasUpdated && changes.has("work") && changes.get("work").id !== this.work.id;
    if (opened) this.#scroller.scrollTop = this.first = this.current = 0;
    this.first = Math.max(0, Math.min(this.first, count - drawnRows));
    this.current = Math.max(0, Math.min(this.current, count - 1));
    const focused = this.shadowRoot?.activeElement as HTMLElement | null;
    super.update(changes);
    // A jump of the scrollbar can move the focused row in the DOM, which blurs it.
    if (focused?.isConnected && !focused.matches(":focus")) focused.focus({ preventScroll: true });
  }

  /** Scrolls to a job that was selected in a figure. Only the table moves, never the page. */
  protected override updated(): void {
    if (this.highlight.selected === this.#selected) return;
    this.#selected = this.highlight.selected;
    const index = this.work.form.jobs.findIndex((job) => job.id === this.#selected);
    const offset = index - this.#scroller.scrollTop / this.#rowHeight;
    if (index >= 0 && (offset < 0 || offset >= pageRows)) {
      this.#scroller.scrollTop = (index - pageRows / 2) * this.#rowHeight;
    }
  }

  protected override render() {
    const count = this.work.form.jobs.length;
    const near = Array.from({ length: drawnRows }, (_, offset) => this.first + offset);
    const rows = [...new Set([...near, this.current])].filter((index) => index < count);
    rows.sort((a, b) => a - b);
    const problems = this.work.problems.filter(isAboutJob);
    const unlisted = problems.length - shownProblems;
    return html`<div
        role="table"
        tabindex="-1"
        aria-label="Jobs"
        aria-rowcount=${count + 1}
        @scroll=${this.#scrolled}
      >
        <div role="row" class="head" aria-rowindex="1">
          <div role="columnheader">Job</div>
          <div role="columnheader">
            Transport <var>τ<sub>j</sub></var>
          </div>
          <div role="columnheader">
            Weight <var>w<sub>j</sub></var>
          </div>
          <div role="columnheader"><span class="visually-hidden">Remove</span></div>
        </div>
        <div
          role="rowgroup"
          class="body"
          ?hidden=${count === 0}
          .style=${`height: calc(var(--row) * ${count})`}
        >
          ${repeat(
            rows,
            (index) => index,
            (index) => this.#row(index),
          )}
        </div>
      </div>
      ${count === 0 ? html`<p class="muted small">No jobs yet. Add one, paste some or drop a file here.</p>` : nothing}
      <div id="problems" role="alert">
        ${problems.slice(0, shownProblems).map(({ message }) => html`<p class="error">${message}</p>`)}
        ${unlisted > 0 ? html`<p class="error">And ${formatCount(unlisted, "other fault")}.</p>` : nothing}
      </div>`;
  }
}

define("batchyard-jobs", JobTable);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-jobs": JobTable;
  }
}
