/** What a calendar adds to the Gantt chart: dates on the axis, and a line at each pause. */

import type { LayoutAxis, Shape } from "plotly.js";
import type { WorkingPeriod } from "../../api/types";
import { formatClock, formatDay, formatDayOfYear } from "../../lib/time";
import type { Range } from "../geometry";
import type { Theme } from "../theme";
import { DAY, dateTicks, pausesOf } from "./dateAxis";

const TICK_GAP = 84; // pixels
const MIN_PAUSE_GAP = 12; // pixels; closer lines would hide the bars
const MANY_DAYS = 180 * DAY;

export function dateLabels(
  periods: WorkingPeriod[],
  range: Range,
  pixelsPerUnit: number,
): Partial<LayoutAxis> | undefined {
  const ticks = dateTicks(periods, range, TICK_GAP / pixelsPerUnit);
  const [first, last] = [ticks[0], ticks.at(-1)];
  if (!first || !last) return undefined;
  const day = last.moment - first.moment > MANY_DAYS ? formatDayOfYear : formatDay;
  return {
    title: { text: "" },
    tickangle: 0,
    tickvals: ticks.map(({ time }) => time),
    ticktext: ticks.map(({ moment }, index) => {
      const before = ticks[index - 1];
      const sameDay = before && day(before.moment) === day(moment);
      return sameDay ? formatClock(moment) : `${formatClock(moment)}<br>${day(moment)}`;
    }),
  };
}

export function pauseLines(
  periods: WorkingPeriod[],
  [from, to]: Range,
  pixelsPerUnit: number,
  theme: Theme,
): Partial<Shape>[] {
  const room = ((to - from) * pixelsPerUnit) / MIN_PAUSE_GAP;
  const all = pausesOf(periods).filter(({ time }) => time > from && time < to);
  const shown = all.length <= room ? all : all.filter(({ long }) => long);
  if (shown.length > room) return [];
  return [...Map.groupBy(shown, ({ long }) => long)].map(([long, pauses]) => ({
    type: "path",
    name: long ? "nights" : "breaks",
    path: pauses.map(({ time }) => `M${((time - from) / (to - from)).toFixed(5)},0V1`).join(""),
    xref: "paper",
    yref: "paper",
    layer: "below",
    line: { color: theme.muted, width: 1, dash: long ? "solid" : "dot" },
  }));
}
