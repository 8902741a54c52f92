/** Which stretch of time the Gantt chart shows. Undefined stands for the whole, from 0 to `end`. */

import type { Range } from "../charts/geometry";

const ROOM = 0.1; // on either side of what is shown, as a share of its length

/** This much time from `start` on, shifted to lie within the whole. */
export function zoomFrom(start: number, length: number, end: number): Range | undefined {
  if (length >= end || length <= 0) return undefined;
  const from = Math.min(Math.max(0, start), end - length);
  return [from, from + length];
}

/** With `span` in its middle, and no shorter than `least`. */
export function zoomAround([from, to]: Range, end: number, least = 0): Range | undefined {
  const length = Math.max((1 + 2 * ROOM) * (to - from), least);
  return zoomFrom((from + to - length) / 2, length, end);
}

/** `zoom` itself if it has `span` in view. Otherwise it is moved there, and widened if need be. */
export function zoomShowing(span: Range, zoom: Range | undefined, end: number): Range | undefined {
  if (!zoom || (zoom[0] <= span[0] && span[1] <= zoom[1])) return zoom;
  return zoomAround(span, end, zoom[1] - zoom[0]);
}
