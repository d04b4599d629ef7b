const LINES_A_PIECE = 1024;

/** `join`, a piece at a time, so that a million lines are never all held as strings of their own. */
export function joined<Item>(
  items: Iterable<Item>,
  lineOf: (item: Item) => string,
  separator: string,
): string {
  const pieces: string[] = [];
  let lines: string[] = [];
  for (const item of items) {
    if (lines.length === LINES_A_PIECE) {
      pieces.push(lines.join(separator));
      lines = [];
    }
    lines.push(lineOf(item));
  }
  return [...pieces, lines.join(separator)].reduce((text, piece) => text + separator + piece);
}
