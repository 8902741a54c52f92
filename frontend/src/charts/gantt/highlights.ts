/** How entries of `sequences` stand out in a Gantt chart. Each kind has a shape, not only a colour. */

import type { Pixel, Size } from "../geometry";

export const HIGHLIGHTS = { moved: "Moved", new: "New", frozen: "Frozen", pinned: "Pinned" };

export type Highlight = keyof typeof HIGHLIGHTS;
export type Highlights = Partial<Record<Highlight, ReadonlySet<string>>>;

const KINDS = Object.keys(HIGHLIGHTS) as Highlight[];
const HATCH_GAP = 7; // pixels

export const highlightsOf = (id: string, highlights: Highlights = {}) =>
  KINDS.filter((kind) => highlights[kind]?.has(id));

export const highlightsInUse = (highlights: Highlights = {}) =>
  KINDS.filter((kind) => highlights[kind]?.size);

/** Diagonal lines that fill a box from its top left corner. They go on from one box to the next. */
export function hatching({ x, y, width, height }: Pixel & Size): [Pixel, Pixel][] {
  const lines: [Pixel, Pixel][] = [];
  const right = x + width;
  // Each line falls to the left from the point `top` on the box's upper edge, or beyond its end.
  for (let top = Math.ceil(x / HATCH_GAP) * HATCH_GAP; top < right + height; top += HATCH_GAP) {
    const at = (across: number) => ({ x: across, y: y + top - across });
    lines.push([at(Math.min(top, right)), at(Math.max(top - height, x))]);
  }
  return lines;
}

/** A map pin whose tip is at `tip`, as a polygon. */
export const pinOutline = (tip: Pixel): Pixel[] =>
  PIN.map(([across, down]) => ({ x: tip.x + across, y: tip.y + down }));

const PIN: [number, number][] = [
  [0, 0],
  [-1, -6],
  [-5, -6],
  [-3, -9],
  [-3, -13],
  [-4, -15],
  [4, -15],
  [3, -13],
  [3, -9],
  [5, -6],
  [1, -6],
];
