// The package's CSV writer runs in the worker, and would bring its parser into the page a second time.

/** Words, and whole numbers that a spreadsheet shows as they are written. */
const UNCHANGED = /^(?!(true|false)$)(\p{L}|$|[1-9]\d{0,10}$)/iu;

/** Marks text with a leading apostrophe, as spreadsheets do, wherever they might run or change it. */
const marked = (text: string) => (UNCHANGED.test(text) ? text : `'${text}`);

interface KeyRow {
  /** What the user gave, which must stay text. */
  labels: string[];
  /** Our own words, which are never a formula. */
  answers: string[];
}

/** CSV that Excel opens as it is. Where decimals have a comma, it expects semicolons between cells. */
export function keyCsv(headings: string[], rows: KeyRow[], decimalComma: boolean): string {
  const quoted = (cell: string) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const lines = [
    headings,
    ...rows.map(({ labels, answers }) => [...labels.map(marked), ...answers]),
  ];
  return `\ufeff${lines.map((cells) => `${cells.map(quoted).join(decimalComma ? ";" : ",")}\r\n`).join("")}`;
}
