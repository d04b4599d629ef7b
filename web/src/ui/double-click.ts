/**
 * For a button that the first click of a double click may put under the pointer: it lets the
 * second click pass. Whoever keeps on clicking means it, and is heard again.
 */
export const unlessDoubled =
  (act: () => void) =>
  (click: MouseEvent): void => {
    if (click.detail !== 2) act();
  };
