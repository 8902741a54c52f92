import type { Annotations, Data } from "plotly.js";
import type { WorkingPeriod } from "../../api/types";
import { withUnit } from "../../lib/time";
import { HALF_BAR, utilisation, type Bar } from "../gantt";
import { extent, plotArea } from "../geometry";
import type { Figure } from "../Plot";
import { plainText } from "../plotly";
import { baseLayout, numericAxis, rowAxis, rowName, textWidth, type Theme } from "../theme";
import { dateLabels, pauseLines } from "./calendar";
import { workingStretches } from "./downtime";
import { fitText } from "./fitText";
import type { Highlights } from "./highlights";
import { centresOf } from "./rows";
import { ganttShapes, pixelsOf } from "./shapes";
import { rowHeight, type View } from "./view";

const LABEL_COLOUR = "#14202e";
const LABEL_SIZE = 11;
const LINE_HEIGHT = 1.3 * LABEL_SIZE; // as Plotly sets it
const MIN_LABELLED = 14; // pixels

interface Options {
  theme: Theme;
  unit: string | undefined;
  periods: WorkingPeriod[];
  showDue: boolean;
  highlights: Highlights | undefined;
  /** Whether dragging zooms. */
  zooms: boolean;
}

/** `bars` are the whole schedule's, by row. */
export function ganttFigure(bars: Bar[][], view: View, options: Options): Figure {
  const { theme, unit, periods, showDue, highlights, zooms } = options;
  const { rows, top, frame, range } = view;
  const [from, to] = range;
  const pixelsPerUnit = plotArea(frame).width / (to - from);
  const inRows = bars.slice(top, top + rows.length).flat();
  const visible = inRows.filter((bar) => bar.end >= from && bar.setupStart <= to);
  return {
    data: [jobLabels(visible, view), dueMarks(showDue ? inRows : [], view, theme)],
    layout: {
      ...baseLayout(theme, frame),
      hovermode: false,
      annotations: [...workShares(bars, view), ...centreNames(view)],
      xaxis: {
        ...numericAxis(theme, withUnit("Time", unit)),
        ...dateLabels(periods, range, pixelsPerUnit),
        range: [from, to],
        fixedrange: !zooms,
        tickcolor: theme.muted,
        showgrid: false, // it would be drawn over the bars, and seem to cut them in two
      },
      yaxis: rowAxis(
        theme,
        rows.map(({ machine }) => machine),
      ),
      shapes: [
        ...ganttShapes(visible, view, theme, highlights),
        ...pauseLines(periods, range, pixelsPerUnit, theme),
      ],
    },
  };
}

/** A bar that pauses has its job's name on its widest piece. */
function jobLabels(bars: Bar[], view: View): Data {
  const { rows, top, range } = view;
  const maxLines = Math.floor((2 * HALF_BAR * rowHeight(rows.length)) / LINE_HEIGHT);
  const labels = bars.flatMap(({ job, row, start, end }) => {
    if (pixelsOf([start, end], view) < MIN_LABELLED) return [];
    const [widest] = workingStretches([start, end], rows[row - top]?.downtime ?? []).toSorted(
      (a, b) => pixelsOf(b, view) - pixelsOf(a, view),
    );
    if (!widest) return [];
    const fits = (line: string) => textWidth(line, LABEL_SIZE) + 3 <= pixelsOf(widest, view);
    const text = fitText(job, maxLines, fits).map(plainText).join("<br>");
    const x = (Math.max(widest[0], range[0]) + Math.min(widest[1], range[1])) / 2;
    return text ? [{ x, y: row - top, text }] : [];
  });
  return {
    name: "jobs",
    mode: "text",
    x: labels.map(({ x }) => x),
    y: labels.map(({ y }) => y),
    text: labels.map(({ text }) => text),
    textfont: { color: LABEL_COLOUR, size: LABEL_SIZE },
  };
}

const dueOf = (bar: Bar) => bar.outcome?.due ?? NaN;

function dueMarks(bars: Bar[], { top, range: [from, to] }: View, theme: Theme): Data {
  const due = bars.filter((bar) => bar.is_last && dueOf(bar) >= from && dueOf(bar) <= to);
  return {
    name: "due",
    mode: "markers",
    x: due.map(dueOf),
    y: due.map(({ row }) => row - top - HALF_BAR - 0.04),
    cliponaxis: false,
    marker: {
      symbol: "triangle-down",
      size: 9,
      color: due.map(({ colour }) => colour),
      line: { color: theme.text, width: 1 },
    },
  };
}

const BESIDE_ROW = { xref: "paper", xanchor: "left", showarrow: false } as const;

function workShares(bars: Bar[][], { top, rows }: View): Partial<Annotations>[] {
  const [, makespan] = extent(bars.map((row) => row.at(-1)?.end ?? 0));
  return rows
    .map(({ downtime }, at) => utilisation(bars[top + at] ?? [], downtime, makespan))
    .map((share, y) => ({
      ...BESIDE_ROW,
      text: `${Math.round(100 * share)}%`,
      x: 1,
      xshift: 6,
      y,
    }));
}

function centreNames({ rows, frame, namesCentres }: View): Partial<Annotations>[] {
  return (namesCentres ? centresOf(rows) : []).map(({ name, first, last }) => ({
    ...BESIDE_ROW,
    text: rowName(name),
    x: 0,
    xshift: -frame.margin.l,
    y: (first + last) / 2,
  }));
}
