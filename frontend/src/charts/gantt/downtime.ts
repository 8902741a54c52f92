/** Work on a machine that is sometimes down. Its `downtime` is in order, and never overlaps. */

import type { Range } from "../geometry";

/** The stretches from `start` to `end` in which the machine works. */
export function workingStretches([start, end]: Range, downtime: Range[]): Range[] {
  const stretches: Range[] = [];
  let from = start;
  for (let at = countEndedBy(start, downtime); at < downtime.length; at++) {
    const [down, up] = downtime[at] as Range;
    if (down >= end) break;
    if (down > from) stretches.push([from, down]);
    from = up;
  }
  return from < end || start === end ? [...stretches, [from, end]] : stretches;
}

/** The latest moment at which `work` can begin, to be done at `end`. */
export function latestStart(end: number, work: number, downtime: Range[]): number {
  let start = end - work;
  for (let at = countEndedBy(end, downtime) - 1; at >= 0; at--) {
    const [down, up] = downtime[at] as Range;
    if (up <= start) break;
    start -= up - down;
  }
  return start;
}

function countEndedBy(time: number, downtime: Range[]): number {
  let [low, high] = [0, downtime.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((downtime[middle] as Range)[1] <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}
