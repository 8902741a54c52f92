/** Dragging a bar: where it may be dropped, and where it would land. */

import type { ScheduleDetail } from "../../api/types";
import { isSamePlace, placeOf, type Place } from "../../schedule/moves";
import { nearestOpen, openingsFor, type Openings } from "../../schedule/openings";
import { placeAtTime, type Bar } from "../gantt";
import type { Range } from "../geometry";
import type { Row } from "./rows";

/** A stretch of time in a row. */
export interface Zone {
  row: number;
  span: Range;
}

/** A gap between two bars of a row. */
export interface Slot {
  row: number;
  time: number;
}

export interface Drag {
  /** Where the bar may go. */
  zones: Zone[];
  /** What dropping it at this row and time would do. A row that cannot take it has no slot. */
  drop: (row: number, time: number) => { slot?: Slot; place?: Place };
}

export function dragOf(id: string, schedule: ScheduleDetail, rows: Row[], bars: Bar[][]): Drag {
  const openings = openingsFor(schedule, id);
  const origin = placeOf(schedule.sequences, id);
  const others = bars.map((row) => row.filter((bar) => bar.id !== id));

  function drop(row: number, time: number) {
    const aim = { line: rows[row]?.line ?? 0, index: placeAtTime(others[row] ?? [], time) };
    const open = nearestOpen(openings, aim);
    const slot = open && { row, time: others[row]?.[open.index - 1]?.end ?? 0 };
    if (open && !isSamePlace(open, origin)) return { slot, place: open };
    // It cannot get nearer to its aim. The caller is told the aim, and so can say why.
    return { slot, place: isSamePlace(aim, origin) ? undefined : aim };
  }
  return { zones: zonesOf(openings, rows, others), drop };
}

function zonesOf(openings: Openings, rows: Row[], others: Bar[][]): Zone[] {
  return rows.flatMap(({ line }, row) => {
    const [opening, bars] = [openings.get(line), others[row]];
    if (!opening || !bars) return [];
    const span: Range = [bars[opening.first - 1]?.end ?? 0, bars[opening.last]?.start ?? Infinity];
    return [{ row, span }];
  });
}
