/** Going from bar to bar with the arrow keys. */

import type { Bar } from "../gantt";

export type Direction = "earlier" | "later" | "up" | "down";

type Placed = Pick<Bar, "row" | "start" | "end">;

/** Up and down lead to the nearest bar in time, in the next row that has any. */
export function barBeside<Item extends Placed>(
  rows: Item[][],
  bar: Item,
  direction: Direction,
): Item | undefined {
  if (direction === "earlier" || direction === "later") {
    const own = rows[bar.row] ?? [];
    return own[own.indexOf(bar) + (direction === "later" ? 1 : -1)];
  }
  const ahead =
    direction === "down" ? rows.slice(bar.row + 1) : rows.slice(0, bar.row).toReversed();
  const middle = (bar.start + bar.end) / 2;
  const gap = ({ start, end }: Item) => Math.max(0, start - middle, middle - end);
  return ahead.find(({ length }) => length > 0)?.toSorted((a, b) => gap(a) - gap(b))[0];
}
