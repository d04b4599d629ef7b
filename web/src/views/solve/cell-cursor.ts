import { type JobField, jobFieldNames } from "#internal";
import { claim, type KeyActions } from "../../ui/index.ts";

const PAGE_ROWS = 8;
const RIGHT_TO_LEFT = /^\P{L}*[\p{Script=Arabic}\p{Script=Hebrew}]/u;

/** A field's column, or the last, which holds the buttons that remove. */
export type Column = JobField | "remove";

export interface Cell {
  row: number;
  column: Column;
}

/** The table as a key finds it. */
export interface Sheet {
  rows: number;
  /** Whether it has too many rows to pass through with Tab. */
  long: boolean;
  /** Whether the cell has been typed in since it took the focus. */
  typing: boolean;
  /** Opens a blank row at the end, if the table may grow. */
  grow(): void;
}

/** Whether an arrow key has no text left to move through, or finds it all selected. */
function atEdge(control: EventTarget | null, side: "left" | "right"): boolean {
  if (!(control instanceof HTMLInputElement)) return true;
  const { selectionStart: start, selectionEnd: end, value } = control;
  if (start !== end) return start === 0 && end === value.length;
  const forwards = (side === "right") !== RIGHT_TO_LEFT.test(value);
  return start === (forwards ? value.length : 0);
}

/** Moves among the cells of the job table as the keys of a spreadsheet do. */
export class CellCursor {
  /** The leftmost column of the present run of Tabs, and whether the last one went on to another row. */
  #run: { column: Column; wrapped: boolean } | undefined;
  #typedRow: number | undefined;

  constructor(private readonly focus: (cell: Cell) => void) {}

  endRun(): void {
    this.#run = this.#typedRow = undefined;
  }

  typedIn(row: number): void {
    this.#typedRow = row;
    if (this.#run) this.#run.wrapped = false;
  }

  press(event: KeyboardEvent, cell: Cell, sheet: Sheet): void {
    const { row, column } = cell;
    const down = (by: number) => this.#jump({ row: row + by, column });
    const sideways = (side: "left" | "right", to: Column | undefined) =>
      to && atEdge(event.target, side) && this.#jump({ row, column: to });
    const columns: Column[] = [...jobFieldNames, "remove"];
    const [left, right] = [-1, 1].map(
      (by): Column | undefined => columns[columns.indexOf(column) + by],
    );
    claim(event, {
      ArrowUp: down(-1),
      ArrowDown: down(1),
      ArrowLeft: sideways("left", left),
      // Someone who types "4 → 5 → Enter" must not find the Enter on the button that removes.
      ArrowRight: sideways("right", right === "remove" && sheet.typing ? undefined : right),
      PageUp: down(-PAGE_ROWS),
      PageDown: down(PAGE_ROWS),
      "Ctrl+Home": down(-Infinity),
      "Ctrl+End": down(Infinity),
      "Ctrl+ArrowUp": down(-Infinity),
      "Ctrl+ArrowDown": down(Infinity),
      ...(event.target instanceof HTMLInputElement && this.#entryKeys(event.target, cell, sheet)),
    });
  }

  #jump(to: Cell): () => void {
    return () => {
      this.endRun();
      this.focus(to);
    };
  }

  /** The column to which Enter returns. An id that Tab only wraps into does not count. */
  #leftmost({ column }: Cell): Column {
    if (this.#run?.wrapped) return this.#run.column;
    return jobFieldNames.find((name) => name === column || name === this.#run?.column) ?? column;
  }

  #entryKeys(input: HTMLInputElement, cell: Cell, sheet: Sheet): KeyActions {
    const column = this.#leftmost(cell);
    // A Tab too many has already gone down a row, and Enter must not skip it.
    const row = cell.row + (this.#run?.wrapped ? 0 : 1);
    return {
      Tab: this.#tab(cell, 1, sheet),
      "Shift+Tab": this.#tab(cell, -1, sheet),
      Enter: () => {
        if (row === sheet.rows) sheet.grow();
        this.#jump({ row, column })();
      },
      "Shift+Enter": this.#jump({ row: cell.row - 1, column }),
      F2: () => input.setSelectionRange(input.value.length, input.value.length),
    };
  }

  /** The move to the next field. There is none at either end, where Tab leaves the table. */
  #tab(from: Cell, by: 1 | -1, sheet: Sheet): (() => void) | undefined {
    const width = jobFieldNames.length;
    const place = from.row * width + jobFieldNames.indexOf(from.column as JobField) + by;
    const row = Math.floor(place / width);
    // Whoever only passes through a long table is let out after one row.
    const passing = sheet.long && row !== from.row && this.#typedRow !== from.row;
    if (row < 0 || row >= sheet.rows || passing) return undefined;
    return () => {
      const column = this.#leftmost(from);
      this.#run = row < from.row ? undefined : { column, wrapped: row > from.row };
      this.focus({ row, column: jobFieldNames[place % width] });
    };
  }
}

/** The click that enters a cell selects its text, so that typing replaces it. The next sets the caret. */
export function selectOnFirstClick(table: HTMLElement): void {
  let focusedBefore: Element | null | undefined;
  table.addEventListener("pointerdown", () => (focusedBefore = table.shadowRoot?.activeElement));
  table.addEventListener("click", (click) => {
    const [input] = click.composedPath();
    const entered = input instanceof HTMLInputElement && input !== focusedBefore;
    if (entered && input.selectionStart === input.selectionEnd) input.select();
  });
}
