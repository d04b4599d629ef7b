import { css, html, nothing, type ReactiveController, type ReactiveElement } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { clamp, span } from "./arithmetic.ts";
import { MOST_PRINTED, Printing, unprintedNote } from "./printing.ts";

/** The host sets `--row`, the height of every row, and `--rows`, how many fit in the box. */
export const longTableStyles = css`
  .scroller {
    /* Never taller than the screen, so that its heading and its total can be seen together. */
    max-height: min(var(--row) * var(--rows), 90vh);
    overflow: auto;
    overflow-anchor: none;
    scroll-padding-top: var(--row);
    outline-offset: -2px;
  }
  table {
    border-collapse: separate;
    border-spacing: 0;
  }
  tr {
    height: var(--row);
  }
  th,
  td {
    padding-block: 0;
    line-height: 1;
  }
  thead,
  tfoot {
    position: sticky;
    z-index: 1;
    background: var(--by-surface);
  }
  thead {
    top: 0;
  }
  tfoot {
    bottom: 0;
  }
  @media print {
    .scroller {
      max-height: none;
      overflow: visible;
    }
    thead,
    tfoot {
      position: static;
    }
    /* A total on every sheet would be read as that sheet's. */
    tfoot {
      display: table-row-group;
      break-before: avoid;
      break-inside: avoid;
    }
    tr[aria-hidden] {
      display: none;
    }
  }
`;

export interface LongTableContent {
  name: string;
  /** Which keys work. Given this, the box is a stop for Tab and scrolls by keys. */
  keysHint?: string;
  /** The cells of the heading. */
  head: unknown;
  count: number;
  /** How many rows to draw: those in view, and some on either side. */
  drawn: number;
  /** Whether paper gets every row. Not for rows of fields, which Firefox would print empty. */
  printed?: boolean;
  /** A row that is drawn wherever the box is, so that scrolling never takes its focus. */
  kept?: number;
  /** A `<tr>`, to which `rowIndex` is its `aria-rowindex`. */
  row(index: number, rowIndex: number): unknown;
  /** The cells of each row that stays at the bottom. */
  foot?: readonly unknown[];
}

const spacer = (rows: number) =>
  rows > 0
    ? html`<tr aria-hidden="true" .style=${`height: calc(var(--row) * ${rows})`}>
        <td></td>
      </tr>`
    : nothing;

/**
 * A table in a scrolling box that draws only the rows in view, so that its length does not matter.
 * On paper it can have every row, under a heading that each sheet repeats.
 */
export class LongTable implements ReactiveController {
  readonly #box = createRef<HTMLElement>();
  readonly #body = createRef<HTMLElement>();
  readonly #printing: Printing;
  #count = 0;
  /** The first row in view. */
  #top = 0;
  #inView: [first: number, last: number] | undefined;
  #focused: Element | null | undefined;
  /** Other rows come into view, with no scrolling, when they change height or the host is put back. */
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(this.#findTop));

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
    this.#printing = new Printing(host);
  }

  hostConnected(): void {
    this.#resizes.observe(this.host);
  }

  hostDisconnected(): void {
    this.#resizes.disconnect();
  }

  hostUpdate(): void {
    this.#focused = this.host.shadowRoot?.activeElement;
  }

  /** A jump of the scrollbar can move the focused row in the DOM, which blurs it. */
  hostUpdated(): void {
    const focused = this.#focused;
    if (focused instanceof HTMLElement && focused !== this.host.shadowRoot?.activeElement)
      focused.focus({ preventScroll: true });
  }

  render(content: LongTableContent): unknown {
    const { name, keysHint, head, count, drawn, printed, kept, row, foot = [] } = content;
    this.#count = count;
    const printing = printed && this.#printing.active;
    const first = printing ? 0 : clamp(this.#top - Math.floor(drawn / 4), 0, count - drawn);
    const end = printing ? Math.min(count, MOST_PRINTED) : first + drawn;
    const rows = [...new Set([...span(first, end - 1), (printing ? first : kept) ?? first])]
      .filter((index) => index < count)
      .sort((a, b) => a - b);
    const afterGap = (index: number, place: number) =>
      html`${spacer(index - (rows[place - 1] ?? -1) - 1)}${row(index, index + 2)}`;
    const table = html`<div
      ${ref(this.#box)}
      class="scroller"
      ?data-scrolls=${keysHint !== undefined}
      tabindex=${keysHint ? 0 : -1}
      role="group"
      aria-label=${keysHint ?? nothing}
      @scroll=${this.#findTop}
    >
      <table aria-label=${name} aria-rowcount=${1 + count + foot.length}>
        <thead>
          <tr aria-rowindex="1">
            ${head}
          </tr>
        </thead>
        <tbody ${ref(this.#body)}>
          ${repeat(rows, (index) => index, afterGap)}${spacer(count - (rows.at(-1) ?? -1) - 1)}
        </tbody>
        <tfoot>
          ${foot.map(
            (cells, index) =>
              html`<tr aria-rowindex=${count + 2 + index}>
                ${cells}
              </tr>`,
          )}
        </tfoot>
      </table>
    </div>`;
    return html`${printing ? unprintedNote(count) : nothing}${table}`;
  }

  /** The rows that can be read, or nothing if that is all of them. */
  get inView(): readonly [first: number, last: number] | undefined {
    return this.#inView;
  }

  canTurn(by: 1 | -1): boolean {
    const box = this.#box.value;
    if (!box) return false;
    return (by > 0 ? box.scrollHeight - box.clientHeight - box.scrollTop : box.scrollTop) > 1;
  }

  /** Scrolls by as many whole rows as are in view. */
  turn(by: 1 | -1): void {
    const rows = Math.max(1, Math.floor(this.#room / this.#rowHeight + 0.1));
    this.#box.value?.scrollBy(0, by * rows * this.#rowHeight);
    this.#findTop();
  }

  /** Takes the focus when no row is left to have it. */
  focus(): void {
    this.#box.value?.focus();
  }

  /** Brings a row into view, if it is not. Only the box moves, never the page. */
  scrollToRow(index: number, where: "nearest" | "middle" = "nearest"): void {
    const box = this.#box.value;
    if (!box) return;
    const atTop = index * this.#rowHeight;
    const atBottom = atTop + this.#rowHeight - this.#room;
    const nearest = clamp(box.scrollTop, atBottom, atTop);
    if (nearest === box.scrollTop) return;
    box.scrollTop = where === "middle" ? (atTop + atBottom) / 2 : nearest;
    this.#findTop();
  }

  /** The height between the heading and the foot. */
  get #room(): number {
    const [box, body] = [this.#box.value, this.#body.value];
    return box && body ? box.clientHeight - (box.scrollHeight - body.offsetHeight) : 0;
  }

  /** From all the rows, since one row's rounding would add up over thousands. */
  get #rowHeight(): number {
    return (this.#body.value?.offsetHeight ?? 0) / this.#count;
  }

  readonly #findTop = (): void => {
    const scrolled = this.#box.value?.scrollTop;
    const top = scrolled ? Math.floor(scrolled / this.#rowHeight) : 0;
    const edge = (pixels: number) => Math.round(((scrolled ?? 0) + pixels) / this.#rowHeight);
    const inView: [number, number] | undefined =
      this.canTurn(1) || this.canTurn(-1) ? [edge(0), edge(this.#room) - 1] : undefined;
    if (top === this.#top && String(inView) === String(this.#inView)) return;
    [this.#top, this.#inView] = [top, inView];
    this.host.requestUpdate();
  };
}
