import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { type JobField, jobFieldNames, jobFields, parseField } from "#internal";
import { type Highlight, JobPointer } from "../../figures/index.ts";
import { addJobs, fillDown, removeJob } from "../../state/job-edits.ts";
import type { Work } from "../../state/work.ts";
import type { Workspace } from "../../state/workspace.ts";
import { fieldLabel, messageOf, t } from "../../text/index.ts";
import {
  claim,
  clamp,
  colourIndex,
  define,
  iconButton,
  type KeyActions,
  LongTable,
  longTableStyles,
  shared,
  textInput,
} from "../../ui/index.ts";
import { jobTableStyles } from "./job-table-styles.ts";
import { isAboutJob } from "./plant-form.ts";

const DRAWN_ROWS = 18;
const PAGE_ROWS = 8;
const SHOWN_PROBLEMS = 3;

/** A field's column, or the last, which holds the buttons. */
type Column = JobField | "remove";

function heading(field: JobField): TemplateResult {
  if (field === "id") return html`<th scope="col">${t("Job")}</th>`;
  const row = jobFields[field];
  return html`<th scope="col" class=${row.kind}><div>${fieldLabel(row)}</div></th>`;
}

/** The cells of a pasted column that suits this field, or nothing if the text is something else. */
function pastedColumn(text: string, field: JobField): string[] | undefined {
  const cells = text.trimEnd().split(/\r\n?|\n/);
  const suits = (cell: string) =>
    field === "id" ? /^[^\s,;]+$/.test(cell) : !cell.includes("\t") && parseField(field, cell).ok;
  return cells.length > 1 && cells.every(suits) ? cells : undefined;
}

/** The editable table of jobs. */
export class JobTable extends LitElement {
  static override styles = [shared, longTableStyles, jobTableStyles];

  @property({ attribute: false }) workspace!: Workspace;
  @property({ attribute: false }) highlight!: Highlight;
  @property({ attribute: false }) work!: Work;
  @property({ attribute: false }) readOnly = false;
  /** The row that last had the focus. */
  @state() private current = 0;
  readonly #table = new LongTable(this);
  #selected: string | null = null;

  constructor() {
    super();
    new JobPointer(this, () => this.highlight);
  }

  async addJob(field: JobField = "transportTime"): Promise<void> {
    this.workspace.edit(addJobs(this.workspace.work.form, 1));
    await this.#focusCell(Infinity, field);
  }

  async #focusCell(index: number, column: Column): Promise<void> {
    this.work = this.workspace.work;
    this.current = clamp(index, 0, this.work.form.jobs.length - 1);
    await this.updateComplete;
    const cell = `[data-index="${this.current}"] [data-column="${column}"]`;
    const control = this.renderRoot.querySelector<HTMLElement>(`${cell} :is(input, button)`);
    (control ?? this.#table).focus();
    if (control instanceof HTMLInputElement) control.select();
  }

  #type(index: number, field: JobField, text: string): void {
    const form = fillDown(this.workspace.work.form, index, field, [text]);
    this.workspace.edit(form, `${field} ${index}`);
  }

  #paste(index: number, field: JobField, event: ClipboardEvent): void {
    const cells = pastedColumn(event.clipboardData?.getData("text/plain") ?? "", field);
    if (!cells || this.readOnly) return;
    event.preventDefault();
    this.workspace.edit(fillDown(this.workspace.work.form, index, field, cells));
  }

  #keys(index: number, column: Column): KeyActions {
    const move = (by: number) => () => this.#focusCell(index + by, column);
    const grows = index === this.work.form.jobs.length - 1 && !this.readOnly;
    return {
      ArrowUp: move(-1),
      ArrowDown: move(1),
      PageUp: move(-PAGE_ROWS),
      PageDown: move(PAGE_ROWS),
      "Ctrl+Home": move(-Infinity),
      "Ctrl+End": move(Infinity),
      ...(column !== "remove" && {
        Enter: grows ? () => this.addJob(column) : move(1),
        "Shift+Enter": move(-1),
      }),
    };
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

  /** Tab leaves a long table after one row, and the arrow keys move within it. */
  #tabIndex(index: number): number {
    return this.work.form.jobs.length <= DRAWN_ROWS || index === this.current ? 0 : -1;
  }

  #fieldCell(index: number, field: JobField): TemplateResult {
    const { form, problems } = this.work;
    const job = form.jobs[index];
    const faulty = problems.some((fault) => fault.position === index + 1 && fault.field === field);
    const { kind, label } = jobFields[field];
    const input = textInput({
      value: String(job[field]),
      change: (text) => this.#type(index, field, text),
      key: field,
      name: t("{field} of job {job}", { field: label, job: field === "id" ? index + 1 : job.id }),
      mode: kind === "text" ? "text" : "decimal",
      readOnly: this.readOnly,
      faultId: faulty && "problems",
      tabIndex: this.#tabIndex(index),
      keys: this.#keys(index, field),
      left: () => this.workspace.endRun(),
    });
    const paste = (event: ClipboardEvent) => this.#paste(index, field, event);
    return html`<td data-column=${field} @paste=${paste}><div>${input}</div></td>`;
  }

  #row(index: number, rowIndex: number): TemplateResult {
    const { id } = this.work.form.jobs[index];
    const label = t("Remove job {job}", { job: id });
    const remove = iconButton({
      icon: "close",
      label,
      tabIndex: this.#tabIndex(index),
      act: () => this.#remove(index),
    });
    return html`<tr
      class=${this.highlight.lit === id ? "lit" : ""}
      aria-rowindex=${rowIndex}
      data-index=${index}
      data-job=${id}
      data-colour=${colourIndex(index)}
      @focusin=${() => this.#entered(index)}
    >
      ${jobFieldNames.map((field) => this.#fieldCell(index, field))}
      <td
        data-column="remove"
        @keydown=${(event: KeyboardEvent) => claim(event, this.#keys(index, "remove"))}
      >
        <div>${this.readOnly ? nothing : remove}</div>
      </td>
    </tr>`;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get("work");
    if (before && before.id !== this.work.id) {
      this.current = 0;
      this.#table.scrollToRow(0);
    }
    this.current = clamp(this.current, 0, this.work.form.jobs.length - 1);
  }

  /** Scrolls to a job that was selected in a figure. */
  protected override updated(): void {
    if (this.highlight.selected === this.#selected) return;
    this.#selected = this.highlight.selected;
    const index = this.work.form.jobs.findIndex((job) => job.id === this.#selected);
    if (index >= 0) this.#table.scrollToRow(index, "middle");
  }

  protected override render(): TemplateResult {
    const count = this.work.form.jobs.length;
    const table = this.#table.render({
      name: t("Jobs"),
      head: html`${jobFieldNames.map(heading)}
        <th scope="col"><span class="visually-hidden">${t("Remove")}</span></th>`,
      count,
      drawn: DRAWN_ROWS,
      kept: this.current,
      row: (index, rowIndex) => this.#row(index, rowIndex),
    });
    const problems = this.work.problems.filter(isAboutJob);
    const errors = problems.slice(0, SHOWN_PROBLEMS).map(messageOf);
    const others = problems.length - errors.length;
    if (others > 0) {
      errors.push(
        t("{others, plural, one {And # other fault.} other {And # other faults.}}", { others }),
      );
    }
    const invitation = t("No jobs yet. Add one, paste some or drop a file here.");
    return html`${table} ${count === 0 ? html`<p class="muted small">${invitation}</p>` : nothing}
      <div id="problems" role="alert">
        ${errors.map((error) => html`<p class="error">${error}</p>`)}
      </div>`;
  }
}

define("batchyard-jobs", JobTable);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-jobs": JobTable;
  }
}
