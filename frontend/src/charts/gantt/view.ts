/** The part of a schedule that a Gantt chart has in view, and where its rows and times lie. */

import { HALF_BAR, type Bar } from "../gantt";
import {
  plotArea,
  shareOf,
  valueAt,
  type Frame,
  type Pixel,
  type Range,
  type Size,
} from "../geometry";
import { rowAxisWidth } from "../theme";
import type { Row } from "./rows";

/** More are scrolled, so that the time axis stays in sight and drawing stays quick. */
export const MOST_ROWS = 30;
const MARGIN = { r: 48, t: 8, b: 52 };
const OVERHANG = 6; // pixels
const MIN_WIDTH_FOR_CENTRES = 640; // pixels; below it their names would leave no room for the bars

export interface View {
  /** The rows in view, the first of which is row `top` of the schedule. */
  rows: Row[];
  top: number;
  range: Range;
  frame: Frame;
  namesCentres: boolean;
}

export const rowHeight = (rows: number) => Math.min(56, Math.max(22, 280 / rows));
export const chartHeight = (rows: number) => rows * rowHeight(rows) + MARGIN.t + MARGIN.b;

export function ganttView(all: Row[], top: number, range: Range, width: number): View {
  const rows = all.slice(top, top + MOST_ROWS);
  const centres = width < MIN_WIDTH_FOR_CENTRES ? [] : all.flatMap(({ centre }) => centre ?? []);
  const namesCentres = centres.length > 0;
  const names = rowAxisWidth(all.map(({ machine }) => machine));
  const margin = { ...MARGIN, l: names + (namesCentres ? rowAxisWidth(centres) : 0) };
  const height = chartHeight(rows.length);
  return { rows, top, range, frame: { width, height, margin }, namesCentres };
}

/** The place of what is drawn over the plot area. It reaches over the last row's late marks. */
export function overlayOf({ frame }: View) {
  const { width, height } = plotArea(frame);
  return { left: frame.margin.l, top: frame.margin.t, width, height: height + OVERHANG };
}

/** How far down the plot area a row's middle lies: 0 at the top, 1 at the bottom. */
export const depthOf = (row: number, { top, rows }: View) => (row - top + 0.5) / rows.length;

/** A bar's top left corner in the chart, and its size, as far as it is in the range of time. */
export function boxOf(bar: Pick<Bar, "row" | "start" | "end">, view: View): Pixel & Size {
  const { range, frame, rows } = view;
  const area = plotArea(frame);
  const across = (time: number) => Math.min(1, Math.max(0, shareOf(time, range))) * area.width;
  return {
    x: frame.margin.l + across(bar.start),
    y: frame.margin.t + depthOf(bar.row - HALF_BAR, view) * area.height,
    width: across(bar.end) - across(bar.start),
    height: (2 * HALF_BAR * area.height) / rows.length,
  };
}

/** The time at a pixel of the chart, and the nearest row in view. */
export function locate({ x, y }: Pixel, { rows, top, range, frame }: View) {
  const area = plotArea(frame);
  const [across, down] = [(x - frame.margin.l) / area.width, (y - frame.margin.t) / area.height];
  return {
    row: top + Math.min(Math.max(Math.floor(down * rows.length), 0), rows.length - 1),
    time: valueAt(across, range),
    isInside: across >= 0 && across <= 1 && down >= 0 && down < 1,
  };
}
