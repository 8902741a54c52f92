/**
 * The Gantt chart's bars and shading. All boxes of one colour are one SVG path: a bar trace would
 * make an element of each, which takes seconds for 10,000 operations.
 */

import type { Shape } from "plotly.js";
import { HALF_BAR, type Bar } from "../gantt";
import { plotArea, shareOf, type Pixel, type Range } from "../geometry";
import type { Theme } from "../theme";
import { workingStretches } from "./downtime";
import { hatching, pinOutline, type Highlight, type Highlights } from "./highlights";
import { centresOf } from "./rows";
import { boxOf, depthOf, rowHeight, type View } from "./view";

const LATE_MARK = 10; // pixels
const MIN_OUTLINED = 4; // pixels; around thinner bars an outline would hide the colour
const HALF_PAUSED_BAR = HALF_BAR / 5;
const CLEAR = "#00000000";
const HATCH = { color: "#14202e59", width: 1 }; // bars are pale in either theme
const PIN_DEPTH = 9; // pixels from a bar's top to the pin's tip, and at most from its left

type Line = Shape["line"];

/** `bars` are those in view. */
export function ganttShapes(
  bars: Bar[],
  view: View,
  theme: Theme,
  highlights: Highlights | undefined,
): Partial<Shape>[] {
  const { rows, top, range, frame } = view;
  const [from, to] = range;
  const pixelsPerUnit = plotArea(frame).width / (to - from);
  const totalWidth = bars.reduce((sum, bar) => sum + pixelsOf([bar.start, bar.end], view), 0);
  const isOutlined = totalWidth / bars.length >= MIN_OUTLINED;

  // In shares of the plot area: Plotly misreads the exponents of very small or large times.
  const x = (time: number) => Math.min(1, Math.max(0, shareOf(time, range))).toFixed(5);
  const y = (row: number) => (1 - depthOf(row, view)).toFixed(5);
  const box = ([start, end]: Range, row: number, half: number) =>
    `M${x(start)},${y(row - half)}H${x(end)}V${y(row + half)}H${x(start)}Z`;
  const outline = { color: theme.surface, width: isOutlined ? 1 : 0 };
  const shape = (name: string, fillcolor: string, paths: string[], line: Line = outline) =>
    ({
      type: "path",
      name,
      path: paths.join(""),
      xref: "paper",
      yref: "paper",
      layer: "below",
      fillcolor,
      fillrule: "nonzero", // or marks that overlap would cancel out
      line,
    }) as Partial<Shape>; // the types lack fillrule
  const noLine = { ...outline, width: 0 };
  const stretches = (span: Range, row: number) =>
    workingStretches(span, rows[row - top]?.downtime ?? []);

  const downtime = rows.flatMap((row, at) =>
    row.downtime
      .filter(([down, up]) => up > from && down < to)
      .map((period) => box(period, top + at, 0.5)),
  );
  const borders = centresOf(rows)
    .flatMap(({ first, last }) => [first, last + 1])
    .filter((at) => at > 0 && at < rows.length)
    .map((at) => `M${-frame.margin.l / plotArea(frame).width},${y(top + at - 0.5)}H1`);

  // Work that pauses is drawn in pieces, on a thread of its colour.
  const work = [...Map.groupBy(bars, ({ colour }) => colour)].flatMap(([colour, group]) => {
    const [pieces, threads]: [string[], string[]] = [[], []];
    for (const { start, end, row } of group) {
      const worked = stretches([start, end], row);
      for (const stretch of worked) pieces.push(box(stretch, row, HALF_BAR));
      if (worked.length > 1) threads.push(box([start, end], row, HALF_PAUSED_BAR));
    }
    return [shape("work", colour, pieces), shape("paused", colour, threads, noLine)];
  });
  const setups = bars
    .filter(({ setup }) => setup > 0)
    .flatMap(({ setupStart, start, row }) =>
      stretches([setupStart, start], row).map((stretch) => box(stretch, row, HALF_BAR / 2)),
    );

  const marked = (kind: Highlight) => bars.filter(({ id }) => highlights?.[kind]?.has(id));
  const outlines = (kind: Highlight) =>
    marked(kind).map(({ start, end, row }) => box([start, end], row, HALF_BAR));
  const heavy = { color: theme.text, width: isOutlined ? 2 : 0.5 };
  const hatches = marked("frozen")
    .flatMap(({ start, end, row }) =>
      stretches([start, end], row).flatMap(([begins, ends]) =>
        hatching(boxOf({ row, start: begins, end: ends }, view)),
      ),
    )
    .map((line) => pathThrough(line, view));
  const pins = marked("pinned").map((bar) => {
    const at = boxOf(bar, view);
    const tip = { x: at.x + Math.min(at.width / 2, PIN_DEPTH), y: at.y + PIN_DEPTH };
    return `${pathThrough(pinOutline(tip), view)}Z`;
  });

  const [across, down] = [LATE_MARK / 2 / pixelsPerUnit, LATE_MARK / rowHeight(rows.length)];
  const late = bars
    .filter((bar) => bar.is_last && bar.outcome?.tardiness && bar.end <= to)
    .map(({ start, end, row }) => {
      const [middle, tip] = [(Math.max(start, from) + end) / 2, row + HALF_BAR - down / 3];
      return `M${x(middle)},${y(tip)}L${x(middle + across)},${y(tip + down)}H${x(middle - across)}Z`;
    });

  return [
    shape("downtime", theme.line, downtime, noLine),
    shape("centres", CLEAR, [...new Set(borders)], { color: theme.line, width: 1 }),
    ...work,
    shape("setups", theme.setup, setups),
    shape("frozen", CLEAR, hatches, HATCH),
    shape("moved", CLEAR, outlines("moved"), heavy),
    shape("new", CLEAR, outlines("new"), { ...heavy, dash: "dot" }),
    shape("pinned", theme.text, pins, { ...outline, width: 1 }),
    shape("late", theme.late, late),
  ].filter(({ path }) => path);
}

/** A path through pixels of the chart, in shares of the plot area. */
function pathThrough(points: Pixel[], { frame }: View): string {
  const { width, height } = plotArea(frame);
  const shares = ({ x, y }: Pixel) =>
    [(x - frame.margin.l) / width, 1 - (y - frame.margin.t) / height].map((share) =>
      share.toFixed(5),
    );
  return `M${points.map(shares).join("L")}`;
}

/** How wide a stretch of time is drawn, as far as it is in view. */
export function pixelsOf([start, end]: Range, { range: [from, to], frame }: View): number {
  return ((Math.min(end, to) - Math.max(start, from)) / (to - from)) * plotArea(frame).width;
}
