import type { Drop } from "../common/drop.ts";

/** How far outside the trays a drop still counts, in pixels. */
const REACH = 14;

const contains = (box: DOMRect, x: number, y: number, reach = 0) =>
  x >= box.left - reach &&
  x <= box.right + reach &&
  y >= box.top - reach &&
  y <= box.bottom + reach;

/** The element nearest to a point. Being on the same line counts for much more than being close. */
function nearest(elements: Iterable<HTMLElement> | ArrayLike<HTMLElement>, x: number, y: number) {
  const scored = Array.from(elements, (element) => {
    const box = element.getBoundingClientRect();
    const across = Math.max(box.left - x, 0, x - box.right);
    const down = Math.max(box.top - y, 0, y - box.bottom);
    return { element, box, distance: across + 1000 * down };
  });
  return scored.sort((a, b) => a.distance - b.distance).at(0);
}

const line = (x: number, { top, height }: DOMRect) => new DOMRect(x - 1, top, 2, height);

/** What dropping a job at a point of the board would do. */
export function boardDrop(board: ParentNode, job: string, x: number, y: number): Drop | undefined {
  const all = (selector: string, root = board) => root.querySelectorAll<HTMLElement>(selector);

  const vehicle = nearest(all("button[data-vehicle]"), x, y);
  if (vehicle && contains(vehicle.box, x, y, 3)) {
    return {
      move: { kind: "carry", job, vehicle: Number(vehicle.element.dataset.vehicle) },
      mark: vehicle.box,
    };
  }

  const trays = board.querySelector(".trays")?.getBoundingClientRect();
  const tray = nearest(all("[data-batch]"), x, y);
  if (!trays || !tray || !contains(trays, x, y, REACH)) return undefined;
  const batch = Number(tray.element.dataset.batch) - 1;
  if (x < tray.box.left || x > tray.box.right) {
    const after = x > tray.box.right;
    const mark = line(after ? tray.box.right + 6 : tray.box.left - 6, tray.box);
    return { move: { kind: "alone", job, gap: batch + Number(after) }, mark };
  }

  const crate = nearest(all("[data-slot]", tray.element), x, y);
  if (!crate) return undefined;
  const after = x > crate.box.left + crate.box.width / 2;
  const slot = Number(crate.element.dataset.slot) + Number(after);
  const mark = line(after ? crate.box.right + 2 : crate.box.left - 2, crate.box);
  return { move: { kind: "join", job, batch, slot }, mark };
}
