/** Where markers and their labels go, in pixels from the plot area's top left corner. */

import type { Pixel, Size } from "../geometry";

const MARKER = 16; // the square that a marker keeps to itself
const EDGE = 10;
const LABEL_HEIGHT = 18;
const LINE_STEP = 6;
const GAP = 9; // between a marker's centre and a label beside it

/** Steps from a marker to the places that its label may take: nearest first, and right before left. */
const STEPS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6];
const PLACES = STEPS.flatMap((y) => STEPS.map((x) => ({ x, y }))).toSorted(
  (a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y),
);

/** A rectangle around its centre. */
export type Box = Pixel & Size;

export interface Pin extends Pixel {
  /** For a marker that is held at the edge: degrees clockwise from up to where it really lies. */
  bearing?: number;
}

export function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2
  );
}

const square = ({ x, y }: Pixel, side: number): Box => ({ x, y, width: side, height: side });
const clamp = (value: number, length: number) => Math.min(Math.max(value, EDGE), length - EDGE);

function inside(box: Box, area: Size): boolean {
  return (
    Math.abs(box.x - area.width / 2) <= (area.width - box.width) / 2 &&
    Math.abs(box.y - area.height / 2) <= (area.height - box.height) / 2
  );
}

/** Hold a marker that lies outside the area at its edge, clear of the markers in `others`. */
export function pin(marker: Pixel, others: Pixel[], area: Size): Pin {
  if (inside(square(marker, 0), area)) return marker;
  const at = { x: clamp(marker.x, area.width), y: clamp(marker.y, area.height) };
  const [along, length] =
    at.x === marker.x ? (["x", area.width] as const) : (["y", area.height] as const);
  const step = at[along] < length / 2 ? MARKER : -MARKER;
  const bearing =
    (Math.atan2(Math.sign(marker.x - at.x), Math.sign(at.y - marker.y)) * 180) / Math.PI;
  while (others.some((other) => overlap(square(at, MARKER), square(other, MARKER))))
    at[along] += step;
  return { ...at, bearing };
}

/** A marker that would cover one of the front's `dots` is drawn as an outline around it. */
export function lookOf(marker: Pin, dots: Pixel[], shape = "diamond") {
  if (marker.bearing !== undefined) return { symbol: "arrow", size: 12, outline: 0 };
  return dots.some((dot) => overlap(square(marker, MARKER), square(dot, 0)))
    ? { symbol: `${shape}-open`, size: 17, outline: 1.5 }
    : { symbol: shape, size: 12, outline: 0 };
}

/** What is on the chart already. `lines` are points on those from markers to their labels. */
export type Taken = { labels: Box[] } & Record<"lines" | "markers" | "dots", Pixel[]>;

/** Points along the line from a marker to its label. */
export function lineBetween(from: Pixel, to: Pixel): Pixel[] {
  const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / LINE_STEP);
  return Array.from({ length: steps }, (_, step) => ({
    x: from.x + ((to.x - from.x) * step) / steps,
    y: from.y + ((to.y - from.y) * step) / steps,
  }));
}

const covers = (box: Box, points: Pixel[], side = 0) =>
  points.some((point) => overlap(box, square(point, side)));

/**
 * The nearest place for a marker's label that covers no label and no marker. If it can, no line
 * strikes a label through, and it covers no dot.
 */
export function placeLabel(marker: Pixel, width: number, area: Size, taken: Taken): Box {
  const solid = [...taken.labels, ...taken.markers.map((other) => square(other, MARKER))];
  const strikes = (line: Pixel[]) => taken.labels.some((label) => covers(label, line));
  const cost = (box: Box) =>
    (inside(box, area) ? 0 : 100) +
    10 * solid.filter((other) => overlap(box, other)).length +
    (covers(box, taken.lines) || strikes(lineBetween(marker, box)) ? 2 : 0) +
    (covers(box, taken.dots, MARKER / 2) ? 1 : 0);
  const places = PLACES.map(({ x, y }) => {
    const box = {
      x: marker.x + offset(x, width),
      y: marker.y + offset(y, LABEL_HEIGHT),
      width,
      height: LABEL_HEIGHT,
    };
    return { box, cost: cost(box) };
  });
  return places.reduce((best, place) => (place.cost < best.cost ? place : best)).box;
}

function offset(steps: number, length: number): number {
  return Math.sign(steps) * (GAP + length / 2 + (Math.abs(steps) - 1) * LABEL_HEIGHT);
}
